/** Moves water and oil along the total flow, and past each other. */
@NullMarked
package welltree.builtin.oilwater.transport;

import org.jspecify.annotations.NullMarked;
