package welltree.persistence.study;

import org.jspecify.annotations.Nullable;
import welltree.engine.select.Selection;
import welltree.engine.tree.Exploration;

/** What can happen to a study. */
public sealed interface StudyEvent {
  record Created(Model model, Exploration exploration) implements StudyEvent {}

  record BaseCaseSimulated(BaseCase baseCase) implements StudyEvent {}

  /** A user asked a what-if. {@code requestId} makes asking twice harmless. */
  record ExplorationRequested(String requestId, Exploration exploration) implements StudyEvent {}

  record BranchConcluded(String branch, Selection selection) implements StudyEvent {}

  record BranchCancelled(String branch) implements StudyEvent {}

  record BaseCaseVerified(BaseCase baseCase) implements StudyEvent {}

  record SolutionVerified(String solution, double npv) implements StudyEvent {}

  /** {@code subject} is a solution's id or {@link Verification#BASE_CASE}. */
  record VerificationFailed(String subject, Failure failure) implements StudyEvent {}

  /** By a user if there is no failure. */
  record Paused(@Nullable Failure failure) implements StudyEvent {}

  record Resumed() implements StudyEvent {}

  record Finished() implements StudyEvent {}
}
