package welltree.app.results;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import welltree.actors.work.QueueStatus;
import welltree.engine.search.Assignment;
import welltree.engine.study.Level;
import welltree.engine.study.Study;
import welltree.engine.tree.Branch;
import welltree.persistence.query.BranchHistory;
import welltree.persistence.query.StudyView;
import welltree.persistence.study.StudyState;

/**
 * How far a study has come.
 *
 * @param simulationsLeft an estimate, since the number of branches to come is not known
 * @param solutionsToCome likewise
 * @param secondsLeft known only to the process that runs the study, and only after a while
 * @param queue known only to that process
 */
public record StudyProgress(
    List<BranchProgress> branches,
    int simulationsDone,
    int simulationsLeft,
    int solutionsToCome,
    int verificationsLeft,
    @Nullable Long secondsLeft,
    @Nullable QueueStatus queue) {

  /** The silhouette mostly picks two or three clusters. */
  private static final int EXPECTED_CLUSTERS = 3;

  public record BranchProgress(
      String id,
      String level,
      Results.Stage status,
      int iterationsDone,
      int iterations,
      @Nullable Double bestNpv) {}

  public static StudyProgress of(StudyView view) {
    StudyState state = view.state();
    List<BranchProgress> branches = new ArrayList<>();
    int done = 0;
    int left = 0;
    int toCome = 0;
    for (Branch branch : state.tree().branches()) {
      Assignment assignment = state.tree().assignment(branch);
      BranchHistory history = view.history(branch.id());
      OptionalDouble best = history.bestNpv();
      branches.add(
          new BranchProgress(
              branch.id(),
              assignment.level().optimize().label(),
              Results.Stage.valueOf(branch.status().name()),
              history.iterations(),
              assignment.iterations(),
              best.isPresent() ? best.getAsDouble() : null));
      done += history.rows().size();
      if (branch.isOpen()) {
        Outlook outlook = Outlook.of(assignment);
        left += Math.max(0, outlook.simulations() - history.rows().size());
        toCome += outlook.solutions();
      }
    }
    return new StudyProgress(
        branches, done, left, toCome, state.solutionsToVerify().size(), null, null);
  }

  public StudyProgress live(@Nullable Long seconds, @Nullable QueueStatus status) {
    return new StudyProgress(
        branches,
        simulationsDone,
        simulationsLeft,
        solutionsToCome,
        verificationsLeft,
        seconds,
        status);
  }

  /** What an open branch and its descendants are expected to take and to give. */
  private record Outlook(int simulations, int solutions) {
    static Outlook of(Assignment assignment) {
      Study study = assignment.study();
      int clusters = Math.min(EXPECTED_CLUSTERS, study.selection().maxClusters());
      int simulations = 0;
      int solutions = 0;
      int branches = 1;
      for (Level level : study.levels().subList(assignment.levelIndex(), study.levels().size())) {
        simulations +=
            branches
                * level.iterations(assignment.shares() * branches)
                * level.optimizer().batchSize();
        branches *= clusters;
        solutions += branches;
      }
      return new Outlook(simulations, solutions);
    }
  }
}
