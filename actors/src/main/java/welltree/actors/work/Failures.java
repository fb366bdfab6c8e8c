package welltree.actors.work;

import java.io.PrintWriter;
import java.io.StringWriter;
import welltree.engine.simulation.SimulationException;

/** Whatever a simulator throws is a failure of that attempt, and of nothing more. */
final class Failures {
  private Failures() {}

  static SimulationException of(Throwable thrown) {
    if (thrown instanceof SimulationException failure) {
      return failure;
    }
    StringWriter trace = new StringWriter();
    thrown.printStackTrace(new PrintWriter(trace));
    return new SimulationException(thrown.toString(), trace.toString());
  }
}
