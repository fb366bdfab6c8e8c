package welltree.app.running;

import welltree.files.results.StudyProgress;

/** Counts each simulation as it ends. The journal counts them only when their batch has. */
final class LiveCount {
  private int journaled = -1;
  private int reportedAtLastBatch;
  private int shown;

  /**
   * The journal's progress, with the runs that have ended since it last moved.
   *
   * @param reported the queue's count of the runs that have ended
   */
  StudyProgress of(StudyProgress progress, int reported) {
    // A queue that has moved to another head counts from zero.
    if (progress.simulationsDone() != journaled || reported < reportedAtLastBatch) {
      journaled = progress.simulationsDone();
      reportedAtLastBatch = reported;
    }
    shown = Math.max(shown, journaled + reported - reportedAtLastBatch);
    return progress.aheadBy(Math.min(shown - journaled, progress.simulationsLeft()));
  }
}
