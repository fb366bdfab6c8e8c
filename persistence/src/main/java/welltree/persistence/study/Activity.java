package welltree.persistence.study;

import org.jspecify.annotations.Nullable;

/**
 * Whether a study should be working.
 *
 * @param round how often it has been resumed or reopened; a simulation that failed is tried anew in
 *     each round
 * @param failure what paused it, unless a user did
 */
public record Activity(Phase phase, int round, @Nullable Failure failure) {
  static final Activity FIRST = new Activity(Phase.RUNNING, 0, null);

  public enum Phase {
    RUNNING,
    PAUSED,
    FINISHED
  }

  Activity apply(StudyEvent event) {
    if (event instanceof StudyEvent.Paused paused) {
      return new Activity(Phase.PAUSED, round, paused.failure());
    } else if (event instanceof StudyEvent.Resumed) {
      return new Activity(Phase.RUNNING, round + 1, null);
    } else if (event instanceof StudyEvent.Finished) {
      return new Activity(Phase.FINISHED, round, null);
    } else if (event instanceof StudyEvent.ExplorationRequested && phase == Phase.FINISHED) {
      return new Activity(Phase.RUNNING, round + 1, null);
    }
    return this;
  }
}
