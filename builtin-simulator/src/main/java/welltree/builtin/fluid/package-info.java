/**
 * How oil, gas, water and rock respond to pressure.
 *
 * <p>1/B and 1/(B μ) are linear between a table's rows and beyond them. A record of PVTO without
 * undersaturated rows takes the shape of the next that has some.
 */
@NullMarked
package welltree.builtin.fluid;

import org.jspecify.annotations.NullMarked;
