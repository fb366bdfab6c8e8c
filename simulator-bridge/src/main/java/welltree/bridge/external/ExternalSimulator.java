package welltree.bridge.external;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import welltree.bridge.model.Reservoir;
import welltree.bridge.writer.ScenarioDeck;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.Forecast;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.SimulationException;
import welltree.engine.simulation.Simulator;
import welltree.engine.simulation.SimulatorSpec;

/** A simulator that is another program. */
public final class ExternalSimulator implements Simulator {
  private final SimulatorSpec spec;
  private final Reservoir reservoir;
  private final RunFolders folders;
  private final @Nullable Duration timeLimit;

  private ExternalSimulator(
      SimulatorSpec spec, Reservoir reservoir, RunFolders folders, @Nullable Duration timeLimit) {
    this.spec = spec;
    this.reservoir = reservoir;
    this.folders = folders;
    this.timeLimit = timeLimit;
  }

  /**
   * Returns a simulator without a time limit.
   *
   * @param workFolder for the run folders of this machine; it is created at the first run
   */
  public static Simulator of(SimulatorSpec spec, Reservoir reservoir, Path workFolder) {
    return new ExternalSimulator(spec, reservoir, new RunFolders(workFolder), null);
  }

  /** Why this machine cannot run a simulator, with the remedy; empty if it can. */
  public static Optional<String> whyUnavailable(SimulatorSpec spec) {
    return spec.kind() == SimulatorSpec.Kind.BUILTIN
        ? Optional.empty()
        : SimulatorCommand.of(spec).whyUnavailable();
  }

  @Override
  public Simulator withTimeLimit(Duration limit) {
    return new ExternalSimulator(spec, reservoir, folders, limit);
  }

  @Override
  public Forecast simulate(Scenario scenario) throws SimulationException, InterruptedException {
    try {
      return simulateIn(folders.create(), scenario);
    } catch (IOException | BadInputException e) {
      requireNotInterrupted();
      boolean explainsItself = e instanceof BadInputException || e.getClass() == IOException.class;
      throw new SimulationException(
          "The run could not be made: " + (explainsItself ? e.getMessage() : e));
    }
  }

  private Forecast simulateIn(Path folder, Scenario scenario)
      throws IOException, SimulationException, InterruptedException {
    boolean kept = false;
    try {
      Path deck = ScenarioDeck.writeForRun(reservoir, scenario, folder);
      Forecast forecast =
          new SimulatorRun(SimulatorCommand.of(spec), reservoir, deck).run(scenario, timeLimit);
      if (spec.keepRuns()) {
        folders.keep(folder);
        kept = true;
      }
      return forecast;
    } catch (SimulationException failure) {
      requireNotInterrupted();
      kept = folders.keepFailed(folder);
      throw kept
          ? new SimulationException(
              failure.getMessage() + " Its files are in " + folder, failure.log())
          : failure;
    } finally {
      if (!kept) {
        folders.delete(folder);
      }
    }
  }

  /** An interrupt also breaks off reading and writing, which must not pass for a failed run. */
  private static void requireNotInterrupted() throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
  }
}
