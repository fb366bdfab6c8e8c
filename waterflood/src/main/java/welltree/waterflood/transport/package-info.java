/** Moves water and oil along the total flow, and past each other. */
@NullMarked
package welltree.waterflood.transport;

import org.jspecify.annotations.NullMarked;
