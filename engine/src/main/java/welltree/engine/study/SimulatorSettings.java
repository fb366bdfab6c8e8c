package welltree.engine.study;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import welltree.engine.simulation.SimulatorSpec;

/**
 * How a study's designs are simulated.
 *
 * @param search the simulator that the optimizers use
 * @param verifier the simulator that re-runs the base case and the solutions; null for none
 * @param timeout the limit on one attempt; null to derive it from the base case's time
 * @param retries further attempts after a failed one
 * @param verifyBudget the most runs that verification may take; null for no limit
 * @param screen what chooses the designs that {@code search} runs
 */
public record SimulatorSettings(
    SimulatorSpec search,
    @Nullable SimulatorSpec verifier,
    @Nullable Duration timeout,
    int retries,
    @Nullable Integer verifyBudget,
    Screen screen) {
  public static final int DEFAULT_RETRIES = 2;

  private static final int BASE_CASE_MULTIPLE = 20;
  private static final Duration SHORTEST_DEFAULT_LIMIT = Duration.ofMinutes(1);
  private static final Duration FIRST_BACK_OFF = Duration.ofSeconds(1);
  private static final int MOST_DOUBLINGS = 8;

  public boolean screened() {
    return screen != Screen.NONE;
  }

  /** The limit on an attempt of {@code simulator}, which ran the base case in the time given. */
  public @Nullable Duration timeLimit(SimulatorSpec simulator, Duration baseCaseTime) {
    // The built-in simulator always ends, and a clock would make its results depend on load.
    if (timeout != null || simulator.kind() == SimulatorSpec.Kind.BUILTIN) {
      return timeout;
    }
    return Collections.max(
        List.of(baseCaseTime.multipliedBy(BASE_CASE_MULTIPLE), SHORTEST_DEFAULT_LIMIT));
  }

  /** How long to wait before the next attempt, after so many failed ones. */
  public static Duration backOff(int failedAttempts) {
    return FIRST_BACK_OFF.multipliedBy(1L << Math.min(failedAttempts - 1, MOST_DOUBLINGS));
  }

  public SimulatorSettings verifyingAtMost(int runs) {
    return new SimulatorSettings(search, verifier, timeout, retries, runs, screen);
  }
}
