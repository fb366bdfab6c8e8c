/** How oil, gas, water and rock respond to pressure. */
@NullMarked
package welltree.builtin.blackoil.pvt;

import org.jspecify.annotations.NullMarked;
