package welltree.app.validate;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import welltree.app.evaluate.SlotPool;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.SimulationException;
import welltree.engine.simulation.Simulator;
import welltree.engine.simulation.SimulatorSpec;
import welltree.files.simulators.Simulators;
import welltree.files.study.LoadedStudy;
import welltree.files.text.Formats;

/**
 * How long one run of the base case takes on this machine.
 *
 * @param isCutShort whether the run was stopped after this time, and so takes longer
 */
public record RunTime(Duration time, boolean isCutShort) {
  /** The built-in simulator's first runs are slow, until the JVM has compiled it. */
  private static final Duration WARM_UP = Duration.ofSeconds(1);

  private static final int MOST_RUNS = 20;

  /**
   * Runs the base case on the first realization, and stops it when {@code patience} ends.
   *
   * @throws SimulationException if it fails before that
   */
  static RunTime of(SimulatorSpec spec, LoadedStudy loaded, Path scratch, Duration patience)
      throws SimulationException, InterruptedException {
    Simulator simulator = Simulators.open(spec, loaded.reservoir(), scratch);
    Scenario baseCase = loaded.study().scenario(loaded.study().baseCase());
    int runs = spec.kind() == SimulatorSpec.Kind.BUILTIN ? MOST_RUNS : 1;
    try (SlotPool pool = new SlotPool(1)) {
      return new RunTime(
          pool.threads()
              .submit(() -> fastest(simulator, baseCase, runs))
              .get(patience.toMillis(), TimeUnit.MILLISECONDS),
          false);
    } catch (TimeoutException slow) {
      return new RunTime(patience, true);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof SimulationException failure) {
        throw failure;
      }
      throw new SimulationException(String.valueOf(e.getCause()));
    }
  }

  private static Duration fastest(Simulator simulator, Scenario scenario, int mostRuns)
      throws SimulationException, InterruptedException {
    List<Duration> times = new ArrayList<>();
    do {
      long start = System.nanoTime();
      simulator.simulate(scenario);
      times.add(Duration.ofNanos(System.nanoTime() - start));
    } while (times.size() < mostRuns
        && times.stream().reduce(Duration.ZERO, Duration::plus).compareTo(WARM_UP) < 0);
    return Collections.min(times);
  }

  @Override
  public String toString() {
    return (isCutShort ? "over " : "") + Formats.duration(time);
  }
}
