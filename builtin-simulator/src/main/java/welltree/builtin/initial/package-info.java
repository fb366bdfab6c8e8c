/** What fills each cell, and the state from which a run starts. */
@NullMarked
package welltree.builtin.initial;

import org.jspecify.annotations.NullMarked;
