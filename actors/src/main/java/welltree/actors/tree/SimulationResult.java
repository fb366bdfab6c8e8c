package welltree.actors.tree;

import java.time.Duration;
import welltree.actors.wire.Wire;
import welltree.engine.simulation.Forecast;

/** A simulation's end, which is journaled before anyone hears of it. */
public sealed interface SimulationResult extends Wire {
  String key();

  record Succeeded(String key, Forecast forecast, Duration took) implements SimulationResult {}

  /** Every attempt has failed; {@code reason} is the last one's. */
  record Failed(String key, String reason) implements SimulationResult {}
}
