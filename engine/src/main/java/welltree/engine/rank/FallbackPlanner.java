package welltree.engine.rank;

import java.util.List;
import java.util.Optional;
import welltree.engine.design.WellPlan;
import welltree.engine.search.Task;
import welltree.engine.study.Study;
import welltree.engine.tree.Branch;
import welltree.engine.tree.Solution;
import welltree.engine.tree.Tree;

/**
 * Opens the searches for fallbacks, once an exploration's levels have ended. They belong to its
 * best plan, so whenever another plan takes the lead, that gets a search too. Each search takes a
 * part of what the level has kept for fallbacks and has not yet handed out.
 *
 * <p>An in-place fallback that takes the lead has left the earlier wells alone, so their fallbacks
 * still serve. When the budget runs low, only in-place fallbacks are sought, and only for the later
 * wells, once each. Each such search is thus for fewer wells than the last, and enough is usually
 * held back to see them all through.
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
        || delivery.fallbacksFor(leader).isPresent()
        || branches.stream().anyMatch(Branch::isOpen)
        || earlier.stream().anyMatch(branch -> branch.status() == Branch.Status.CANCELLED)) {
      return Optional.empty();
    }
    long left =
        study.levels().get(payer).fallbackAllowance(study)
            - earlier.stream().mapToLong(branch -> branch.task().allowance()).sum();
    int realizations = study.ensemble().size();
    List<WellPlan> wells = study.movableInDrillingOrder(leader.design());
    long allowance = forEveryWell(left, earlier.isEmpty(), wells.size(), realizations);
    if (allowance == 0) {
      List<WellPlan> lacking = delivery.wellsWithoutFallback(leader);
      long later = lacking.isEmpty() ? 0 : wells.size() - wells.indexOf(lacking.get(0));
      allowance = Math.min(later, left / realizations) * realizations;
    }
    if (wells.isEmpty() || allowance <= 0) {
      return Optional.empty();
    }
    long designs = allowance / realizations;
    List<String> lastWells =
        designs > wells.size()
            ? List.of()
            : wells.stream().skip(wells.size() - designs).map(WellPlan::name).toList();
    Task task = Task.fallbacksFor(leader.design(), payer, lastWells, allowance);
    return Optional.of(Branch.open(leader.id() + "F", exploration, leader.id(), task));
  }

  /** The most fallbacks that the searches on one level's allowance can deliver. */
  public static long mostPlans(long allowance, long wells, int realizations) {
    long plans = 0;
    long left = allowance;
    long part = forEveryWell(left, true, wells, realizations);
    while (part > 0) {
      plans += 2 * wells;
      left -= part;
      part = forEveryWell(left, false, wells, realizations);
    }
    return wells == 0 ? 0 : plans + left / realizations;
  }

  /** The allowance of a search for all wells; 0 if what is left must be held back. */
  private static long forEveryWell(long left, boolean isFirst, long wells, int realizations) {
    long oneForEachWell = wells * realizations;
    long share = (long) (SHARE_OF_WHAT_IS_LEFT * left);
    if (isFirst) {
      return Math.min(left, Math.max(oneForEachWell, share));
    }
    long heldBack = oneForEachWell * (wells - 1) / 2;
    long spare = Math.min(share, left - heldBack);
    return spare > oneForEachWell ? spare : 0;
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
