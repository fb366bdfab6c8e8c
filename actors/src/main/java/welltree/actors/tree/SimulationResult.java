package welltree.actors.tree;

import java.time.Duration;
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
}
