/**
 * A copy of a model with its cells merged into blocks, on which designs are screened.
 *
 * <p>Pore volumes are summed, and pressures and saturations are averaged over them. A block has the
 * saturation functions of the cell whose water saturation is nearest its own. Thresholds, aquifers
 * and the schedule's multipliers carry over. A well's connections to one block become one, with
 * Peaceman's correction for the block's width.
 */
@NullMarked
package welltree.builtin.coarse;

import org.jspecify.annotations.NullMarked;
