package welltree.tests.reference;

import static java.util.Comparator.comparingDouble;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.SimulationException;
import welltree.engine.simulation.Simulator;

/**
 * One simulation on the calling thread, and what it cost.
 *
 * @param seconds wall time
 * @param megabytes all that the thread allocated, which is more than it ever held
 */
public record Timed(Production production, double seconds, double megabytes) {
  private static final int REPEATS = 3;

  public static Timed once(Simulator simulator, Scenario scenario)
      throws SimulationException, InterruptedException {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long bytes = threads.getCurrentThreadAllocatedBytes();
    long start = System.nanoTime();
    Production production = simulator.simulate(scenario).production();
    return new Timed(
        production,
        (System.nanoTime() - start) / 1e9,
        (threads.getCurrentThreadAllocatedBytes() - bytes) / 1e6);
  }

  /** The middle one of a few runs, by time. */
  public static Timed median(Simulator simulator, Scenario scenario)
      throws SimulationException, InterruptedException {
    List<Timed> runs = new ArrayList<>();
    while (runs.size() < REPEATS) {
      runs.add(once(simulator, scenario));
    }
    runs.sort(comparingDouble(Timed::seconds));
    return runs.get(REPEATS / 2);
  }
}
