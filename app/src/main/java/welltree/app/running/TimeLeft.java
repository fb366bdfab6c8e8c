package welltree.app.running;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import welltree.app.results.StudyProgress;
import welltree.persistence.study.BaseCase;
import welltree.persistence.study.StudyState;

/** Estimates the time left from how fast this process has seen the study advance. */
final class TimeLeft {
  private static final Duration LEAST_TO_JUDGE_BY = Duration.ofSeconds(3);

  private long startNanos;
  private int startDone = -1;

  @Nullable Long secondsLeft(StudyProgress progress, StudyState state, int slots) {
    if (startDone < 0
        || progress.simulationsLeft() == 0
        || state.baseCase() == null
        || !state.isRunning()) {
      startNanos = System.nanoTime();
      startDone = progress.simulationsDone();
      return progress.verificationsLeft() == 0
          ? null
          : verifying(progress.verificationsLeft(), state, slots);
    }
    Duration elapsed = Duration.ofNanos(System.nanoTime() - startNanos);
    int done = progress.simulationsDone() - startDone;
    if (done == 0 || elapsed.compareTo(LEAST_TO_JUDGE_BY) < 0) {
      return null;
    }
    long searching = elapsed.multipliedBy(progress.simulationsLeft()).dividedBy(done).toSeconds();
    int unverified = state.tree().solutions().size() - state.verification().npvs().size();
    return searching + verifying(unverified + progress.solutionsToCome(), state, slots);
  }

  private static long verifying(int solutions, StudyState state, int slots) {
    BaseCase sample = state.verification().baseCase();
    return sample == null
        ? 0
        : sample
            .took()
            .multipliedBy((solutions * sample.simulations().size() + slots - 1L) / slots)
            .toSeconds();
  }
}
