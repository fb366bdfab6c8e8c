package welltree.app.running;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import welltree.actors.work.SimulatorFactory;
import welltree.bridge.model.Reservoir;
import welltree.engine.simulation.Simulator;
import welltree.engine.simulation.SimulatorSpec;
import welltree.files.simulators.Simulators;

/**
 * The simulators that this process can run.
 *
 * @param runs where external simulators work
 * @param custom opens a deck in a Java program's own simulator; null if there is none
 */
public record LocalSimulators(Path runs, @Nullable Function<Path, Simulator> custom)
    implements SimulatorFactory {
  @Override
  public Simulator open(SimulatorSpec simulator, Path deck) {
    return isSupplied(simulator)
        ? requireNonNull(custom).apply(deck)
        : Simulators.open(simulator, Reservoir.read(deck), runs);
  }

  @Override
  public Optional<String> whyUnavailable(SimulatorSpec simulator) {
    return isSupplied(simulator) ? Optional.empty() : Simulators.whyUnavailable(simulator);
  }

  private boolean isSupplied(SimulatorSpec simulator) {
    return custom != null && simulator.kind() == SimulatorSpec.Kind.CUSTOM;
  }
}
