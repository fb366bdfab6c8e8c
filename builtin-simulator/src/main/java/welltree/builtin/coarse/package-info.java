/** A copy of a model with its cells merged into blocks, on which designs are screened. */
@NullMarked
package welltree.builtin.coarse;

import org.jspecify.annotations.NullMarked;
