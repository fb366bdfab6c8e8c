/** The pressure equation and the wells that drive it. */
@NullMarked
package welltree.builtin.oilwater.pressure;

import org.jspecify.annotations.NullMarked;
