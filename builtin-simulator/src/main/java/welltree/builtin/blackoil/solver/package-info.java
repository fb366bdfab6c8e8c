/**
 * The pressure and transport equations of black oil, and the time steps that join them.
 *
 * <p>The surface volumes of water, PV bw Sw, of oil, PV (bo So + Rv bg Sg), and of gas, PV (bg Sg +
 * Rs bo So), are conserved. A time step has four parts.
 *
 * <ol>
 *   <li>Each cell's pressure and saturations follow their trends to the end of the step.
 *   <li>Newton's method finds the pressures at which the fluids just fill the pores. Each face's
 *       total flow is an unknown too, and decides which cell is upstream. A volume that is left
 *       over stays in the cell, and later steps make up for it over as long a time as caused it. A
 *       well on a liquid rate that draws much free gas makes the equations unsymmetric, and costs
 *       one more linear solve.
 *   <li>Transport is implicit, with gravity and capillarity, under those total flows. One flash
 *       gives a cell's phases, and Newton's method its saturations. Cells are solved in the order
 *       of the flow, and again when a neighbour puts them out of balance by 0.2% of their pores and
 *       outflow.
 *   <li>Parts 2 and 3 are repeated if transport has moved the wells' rates by 15%, their oil by
 *       22%, or the mobilities by 10%. In that last case the saturations first go halfway back.
 * </ol>
 *
 * <p>The next step aims at a change of 15% in the field's rates, and at passing 3% of the
 * hydrocarbons through the wells. It is at most 92 days, and ends where the schedule changes;
 * totals at report times are interpolated. Below 5,000 cells the tolerances shrink with the root of
 * their number, since fewer errors cancel. A run fails if a step finds no solution in nine ever
 * shorter tries, if a component is not conserved to one part in 10⁹, or if fluids and pores differ
 * by 5% of the hydrocarbons' volume.
 *
 * <p>The loops use no Vector API, since each lane would have to gather its cells' values, which
 * makes them slower.
 */
@NullMarked
package welltree.builtin.blackoil.solver;

import org.jspecify.annotations.NullMarked;
