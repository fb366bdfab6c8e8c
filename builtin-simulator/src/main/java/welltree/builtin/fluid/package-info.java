/** How oil, gas, water and rock respond to pressure. */
@NullMarked
package welltree.builtin.fluid;

import org.jspecify.annotations.NullMarked;
