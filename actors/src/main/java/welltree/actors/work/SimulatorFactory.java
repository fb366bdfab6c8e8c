package welltree.actors.work;

import java.nio.file.Path;
import java.util.Optional;
import welltree.engine.simulation.Simulator;
import welltree.engine.simulation.SimulatorSpec;

/** Sets up simulators on this machine. */
@FunctionalInterface
public interface SimulatorFactory {
  /** Loads a deck, from its main file, into a simulator. */
  Simulator open(SimulatorSpec simulator, Path deck);

  /** Why this machine cannot run a simulator, asked before any deck is fetched for it. */
  default Optional<String> whyUnavailable(SimulatorSpec simulator) {
    return Optional.empty();
  }
}
