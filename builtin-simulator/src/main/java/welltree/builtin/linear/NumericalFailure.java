package welltree.builtin.linear;

import java.util.Locale;
import welltree.engine.simulation.SimulationException;
import welltree.engine.units.Units;

/** Words a simulation's failure. */
public final class NumericalFailure {
  private NumericalFailure() {}

  public static SimulationException at(double seconds, String problem) {
    return SimulationException.permanent(
        String.format(
            Locale.ROOT,
            "The built-in simulator %s at day %.1f. Try 'simulator.kind: flow'.",
            problem,
            seconds / Units.DAY));
  }
}
