package welltree.engine.rank;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import welltree.engine.tree.Branch;
import welltree.engine.tree.Solution;
import welltree.engine.tree.Tree;

/**
 * What a study has left to do: the plans to verify, and the fallbacks to seek.
 *
 * @param canSearch whether the base case has run on the simulator of the search, as that is now
 * @param failed the plans on which the verifier has failed
 */
public record Agenda(
    Delivery delivery, boolean canSearch, BaseCheck baseCheck, Set<String> failed) {
  /** How far the verifier has come with the base case. */
  public enum BaseCheck {
    NOT_RUN,
    DONE,
    FAILED
  }

  public boolean awaitsBaseCaseVerification() {
    return baseCheck == BaseCheck.NOT_RUN
        && tree().exploration(Tree.MAIN).study().simulators().verifier() != null
        && new VerificationBudget(tree()).designs() > 0;
  }

  /**
   * The solutions to verify now. The search goes first, so they wait for their exploration's open
   * branches. Mere fallbacks wait until it is known which plan they are to belong to.
   */
  public List<Solution> solutionsToVerify() {
    if (baseCheck != BaseCheck.DONE) {
      return List.of();
    }
    Set<String> delivered = delivery.plans();
    List<Solution> waiting = new ArrayList<>();
    for (String exploration : tree().explorationIds()) {
      List<Branch> branches = tree().branchesOf(exploration);
      if (branches.stream().noneMatch(Branch::isOpen)) {
        List<Solution> own =
            branches.stream()
                .flatMap(branch -> branch.solutions().stream())
                .filter(plan -> delivered.contains(plan.id()) && !isTried(plan))
                .toList();
        List<Solution> first = own.stream().filter(delivery::mayLead).toList();
        waiting.addAll(first.isEmpty() ? own : first);
      }
    }
    return waiting.isEmpty()
        ? waiting
        : new VerificationBudget(tree())
            .choose(waiting, tree().solutions().stream().filter(this::isTried).toList());
  }

  /** The search for fallbacks to open now. It waits until no verification can change the leader. */
  public Optional<Branch> dueFallbacks(String exploration) {
    if (!canSearch || awaitsBaseCaseVerification()) {
      return Optional.empty();
    }
    // A mere fallback that leads so far may yet be overtaken by its siblings.
    boolean leaderIsFirm = delivery.leader(exploration).filter(delivery::mayLead).isPresent();
    return FallbackPlanner.due(delivery, exploration)
        .filter(
            unused ->
                toVerifyIn(exploration).allMatch(plan -> leaderIsFirm && !delivery.mayLead(plan)));
  }

  /** Whether an exploration has nothing left to search or to verify. */
  public boolean isDone(String exploration) {
    return canSearch
        && !awaitsBaseCaseVerification()
        && tree().branchesOf(exploration).stream().noneMatch(Branch::isOpen)
        && toVerifyIn(exploration).findAny().isEmpty();
  }

  public boolean isAllDone() {
    return tree().explorationIds().stream().allMatch(this::isDone);
  }

  private Stream<Solution> toVerifyIn(String exploration) {
    return solutionsToVerify().stream()
        .filter(plan -> tree().branchOf(plan).exploration().equals(exploration));
  }

  private boolean isTried(Solution plan) {
    return delivery.verified().containsKey(plan.id()) || failed.contains(plan.id());
  }

  private Tree tree() {
    return delivery.tree();
  }
}
