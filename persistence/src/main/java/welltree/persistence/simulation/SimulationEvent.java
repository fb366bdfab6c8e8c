package welltree.persistence.simulation;

import java.time.Duration;
import welltree.engine.simulation.Forecast;

/** What can happen to a simulation. {@code node} names the worker. */
public sealed interface SimulationEvent {
  record Succeeded(Forecast forecast, Duration took, String node) implements SimulationEvent {}

  /**
   * One attempt gave no result.
   *
   * @param round how often the study had been resumed; each round has attempts of its own
   * @param permanent whether another attempt could only fail in the same way
   */
  record AttemptFailed(int round, String reason, String log, String node, boolean permanent)
      implements SimulationEvent {}
}
