/** Runs the wells of one simulation by their timeline, for either kernel. */
@NullMarked
package welltree.builtin.control;

import org.jspecify.annotations.NullMarked;
