package welltree.app.evaluate;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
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

/**
 * Values designs on one simulator, with the study's time limit and retries, many runs at a time.
 */
public final class Evaluator {
  private final Study study;
  private final SimulatorSpec spec;
  private final IntFunction<Simulator> open;
  private final Map<Integer, FutureTask<Simulator>> simulators = new ConcurrentHashMap<>();
  private final Set<String> warned = ConcurrentHashMap.newKeySet();
  private final PrintWriter err;
  private volatile @Nullable Duration timeLimit;

  /** {@code open} sets the simulator up for a realization. */
  public Evaluator(Study study, SimulatorSpec spec, IntFunction<Simulator> open, PrintWriter err) {
    this.study = study;
    this.spec = spec;
    this.open = open;
    this.err = err;
    this.timeLimit = study.simulators().timeout();
  }

  /** The runs of one design, which may not have ended. */
  public interface Pending {
    Evaluation await() throws InterruptedException;
  }

  public Pending start(String name, Design design, ExecutorService slots) {
    List<Future<Evaluation.Simulated>> runs =
        study.runs(SimulatorVersion.withoutRevision(spec), design).stream()
            .map(run -> slots.submit(() -> simulate(name, run)))
            .toList();
    return () -> collect(design, runs);
  }

  private Evaluation collect(Design design, List<Future<Evaluation.Simulated>> runs)
      throws InterruptedException {
    List<String> names = study.ensemble().names();
    List<Evaluation.Simulated> results = new ArrayList<>();
    for (Future<Evaluation.Simulated> run : runs) {
      try {
        results.add(resultOf(run));
      } catch (SimulationException e) {
        runs.forEach(other -> other.cancel(false));
        String where = names.isEmpty() ? "" : "On realization " + names.get(results.size()) + ": ";
        return new Evaluation.Failed(where + e.getMessage());
      }
    }
    return Evaluation.Done.of(study, design, results);
  }

  private static <T> T resultOf(Future<T> task) throws SimulationException, InterruptedException {
    try {
      return task.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof SimulationException failure) {
        throw failure;
      }
      throw e.getCause() instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(e);
    }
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
    FutureTask<Simulator> opening =
        simulators.computeIfAbsent(
            run.realization(), index -> new FutureTask<>(() -> open.apply(index)));
    opening.run();
    Simulator simulator = resultOf(opening);
    Duration limit = timeLimit;
    Simulator limited = limit == null ? simulator : simulator.withTimeLimit(limit);
    long start = System.nanoTime();
    Forecast forecast = limited.simulate(run.scenario());
    Duration time = Duration.ofNanos(System.nanoTime() - start);
    if (timeLimit == null) {
      // The first result stands in for the base case, which may not be among the designs.
      timeLimit = study.simulators().timeLimit(spec, time);
    }
    Warnings.print(
        err,
        forecast.warnings().stream()
            .map(warning -> name + ": " + warning)
            .filter(warned::add)
            .toList());
    return new Evaluation.Simulated(forecast.production(), time);
  }
}
