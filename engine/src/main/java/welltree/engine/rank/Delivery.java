package welltree.engine.rank;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import welltree.engine.risk.Valuation;
import welltree.engine.select.Candidate;
import welltree.engine.select.Selection;
import welltree.engine.select.SelectionSettings;
import welltree.engine.tree.Branch;
import welltree.engine.tree.Exploration;
import welltree.engine.tree.Solution;
import welltree.engine.tree.Tree;

/**
 * Which of a tree's solutions the user gets to see. The others stay in the tree, and keep their
 * ids.
 *
 * @param verified the verifier's NPVs so far, by solution
 */
public record Delivery(Tree tree, Map<String, Double> verified) {
  /**
   * A branch's selection without the designs that do not beat the base case. A what-if, and a study
   * whose base case breaks a constraint, cannot fall back on the base case, and keep their best.
   * The paper's method keeps all.
   */
  public static Selection aboveTheBaseCase(
      Selection selection, double baseNpv, Branch branch, Tree tree) {
    if (tree.assignment(branch).level().followsThePaper()) {
      return selection;
    }
    List<Candidate> found = selection.representatives();
    int better = (int) found.stream().filter(it -> Valuation.beats(it.npv(), baseNpv)).count();
    Exploration exploration = tree.exploration(branch.exploration());
    if (better > 0 || exploration.mayKeepTheBaseCase()) {
      return selection.limitedTo(better);
    }
    return branch.task().seeksFallbacks() ? selection : selection.limitedTo(1);
  }

  /** An exploration's best plan: by the verifier if that has valued any, else by the search. */
  public Optional<Solution> leader(String exploration) {
    List<Solution> plans = solutionsOf(exploration).filter(tree::isUpToDate).toList();
    return plans.stream()
        .filter(plan -> verified.containsKey(plan.id()))
        .max(comparingDouble(plan -> requireNonNull(verified.get(plan.id()))))
        .or(() -> plans.stream().min(Solution.BEST_FIRST));
  }

  /**
   * The ids of the delivered plans: all but those beyond {@code selection.max-loss}, and fallbacks
   * for a plan that has been overtaken. A plan that a delivered one, an open branch or a what-if
   * grows from is delivered too.
   */
  public Set<String> plans() {
    Map<String, Solution> byId = new HashMap<>();
    tree.solutions().forEach(solution -> byId.put(solution.id(), solution));
    Deque<String> wanted = new ArrayDeque<>();
    tree.explorationIds().forEach(id -> onTheirOwnMerit(id).forEach(plan -> wanted.add(plan.id())));
    Stream.concat(
            tree.openBranches().stream().flatMap(branch -> Stream.ofNullable(branch.parent())),
            tree.explorations().stream()
                .flatMap(exploration -> Stream.ofNullable(exploration.request()))
                .flatMap(request -> Stream.ofNullable(request.from())))
        .forEach(wanted::add);
    Set<String> delivered = new HashSet<>();
    while (!wanted.isEmpty()) {
      String id = wanted.remove();
      if (delivered.add(id)) {
        Optional.ofNullable(byId.get(id)).map(Solution::parent).ifPresent(wanted::add);
      }
    }
    return delivered;
  }

  /** Whether a plan was sought for its own sake, or is the best fallback and beats its parent. */
  public boolean mayLead(Solution plan) {
    Branch branch = tree.branchOf(plan);
    return !branch.task().seeksFallbacks()
        || (branch.solutions().get(0).equals(plan)
            && plan.npv() > tree.solution(requireNonNull(plan.parent())).npv());
  }

  /** The branch that has sought fallbacks for a plan. */
  public Optional<Branch> fallbacksFor(Solution plan) {
    return tree.branchesOf(tree.branchOf(plan).exploration()).stream()
        .filter(branch -> branch.task().seeksFallbacks() && plan.id().equals(branch.parent()))
        .findFirst();
  }

  private List<Solution> onTheirOwnMerit(String exploration) {
    Solution leader = leader(exploration).orElse(null);
    if (leader == null) {
      return solutionsOf(exploration).toList();
    }
    SelectionSettings settings = tree.exploration(exploration).study().selection();
    double best =
        solutionsOf(exploration)
            .filter(tree::isUpToDate)
            .mapToDouble(Solution::npv)
            .max()
            .orElseThrow();
    // A leader without fallbacks of its own makes do with those that it was found among, or all.
    Optional<Branch> current =
        fallbacksFor(leader)
            .filter(branch -> !branch.solutions().isEmpty())
            .or(() -> Optional.of(tree.branchOf(leader)).filter(it -> it.task().seeksFallbacks()));
    Predicate<Solution> isCurrent =
        plan ->
            mayLead(plan)
                || verified.containsKey(plan.id())
                || current.map(branch -> branch.id().equals(plan.branch())).orElse(true);
    return solutionsOf(exploration)
        .filter(
            plan ->
                plan.equals(leader)
                    || (settings.tolerates(plan.npv(), best) && isCurrent.test(plan)))
        .toList();
  }

  private Stream<Solution> solutionsOf(String exploration) {
    return tree.branchesOf(exploration).stream().flatMap(branch -> branch.solutions().stream());
  }
}
