package welltree.files.results;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import welltree.engine.risk.Ensemble;
import welltree.engine.search.Assignment;
import welltree.engine.tree.Branch;
import welltree.engine.tree.RealizationChoice;
import welltree.engine.tree.Tree;
import welltree.persistence.query.BranchHistory;
import welltree.persistence.query.StudyView;
import welltree.persistence.study.StudyState;

/**
 * How far a study has come.
 *
 * @param simulationsLeft an estimate, since the number of branches to come is not known
 * @param solutionsToCome likewise
 * @param survey null unless a branch is on the screen alone
 * @param secondsLeft known only to the process that runs the study, and only after a while
 * @param queue known only to that process
 */
public record StudyProgress(
    List<BranchProgress> branches,
    int simulationsDone,
    int simulationsLeft,
    int solutionsToCome,
    int verificationsLeft,
    @Nullable Survey survey,
    @Nullable Long secondsLeft,
    @Nullable Workload queue) {

  /** Iterations are counted in full batches, though a batch may hold those of several starts. */
  public record BranchProgress(
      String id,
      String level,
      StudyResults.Stage status,
      int iterationsDone,
      int iterations,
      @Nullable Double bestNpv) {}

  /** The runs of the surveys that are under way. */
  public record Survey(long done, long left) {}

  public static StudyProgress of(StudyView view) {
    StudyState state = view.state();
    List<BranchProgress> branches = new ArrayList<>();
    int done = 0;

    for (Branch branch : state.tree().branches()) {
      Assignment assignment = state.tree().assignment(branch);
      BranchHistory history = view.history(branch.id());
      OptionalDouble best = history.bestNpv();
      branches.add(
          new BranchProgress(
              branch.id(),
              assignment.level().label(),
              StudyResults.Stage.valueOf(branch.status().name()),
              Math.min(
                  assignment.iterations(),
                  (int)
                      (history.simulations()
                          / assignment.level().iterationCost(assignment.study()))),
              assignment.iterations(),
              best.isPresent() ? best.getAsDouble() : null));
      done += history.simulations();
    }
    RemainingWork outlook =
        state.tree().explorationIds().stream()
            .map(id -> RemainingWork.of(view, id))
            .reduce(RemainingWork.NOTHING, RemainingWork::plus);
    Ensemble ensemble = state.isCreated() ? state.study().ensemble() : Ensemble.NONE;
    long outsideTheBudgets =
        (long) outlook.solutions() * (ensemble.total() - ensemble.size())
            + (long) RealizationChoice.mostProbes(ensemble) * ensemble.total();
    done += view.simulationsOverTheEnsemble();
    int left = (int) Math.min(Integer.MAX_VALUE, outlook.simulations() + outsideTheBudgets);
    return new StudyProgress(
        branches,
        done,
        left,
        outlook.solutions(),
        state.agenda().solutionsToVerify().size(),
        survey(view),
        null,
        null);
  }

  /** With so many more of its simulations done. */
  public StudyProgress aheadBy(int simulations) {
    return new StudyProgress(
        branches,
        simulationsDone + simulations,
        simulationsLeft - simulations,
        solutionsToCome,
        verificationsLeft,
        survey,
        secondsLeft,
        queue);
  }

  public StudyProgress live(@Nullable Long seconds, @Nullable Workload status) {
    return new StudyProgress(
        branches,
        simulationsDone,
        simulationsLeft,
        solutionsToCome,
        verificationsLeft,
        survey,
        seconds,
        status);
  }

  private static @Nullable Survey survey(StudyView view) {
    Tree tree = view.state().tree();
    List<Branch> surveying =
        tree.openBranches().stream()
            .filter(branch -> view.history(branch.id()).isSurveying())
            .toList();
    long done = surveying.stream().mapToLong(branch -> view.history(branch.id()).surveyed()).sum();
    long all =
        surveying.stream().mapToLong(branch -> tree.assignment(branch).survey().allowance()).sum();
    return surveying.isEmpty() ? null : new Survey(done, all - done);
  }
}
