/** The built-in simulator as the rest of the program sees it. */
@NullMarked
package welltree.builtin.simulator;

import org.jspecify.annotations.NullMarked;
