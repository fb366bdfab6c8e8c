/** Worker jobs in a batch queue. */
@NullMarked
package welltree.app.slurm;

import org.jspecify.annotations.NullMarked;
