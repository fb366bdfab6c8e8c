package welltree.actors.cluster;

import java.time.Duration;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import welltree.persistence.journal.JournalException;

/**
 * An actor that repeats a task which needs the journal, and that waits out the journal's outages.
 */
final class PeriodicTask {
  private static final Logger LOG = LoggerFactory.getLogger(PeriodicTask.class);

  private enum Turn {
    NEXT
  }

  private PeriodicTask() {}

  /** The task blocks, so spawn this on the blocking dispatcher. */
  static Behavior<Object> every(Duration interval, Runnable task) {
    return Behaviors.withTimers(
        timers -> {
          timers.startTimerWithFixedDelay(Turn.NEXT, Duration.ZERO, interval);
          return Behaviors.receiveMessage(
              turn -> {
                try {
                  task.run();
                } catch (JournalException e) {
                  LOG.warn("Waiting for the journal", e);
                }
                return Behaviors.same();
              });
        });
  }
}
