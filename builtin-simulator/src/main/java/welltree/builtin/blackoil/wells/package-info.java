/**
 * The equations of the wells and the analytic aquifers of a black-oil run.
 *
 * <p>A producer on a rate delivers exactly that rate. What it draws in a step may differ, since
 * transport changes the mixture. The well stores the difference, and its next steps make up for it,
 * on its pressure limit too. The fluid in a well is weighed at the well's pressure. Each segment
 * has the weight of its own mixture, whose phases move as one, and loses pressure to friction by
 * Haaland's formula, to acceleration, and to a valve or an inflow control device.
 */
@NullMarked
package welltree.builtin.blackoil.wells;

import org.jspecify.annotations.NullMarked;
