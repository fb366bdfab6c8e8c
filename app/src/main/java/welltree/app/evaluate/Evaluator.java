package welltree.app.evaluate;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import welltree.app.console.Warnings;
import welltree.engine.design.Design;
import welltree.engine.simulation.Forecast;
import welltree.engine.simulation.SimulationException;
import welltree.engine.simulation.SimulationRequest;
import welltree.engine.simulation.Simulator;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.simulation.SimulatorVersion;
import welltree.engine.study.SimulatorSettings;
import welltree.engine.study.Study;

/** Values designs on one simulator, with the study's time limit and retries. */
public final class Evaluator {
  private final Study study;
  private final SimulatorSpec spec;
  private final IntFunction<Simulator> open;
  private final Map<Integer, Simulator> simulators = new HashMap<>();
  private final PrintWriter err;
  private @Nullable Duration timeLimit;

  /** {@code open} sets the simulator up for a realization. */
  public Evaluator(Study study, SimulatorSpec spec, IntFunction<Simulator> open, PrintWriter err) {
    this.study = study;
    this.spec = spec;
    this.open = open;
    this.err = err;
    this.timeLimit = study.simulators().timeout();
  }

  public Evaluation evaluate(String name, Design design) throws InterruptedException {
    List<String> names = study.ensemble().names();
    List<Evaluation.Simulated> results = new ArrayList<>();
    for (SimulationRequest run : study.runs(SimulatorVersion.withoutRevision(spec), design)) {
      try {
        results.add(simulate(name, run));
      } catch (SimulationException e) {
        String where =
            names.isEmpty() ? "" : "On realization " + names.get(run.realization()) + ": ";
        return new Evaluation.Failed(where + e.getMessage());
      }
    }
    return new Evaluation.Done(
        study.value(design, results.stream().map(Evaluation.Simulated::production).toList()),
        results);
  }

  private Evaluation.Simulated simulate(String name, SimulationRequest run)
      throws SimulationException, InterruptedException {
    // The built-in simulator is deterministic, so it would only fail again.
    int retries = spec.kind() == SimulatorSpec.Kind.BUILTIN ? 0 : study.simulators().retries();
    for (int attempt = 1; ; attempt++) {
      try {
        return attempt(name, run);
      } catch (SimulationException e) {
        if (attempt > retries) {
          throw e;
        }
        Warnings.print(
            err,
            List.of(name + ": Attempt " + attempt + " failed and is repeated: " + e.getMessage()));
        Thread.sleep(SimulatorSettings.backOff(attempt).toMillis());
      }
    }
  }

  private Evaluation.Simulated attempt(String name, SimulationRequest run)
      throws SimulationException, InterruptedException {
    Simulator simulator = simulators.computeIfAbsent(run.realization(), open::apply);
    Simulator limited = timeLimit == null ? simulator : simulator.withTimeLimit(timeLimit);
    long start = System.nanoTime();
    Forecast forecast = limited.simulate(run.scenario());
    Duration time = Duration.ofNanos(System.nanoTime() - start);
    if (timeLimit == null) {
      // The first result stands in for the base case, which may not be among the designs.
      timeLimit = study.simulators().timeLimit(spec, time);
    }
    Warnings.print(
        err, forecast.warnings().stream().map(warning -> name + ": " + warning).toList());
    return new Evaluation.Simulated(forecast.production(), time);
  }
}
