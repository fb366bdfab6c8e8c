/** How oil, water and rock respond to pressure and saturation. */
@NullMarked
package welltree.waterflood.fluid;

import org.jspecify.annotations.NullMarked;
