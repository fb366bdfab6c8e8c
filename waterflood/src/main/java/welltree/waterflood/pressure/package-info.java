/** The pressure equation and the wells that drive it. */
@NullMarked
package welltree.waterflood.pressure;

import org.jspecify.annotations.NullMarked;
