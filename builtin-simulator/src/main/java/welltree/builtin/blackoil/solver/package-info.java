/** The pressure and transport equations of black oil, and the time steps that join them. */
@NullMarked
package welltree.builtin.blackoil.solver;

import org.jspecify.annotations.NullMarked;
