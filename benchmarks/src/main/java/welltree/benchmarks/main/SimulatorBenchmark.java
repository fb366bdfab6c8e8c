package welltree.benchmarks.main;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.Formatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.commons.io.file.PathUtils;
import welltree.benchmarks.comparison.Score;
import welltree.bridge.external.ExternalSimulator;
import welltree.builtin.simulator.BuiltinSimulator;
import welltree.engine.simulation.SimulationException;
import welltree.engine.simulation.Simulator;
import welltree.engine.simulation.SimulatorSpec;
import welltree.tests.reference.ReferenceStudy;
import welltree.tests.reference.ReferenceStudy.Case;
import welltree.tests.reference.Timed;

/**
 * Runs the reference designs on the built-in simulator and on Flow, one thread each, and prints
 * Markdown tables. Arguments, all optional: {@code --no-flow} and the names of the studies.
 */
public final class SimulatorBenchmark {
  private static final int THROUGHPUT_ROUNDS = 11;

  private final ReferenceStudy study;
  private final Simulator builtin;
  private final double setUpSeconds;

  private SimulatorBenchmark(ReferenceStudy study) {
    this.study = study;
    long start = System.nanoTime();
    builtin = BuiltinSimulator.of(study.loaded().reservoir());
    setUpSeconds = (System.nanoTime() - start) / 1e9;
  }

  public static void main(String[] args) throws Exception {

    List<String> names = new ArrayList<>(List.of(args));
    boolean withFlow = !names.removeIf("--no-flow"::equals);
    List<String> summary = new ArrayList<>();
    System.out.println(
        "| Design | Built-in | Flow | Built-in NPV error | Flow's NPV against the record |");
    System.out.println("|---|---|---|---|---|");
    for (String name : names.isEmpty() ? List.of("egg", "brugge") : names) {
      summary.add(new SimulatorBenchmark(ReferenceStudy.read(name)).measure(name, withFlow));
    }
    System.out.println();
    System.out.println(
        "| Model | Times faster than Flow | Largest NPV error | Mean error | Memory a simulation |"
            + " Two at once | Shared set-up |");
    System.out.println("|---|---|---|---|---|---|---|");
    summary.forEach(System.out::println);
  }

  /** Prints a row for each design, and returns the study's row of the summary. */
  private String measure(String name, boolean withFlow) throws Exception {
    // A study runs thousands of simulations, so the first few, which the JIT slows, do not count.
    secondsForAllDesigns(1);
    double builtinSeconds = 0;
    double flowSeconds = 0;
    double megabytes = 0;
    DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
    for (Case reference : study.cases()) {
      Timed ours = Timed.median(builtin, reference.scenario());
      Optional<Timed> flow = withFlow ? Optional.of(runFlow(reference)) : Optional.empty();
      double error = 100 * study.error(reference, ours.production());
      builtinSeconds += ours.seconds();
      flowSeconds += flow.map(Timed::seconds).orElse(0.0);
      megabytes = Math.max(megabytes, ours.megabytes());
      errors.accept(Math.abs(error));
      System.out.println(
          format(
              "| %s/%s | %.3f s | %s | %+.2f%% | %s |",
              name,
              reference.name(),
              ours.seconds(),
              flow.map(run -> format("%.1f s", run.seconds())).orElse("not run"),
              error,
              flow.map(run -> format("%+.3f%%", 100 * study.error(reference, run.production())))
                  .orElse("not run")));
    }
    return format(
        "| %s | %s | %.2f%% | %.2f%% | %.0f MB | %.2f times the throughput | %.1f s |",
        name,
        withFlow ? format("%.0f", flowSeconds / builtinSeconds) : "not run",
        errors.getMax(),
        errors.getAverage(),
        megabytes,
        throughputOfTwo(),
        setUpSeconds);
  }

  private Timed runFlow(Case reference)
      throws IOException, SimulationException, InterruptedException {
    Path folder = Files.createTempDirectory("welltree-benchmark");
    SimulatorSpec spec = SimulatorSpec.of(SimulatorSpec.Kind.FLOW);
    Timed run =
        Timed.once(
            ExternalSimulator.of(spec, study.loaded().reservoir(), folder), reference.scenario());
    PathUtils.delete(folder);
    return run;
  }

  /**
   * The median over rounds in which one thread and two take turns. A drift in the machine's speed
   * then meets both alike, and a round that another process disturbs does not count: with both
   * cores busy, all of that process's time would be charged to the two.
   */
  private double throughputOfTwo() throws InterruptedException, ExecutionException {
    // The heap grows for the second thread, and the system is slow to hand out fresh pages.
    secondsForAllDesigns(2);
    double[] ratios = new double[THROUGHPUT_ROUNDS];
    for (int round = 0; round < ratios.length; round++) {
      ratios[round] = 2 * secondsForAllDesigns(1) / secondsForAllDesigns(2);
    }
    return Score.median(Arrays.stream(ratios));
  }

  /** The wall time in which each of so many threads simulates every design. */
  private double secondsForAllDesigns(int threads) throws InterruptedException, ExecutionException {
    Callable<Integer> allDesigns =
        () -> {
          for (Case reference : study.cases()) {
            builtin.simulate(reference.scenario());
          }
          return study.cases().size();
        };
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      long start = System.nanoTime();
      for (Future<Integer> done : pool.invokeAll(Collections.nCopies(threads, allDesigns))) {
        done.get();
      }
      return (System.nanoTime() - start) / 1e9;
    } finally {
      pool.shutdown();
    }
  }

  private static String format(String pattern, Object... values) {
    return new Formatter(Locale.ROOT).format(pattern, values).toString();
  }
}
