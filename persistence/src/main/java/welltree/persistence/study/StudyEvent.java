package welltree.persistence.study;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import welltree.engine.risk.Attainment;
import welltree.engine.risk.Valuation;
import welltree.engine.search.Task;
import welltree.engine.select.Selection;
import welltree.engine.simulation.SimulatorVersion;
import welltree.engine.tree.Branch;
import welltree.engine.tree.Exploration;

/** What can happen to a study. */
public sealed interface StudyEvent {
  record Created(Model model, Exploration exploration) implements StudyEvent {}

  record BaseCaseSimulated(BaseCase baseCase) implements StudyEvent {}

  /** A user asked a what-if. {@code requestId} makes asking twice harmless. */
  record ExplorationRequested(String requestId, Exploration exploration) implements StudyEvent {}

  /** Replay takes this as it is, whatever the rules for opening branches have become since. */
  record BranchOpened(String branch, String exploration, @Nullable String parent, Task task)
      implements StudyEvent {
    public static BranchOpened of(Branch open) {
      return new BranchOpened(open.id(), open.exploration(), open.parent(), open.task());
    }
  }

  record BranchConcluded(String branch, Selection selection) implements StudyEvent {}

  /** The realizations of the search, by index, and the simulations that they were chosen by. */
  record RealizationsChosen(List<Integer> realizations, List<String> simulations)
      implements StudyEvent {
    public RealizationsChosen {
      realizations = List.copyOf(realizations);
      simulations = List.copyOf(simulations);
    }
  }

  /**
   * Concludes a branch whose search has used only some of the realizations.
   *
   * @param selection with its plans valued on all of them
   * @param simulations those that succeeded on the others
   * @param failures one for each plan that is left out of the selection
   */
  record BranchValuedOnAll(
      String branch, Selection selection, List<String> simulations, List<Failure> failures)
      implements StudyEvent {
    public BranchValuedOnAll {
      simulations = List.copyOf(simulations);
      failures = List.copyOf(failures);
    }
  }

  record BranchCancelled(String branch) implements StudyEvent {}

  /** The workers have another revision of one of the study's simulators than it has run on. */
  record SimulatorChanged(SimulatorVersion simulator) implements StudyEvent {}

  /**
   * The changed simulator of the search has run all that the study compares. These values come in
   * one event, so that no state holds some old ones and some new.
   *
   * @param solutions by id, without those that failed
   */
  record Revalued(BaseCase baseCase, Map<String, Valuation> solutions) implements StudyEvent {
    public Revalued {
      solutions = Map.copyOf(solutions);
    }
  }

  record BaseCaseVerified(BaseCase baseCase) implements StudyEvent {}

  /** {@code attainment} is null where the NPV is all that counts. */
  record SolutionVerified(String solution, double npv, @Nullable Attainment attainment)
      implements StudyEvent {}

  /** The base case without the study's new wells has run, on the verifier or else in the search. */
  record NoNewWellsSimulated(BaseCase result, boolean byVerifier) implements StudyEvent {}

  /**
   * The NPV that a solution loses without each new well, by its name, and without each reliance, by
   * its key.
   */
  record NewWellsValued(String solution, Map<String, Double> adds) implements StudyEvent {
    public NewWellsValued {
      adds = Map.copyOf(adds);
    }
  }

  /** {@code subject} is a solution's id, or that of {@link Infill#noNewWells}. */
  record InfillFailed(String subject, Failure failure) implements StudyEvent {}

  /** {@code subject} is a solution's id or {@link Verification#BASE_CASE}. */
  record VerificationFailed(String subject, Failure failure) implements StudyEvent {}

  /** By a user if there is no failure. */
  record Paused(@Nullable Failure failure) implements StudyEvent {}

  record Resumed() implements StudyEvent {}

  record Finished() implements StudyEvent {}
}
