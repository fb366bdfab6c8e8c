package welltree.app.validate;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import welltree.app.console.StopSignals;
import welltree.app.evaluate.ScratchFolder;
import welltree.engine.simulation.SimulationException;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.study.SimulatorSettings;
import welltree.engine.study.Study;
import welltree.files.study.LoadedStudy;
import welltree.files.study.StudySize;
import welltree.files.text.Formats;

/**
 * How fast this machine works through a study.
 *
 * @param runTimes by simulator
 * @param slots how many simulations run at once
 */
public record Pace(Map<SimulatorSpec, RunTime> runTimes, int slots) {
  /** How long a user who has not asked for it is kept waiting, for each simulator. */
  public static final Duration USUAL_PATIENCE = Duration.ofSeconds(10);

  /** Plans take longer than the base case, runs slow each other, and slots idle as a batch ends. */
  private static final double ALLOWANCE = 1.5;

  public Pace {
    runTimes = Map.copyOf(runTimes);
  }

  /**
   * Times the base case on each of the study's simulators.
   *
   * @throws SimulationException if it fails on one
   */
  public static Pace of(LoadedStudy loaded, int slots, Duration patience, PrintWriter err)
      throws IOException, InterruptedException, SimulationException {
    Map<SimulatorSpec, RunTime> times = new HashMap<>();
    if (patience.compareTo(USUAL_PATIENCE) > 0) {
      err.println(
          "Timing the base case, for at most "
              + Formats.duration(patience)
              + " on each simulator.");
    }
    try (StopSignals signals = StopSignals.install();
        ScratchFolder scratch = new ScratchFolder(err)) {
      for (SimulatorSpec spec : runsOf(loaded.study()).keySet()) {
        times.put(spec, RunTime.of(spec, loaded, scratch.path(), patience));
      }
    }
    return new Pace(times, slots);
  }

  /** Whether timing a study starts no program that may take a licence or a place in a queue. */
  public static boolean isFreeToTime(Study study) {
    return runsOf(study).keySet().stream()
        .allMatch(
            spec ->
                spec.kind() == SimulatorSpec.Kind.BUILTIN
                    || (spec.kind() == SimulatorSpec.Kind.FLOW
                        && Path.of(spec.program()).endsWith("flow")));
  }

  /** Whether a run was stopped, so that every time is only a lower bound. */
  public boolean isCutShort() {
    return runTimes.values().stream().anyMatch(RunTime::isCutShort);
  }

  /** For all the runs that a study may take. */
  public Duration timeFor(Study study) {
    return runsOf(study).entrySet().stream()
        .map(runs -> timeFor(runs.getKey(), runs.getValue()))
        .reduce(Duration.ZERO, Duration::plus);
  }

  public Duration timeFor(SimulatorSpec simulator, long runs) {
    long rounds = (runs + slots - 1) / slots;
    return Duration.ofMillis(
        Math.round(
            ALLOWANCE * rounds * requireNonNull(runTimes.get(simulator)).time().toNanos() / 1e6));
  }

  public String inWords(Study study) {
    return "The base case takes %s, so allow %s %s with %s at once."
        .formatted(
            runsOf(study).keySet().stream()
                .map(spec -> runTimes.get(spec) + where(spec, study.simulators()))
                .collect(joining(" and ")),
            isCutShort() ? "more than" : "about",
            Formats.duration(timeFor(study)),
            Formats.count(slots, "simulation"));
  }

  private static String where(SimulatorSpec spec, SimulatorSettings simulators) {
    return spec.equals(simulators.search()) || spec.equals(simulators.verifier())
        ? " in " + spec.kind().label()
        : " on the screen";
  }

  private static Map<SimulatorSpec, Long> runsOf(Study study) {
    return StudySize.of(study).bySimulator(study.simulators());
  }
}
