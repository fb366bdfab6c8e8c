package welltree.persistence.format;

import static welltree.persistence.format.Upcast.adding;

import java.util.List;
import welltree.engine.study.SimulatorSettings;
import welltree.persistence.simulation.SimulationEvent;

/** Every change to a stored record since format 1, the oldest first. */
final class Upcasts {
  static final List<Upcast> ALL =
      List.of(
          adding(2, SimulatorSettings.class, "verifyBudget", null),
          adding(2, SimulationEvent.AttemptFailed.class, "permanent", false));

  private Upcasts() {}
}
