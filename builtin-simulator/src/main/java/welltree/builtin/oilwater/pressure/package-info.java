/**
 * The pressure equation and the wells that drive it.
 *
 * <p>A perforation passes WI λ (p − head − bhp). Inflow has the cell's mixture. Outflow has the
 * well's, at the cell's total mobility. The head is the weight of the previous inflows, at the
 * cells' pressures.
 */
@NullMarked
package welltree.builtin.oilwater.pressure;

import org.jspecify.annotations.NullMarked;
