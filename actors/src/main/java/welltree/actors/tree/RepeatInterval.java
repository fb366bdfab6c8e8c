package welltree.actors.tree;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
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

  private final Duration tick;
  private Duration age = Duration.ZERO;
  private Duration sinceLast = Duration.ZERO;

  RepeatInterval(Duration tick) {
    this.tick = tick;
  }

  /** Call it at every tick. Until the base case has run, a run takes at least the time so far. */
  boolean isDue(@Nullable BaseCase baseCase) {
    age = age.plus(tick);
    sinceLast = sinceLast.plus(tick);
    Duration run = baseCase == null ? age : baseCase.took();
    Duration interval = Collections.min(List.of(run.dividedBy(REPEATS_PER_RUN), LONGEST));
    boolean due = sinceLast.plus(tick).compareTo(interval) > 0;
    if (due) {
      sinceLast = Duration.ZERO;
    }
    return due;
  }
}
