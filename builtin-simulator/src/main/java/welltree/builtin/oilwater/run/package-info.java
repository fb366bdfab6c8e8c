/**
 * One simulation from start to horizon: its steps in time, and the checks on its result.
 *
 * <p>Each phase α conserves its surface volume in each cell, with b = 1/B and the mobility λ taken
 * upstream of the phase's own potential Φ:
 *
 * <pre>
 * d(PV bα Sα)/dt + Σfaces T bα λα ΔΦα + qα = 0     So + Sw = 1,  pw = po − Pc(Sw)
 * λα = krα(Sw) / μα(p)                             ΔΦα = Δpα − ρα g Δz
 * </pre>
 *
 * <ol>
 *   <li>Newton's method finds the pressures at which the fluids just fill the pores at the end of a
 *       span of time, with the mobilities that a trial transport step foresees. Its linear solver
 *       is conjugate gradients with aggregation multigrid. What a solve leaves unbalanced stays in
 *       the cells for the next.
 *   <li>Transport crosses the span under that total flow, in steps that end at the report times. It
 *       is implicit and runs in the order of the flow, so one sweep solves a step of any length.
 *       Each region's curves lie on common rows, so that a cell is solved in closed form. Gravity
 *       and capillarity are explicit, and divide a step into as many as 64; beyond that, their
 *       exchange is slowed down.
 *   <li>The next span aims at a 15% change in the flows, and is about six steps at most. A far
 *       larger change is solved again for a shorter span. Where injectors and producers both run on
 *       pressure, a span of several steps passes at most 1.5% of the pore volume.
 * </ol>
 *
 * <p>A run ends early once every producer has watered out and no room is left for injection. It
 * fails if over 20 pressure solves do not converge or leave the range of PVDO; if a phase is not
 * conserved to one part in 10⁹; or if fluids and pores differ by 15% of all that has passed the
 * wells, plus 0.1% of the pores.
 */
@NullMarked
package welltree.builtin.oilwater.run;

import org.jspecify.annotations.NullMarked;
