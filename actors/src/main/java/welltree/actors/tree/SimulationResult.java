package welltree.actors.tree;

import java.time.Duration;
import java.util.List;
import welltree.actors.wire.WireMessage;
import welltree.engine.simulation.Forecast;

/** A simulation's end, which is journaled before anyone hears of it. */
public sealed interface SimulationResult extends WireMessage {
  String key();

  record Succeeded(String key, Forecast forecast, Duration took) implements SimulationResult {}

  /**
   * Every attempt has failed.
   *
   * @param reason the last one's
   * @param permanent whether the simulator has said that the design can only fail again
   */
  record Failed(String key, String reason, boolean permanent) implements SimulationResult {}

  static List<Succeeded> successes(List<SimulationResult> results) {
    return results.stream().filter(Succeeded.class::isInstance).map(Succeeded.class::cast).toList();
  }

  static List<Failed> failures(List<SimulationResult> results) {
    return results.stream().filter(Failed.class::isInstance).map(Failed.class::cast).toList();
  }
}
