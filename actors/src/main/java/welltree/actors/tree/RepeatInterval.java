package welltree.actors.tree;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import welltree.persistence.study.BaseCase;

/**
 * How often a study repeats its unanswered orders: about three times during a run. Long runs then
 * cost the heads few messages, and a lost order costs a run a third of its time at most.
 */
final class RepeatInterval {
  private static final int REPEATS_PER_RUN = 3;

  /** Branches, simulations and the queue give up what nobody has asked for in a minute. */
  private static final Duration LONGEST = Duration.ofSeconds(21);

  private RepeatInterval() {}

  /** {@code baseCase} is null until it has run. */
  static long inTicks(@Nullable BaseCase baseCase, Duration tick) {
    long ticks = baseCase == null ? 1 : baseCase.took().dividedBy(REPEATS_PER_RUN).dividedBy(tick);
    return Math.max(1, Math.min(ticks, LONGEST.dividedBy(tick)));
  }
}
