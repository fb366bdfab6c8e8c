package welltree.engine.rank;

import java.util.List;
import java.util.Optional;
import welltree.engine.search.Task;
import welltree.engine.study.Study;
import welltree.engine.tree.Branch;
import welltree.engine.tree.Solution;
import welltree.engine.tree.Tree;

/**
 * Opens the searches for fallbacks, once an exploration's levels have ended. They belong to its
 * best plan, so whenever another plan takes the lead, that gets a search too. Each search takes a
 * part of what the level has kept for fallbacks and has not yet handed out.
 */
public final class FallbackPlanner {
  private static final double SHARE_OF_WHAT_IS_LEFT = 0.5;

  private FallbackPlanner() {}

  /** The branch to open for an exploration's leader, if it has had none and the budget allows. */
  public static Optional<Branch> due(Delivery delivery, String exploration) {
    Tree tree = delivery.tree();
    Study study = tree.exploration(exploration).study();
    List<Branch> branches = tree.branchesOf(exploration);
    List<Branch> earlier = branches.stream().filter(it -> it.task().seeksFallbacks()).toList();
    Solution leader = delivery.leader(exploration).orElse(null);
    Integer payer = payer(branches, study).orElse(null);
    if (leader == null
        || payer == null
        || study.movableWells(leader.design()) == 0
        || delivery.fallbacksFor(leader).isPresent()
        || branches.stream().anyMatch(Branch::isOpen)
        || earlier.stream().anyMatch(branch -> branch.status() == Branch.Status.CANCELLED)) {
      return Optional.empty();
    }
    long left =
        study.levels().get(payer).fallbackAllowance(study)
            - earlier.stream().mapToLong(branch -> branch.task().allowance()).sum();
    long oneForEachWell = study.movableWells(leader.design()) * study.ensemble().size();
    if (!earlier.isEmpty() && left < oneForEachWell) {
      return Optional.empty();
    }
    Task task = Task.fallbacksFor(leader.design(), payer, partOf(left, oneForEachWell));
    return Optional.of(Branch.open(leader.id() + "F", exploration, leader.id(), task));
  }

  /**
   * The most searches that an allowance pays for, if one design for each well takes so many runs.
   */
  public static int mostSearches(long allowance, long oneForEachWell) {
    int searches = 0;
    for (long left = allowance; left > 0; left -= partOf(left, oneForEachWell)) {
      searches++;
    }
    return searches;
  }

  /** All that is left, where the rest would be too little for another search. */
  private static long partOf(long left, long oneForEachWell) {
    long part = Math.max(Math.max(1, oneForEachWell), (long) (SHARE_OF_WHAT_IS_LEFT * left));
    return left - part < oneForEachWell ? left : part;
  }

  /** The last level that has run, and that has kept enough of its budget. */
  private static Optional<Integer> payer(List<Branch> branches, Study study) {
    return branches.stream()
        .map(branch -> branch.task().levelIndex())
        .filter(
            level -> study.levels().get(level).fallbackAllowance(study) >= study.ensemble().size())
        .max(Integer::compare);
  }
}
