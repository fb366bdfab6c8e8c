package welltree.bridge.external;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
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
  private static final Logger LOG = LoggerFactory.getLogger(ExternalSimulator.class);

  private final SimulatorSpec spec;
  private final Reservoir reservoir;
  private final RunFolders folders;
  private final @Nullable Duration timeLimit;
  private final Waits waits;

  ExternalSimulator(
      SimulatorSpec spec,
      Reservoir reservoir,
      RunFolders folders,
      @Nullable Duration timeLimit,
      Waits waits) {
    this.spec = spec;
    this.reservoir = reservoir;
    this.folders = folders;
    this.timeLimit = timeLimit;
    this.waits = waits;
  }

  /**
   * Returns a simulator without a time limit.
   *
   * @param workFolder for the run folders; it is created at the first run
   */
  public static Simulator of(SimulatorSpec spec, Reservoir reservoir, Path workFolder) {
    return new ExternalSimulator(spec, reservoir, new RunFolders(workFolder), null, Waits.DEFAULT);
  }

  /** Why this machine cannot run a simulator, with the remedy; empty if it can. */
  public static Optional<String> whyUnavailable(SimulatorSpec spec) {
    return spec.kind() == SimulatorSpec.Kind.BUILTIN
        ? Optional.empty()
        : SimulatorCommand.of(spec).whyUnavailable();
  }

  /**
   * The release of Flow or ECLIPSE that this machine would run, such as "2025.10". Empty for other
   * simulators, and for a program that is absent or does not tell. Only the first call is slow.
   */
  public static Optional<String> version(SimulatorSpec spec) {
    try {
      return InstalledVersion.of(spec);
    } catch (IOException noAnswer) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }

  /**
   * Has Flow or ECLIPSE read a scenario's deck without simulating it. Other simulators, and one
   * that this machine lacks, are not asked.
   *
   * @throws BadInputException with the simulator's error, if it refuses the deck
   */
  public static void requireAccepted(
      SimulatorSpec spec, Reservoir reservoir, Scenario scenario, Path workFolder)
      throws InterruptedException {
    boolean isFlow = spec.kind() == SimulatorSpec.Kind.FLOW;
    if (!spec.kind().isFlowOrEclipse() || whyUnavailable(spec).isPresent()) {
      return;
    }
    RunFolders folders = new RunFolders(workFolder);
    try {
      Path folder = folders.create();
      try {
        RunLog log = new RunLog(ScenarioDeck.writeForRun(reservoir, scenario, folder));
        if (isFlow ? DryRuns.flowRefuses(spec, log) : DryRuns.eclipseRefuses(spec, log)) {
          throw reservoir.deck().error(refusal(spec, log.explanation(reservoir.deck())));
        }
      } finally {
        folders.delete(folder);
      }
    } catch (IOException e) {
      requireNotInterrupted();
      throw new UncheckedIOException("Cannot make a dry run in " + workFolder + ": " + e, e);
    }
  }

  private static String refusal(SimulatorSpec spec, String explanation) {
    Optional<String> version = version(spec);
    boolean isOldFlow =
        spec.kind() == SimulatorSpec.Kind.FLOW
            && version.filter(release -> release.compareTo("2024") < 0).isPresent();
    return SimulatorCommand.of(spec).name()
        + version.map(release -> " " + release).orElse("")
        + " refuses the deck."
        + explanation
        + (isOldFlow ? " If a newer Flow runs it, name that in simulator.program." : "");
  }

  @Override
  public String revision() {
    return version(spec).orElse("");
  }

  @Override
  public Simulator withTimeLimit(Duration limit) {
    return new ExternalSimulator(spec, reservoir, folders, limit, waits);
  }

  /** Runs that get no licence are repeated here, each with the whole time limit. */
  @Override
  public Forecast simulate(Scenario scenario) throws SimulationException, InterruptedException {
    try {
      Duration waited = Duration.ZERO;
      for (int denials = 1; ; denials++) {
        Optional<Forecast> forecast =
            simulateIn(folders.create(), scenario, waited.compareTo(waits.licence()) < 0);
        if (forecast.isPresent()) {
          return forecast.get();
        }
        LOG.warn("ECLIPSE has no licence. The run waits for one, and spends none of its retries.");
        Duration pause = waits.licencePause(denials);
        Thread.sleep(pause.toMillis());
        waited = waited.plus(pause);
      }
    } catch (IOException | BadInputException e) {
      requireNotInterrupted();
      boolean explainsItself = e instanceof BadInputException || e.getClass() == IOException.class;
      throw new SimulationException(
          "The run could not be made: " + (explainsItself ? e.getMessage() : e));
    }
  }

  /** Empty if ECLIPSE got no licence and the run {@code mayWait} for one. */
  private Optional<Forecast> simulateIn(Path folder, Scenario scenario, boolean mayWait)
      throws IOException, SimulationException, InterruptedException {
    boolean kept = false;
    try {
      RunLog log = new RunLog(ScenarioDeck.writeForRun(reservoir, scenario, folder));
      try {
        Forecast forecast =
            new SimulatorRun(SimulatorCommand.of(spec), reservoir, log)
                .run(scenario, timeLimit, waits.lateSummary());
        if (spec.keepRuns()) {
          folders.keep(folder);
          kept = true;
        }
        return Optional.of(forecast);
      } catch (SimulationException failure) {
        requireNotInterrupted();
        if (mayWait && spec.kind() == SimulatorSpec.Kind.ECLIPSE && log.reportsNoLicence()) {
          return Optional.empty();
        }
        kept = folders.keepFailed(folder);
        throw kept
            ? new SimulationException(
                failure.getMessage() + " Its files are in " + folder, failure.log())
            : failure;
      }
    } finally {
      if (!kept) {
        folders.delete(folder);
      }
    }
  }

  /** An interrupt also breaks off reading and writing, which must not pass for a failed run. */
  static void requireNotInterrupted() throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
  }
}
