package welltree.actors.work;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import welltree.engine.simulation.Forecast;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.SimulationException;
import welltree.engine.simulation.Simulator;

/**
 * Gives a time limit to a simulator that keeps none itself. Each attempt runs on a thread of its
 * own, so that one which ignores its interrupt does not hold a slot for good.
 */
record TimeLimitedSimulator(Simulator simulator, Duration limit) implements Simulator {
  /** Lets an interrupted simulator clean up before its slot is used again. */
  private static final Duration TIME_TO_STOP = Duration.ofSeconds(2);

  @SuppressWarnings("ReferenceEquality") // Returning itself is how a simulator declines.
  static Simulator of(Simulator simulator, @Nullable Duration limit) {
    if (limit == null) {
      return simulator;
    }
    Simulator limited = simulator.withTimeLimit(limit);
    return limited != simulator ? limited : new TimeLimitedSimulator(simulator, limit);
  }

  @Override
  public Forecast simulate(Scenario scenario) throws SimulationException, InterruptedException {
    FutureTask<Forecast> attempt = new FutureTask<>(() -> simulator.simulate(scenario));
    Thread thread = new Thread(attempt, Thread.currentThread().getName() + "-limited");
    thread.setDaemon(true);
    thread.start();
    try {
      return attempt.get(limit.toNanos(), TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      throw new SimulationException(
          "The simulation was stopped at its time limit of " + limit.toMillis() / 1000.0 + " s");
    } catch (ExecutionException e) {
      throw Failures.of(requireNonNull(e.getCause()));
    } finally {
      attempt.cancel(true);
      thread.join(TIME_TO_STOP.toMillis());
    }
  }
}
