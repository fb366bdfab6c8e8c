/** How oil, water and rock respond to pressure and saturation. */
@NullMarked
package welltree.builtin.fluid;

import org.jspecify.annotations.NullMarked;
