package welltree.benchmarks.main;

import welltree.engine.simulation.Simulator;
import java.io.IOException;
import java.nio.file.Path;
import welltree.app.results.Results;
import welltree.app.library.Welltree;
import welltree.tests.example.OwnSimulator;
import welltree.engine.simulation.SimulationException;
import org.apache.commons.io.file.PathUtils;
import java.util.Arrays;
import welltree.app.library.StudyFailedException;
import welltree.tests.reference.ReferenceStudy;
import java.nio.file.Files;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Forecast;
import java.util.Locale;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.ThreadLocalRandom;
/**
 * Measures how busy the default search keeps many slots, whose runs only wait, for log-normal times.
 * Arguments: the slots, the simulations, the median run time in seconds, and overrides of the study.
 */
public final class SlotsBenchmark implements Simulator {
  private static final double SIGMA = 0.5;

  private final Simulator toy = new OwnSimulator();
  private final double medianSeconds;
  private final LongAdder busyNanos = new LongAdder();
  private final LongAccumulator firstStart = new LongAccumulator(Math::min, Long.MAX_VALUE);
  private final LongAccumulator lastEnd = new LongAccumulator(Math::max, Long.MIN_VALUE);

  private SlotsBenchmark(double medianSeconds) {
    this.medianSeconds = medianSeconds;
  }

  public static void main(String[] args)
      throws IOException, InterruptedException, StudyFailedException {
    if (args.length < 3) {
      System.err.println("Usage: tests/benchmark slots SLOTS SIMULATIONS SECONDS [PATH=VALUE ...]");
      System.exit(2);
    }
    int slots = Integer.parseInt(args[0]);
    var simulator = new SlotsBenchmark(Double.parseDouble(args[2]));
    Path folder = Files.createTempDirectory("slots");
    try {
      Results results =
          Welltree.study(ReferenceStudy.fileOf("channels"))
              .set("simulator.verify=none", "parallelism=" + slots)
              .set("levels=[{optimize: placement, simulations: " + args[1] + "}]")
              .set(Arrays.copyOfRange(args, 3, args.length))
              .simulatedBy(deck -> simulator)
              .slots(slots)
              .runIn(folder.resolve("study"));
      long nanos = simulator.lastEnd.get() - simulator.firstStart.get();
      System.out.printf(
          Locale.ROOT,
          "%d simulations in %.0f s kept %d slots %.1f%% busy, from the base case to the last run.%n",
          results.simulations().run(),
          nanos / 1e9,
          slots,
          100.0 * simulator.busyNanos.sum() / nanos / slots);
    } finally {
      PathUtils.delete(folder);
    }
  }

  @Override
  public Forecast simulate(Scenario scenario) throws SimulationException, InterruptedException {
    long start = System.nanoTime();
    double seconds = medianSeconds * Math.exp(SIGMA * ThreadLocalRandom.current().nextGaussian());
    Thread.sleep(Math.round(1000 * seconds));
    long end = System.nanoTime();
    firstStart.accumulate(start);
    lastEnd.accumulate(end);
    busyNanos.add(end - start);
    return toy.simulate(scenario);
  }
}
