package welltree.engine.rank;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import welltree.engine.design.Design;
import welltree.engine.tree.Solution;
import welltree.engine.tree.Tree;

/** Chooses the plans that the verifier runs. */
public record VerificationBudget(Tree tree) {
  /** How many designs it may run in all, the base case included. */
  public int designs() {
    return designsUpTo(Tree.explorationId(tree.explorations().size() - 1));
  }

  /**
   * Those of the {@code waiting} plans that the rest of the budget pays for, in the order in which
   * to run them: the best of each exploration, then the second best of each, and so on. A design
   * that has been run already costs nothing.
   *
   * @param tried the plans that have been verified, or have failed to be
   */
  public List<Solution> choose(List<Solution> waiting, List<Solution> tried) {
    Set<Design> paid = new HashSet<>();
    paid.add(tree.exploration(Tree.MAIN).study().baseCase());
    tried.forEach(solution -> paid.add(solution.design()));
    List<Solution> chosen = new ArrayList<>();
    for (Solution solution : inOrder(waiting)) {
      if (paid.size() < designsUpTo(tree.branchOf(solution).exploration())
          || paid.contains(solution.design())) {
        paid.add(solution.design());
        chosen.add(solution);
      }
    }
    return chosen;
  }

  /**
   * How many designs may have been run in all, the base case included, once this exploration's
   * have. What a what-if adds to the budget is for its own plans and later ones, or the earlier
   * plans would take it all while the what-if is still searching.
   */
  private int designsUpTo(String exploration) {
    int own = tree.explorationIds().indexOf(exploration);
    int runs =
        tree.explorations().subList(0, own + 1).stream()
            .map(earlier -> earlier.study().simulators().verifyBudget())
            .mapToInt(budget -> requireNonNullElse(budget, Integer.MAX_VALUE))
            .max()
            .orElseThrow();
    return runs / tree.exploration(Tree.MAIN).study().ensemble().total();
  }

  private List<Solution> inOrder(List<Solution> waiting) {
    Map<String, Integer> ranks = new HashMap<>();
    for (String exploration : tree.explorationIds()) {
      List<Solution> ranked =
          tree.branchesOf(exploration).stream()
              .flatMap(branch -> branch.solutions().stream())
              .sorted(
                  comparing((Solution plan) -> !tree.isUpToDate(plan))
                      .thenComparing(Solution.BEST_FIRST))
              .toList();
      IntStream.range(0, ranked.size()).forEach(rank -> ranks.put(ranked.get(rank).id(), rank));
    }
    return waiting.stream()
        .sorted(comparing(plan -> requireNonNull(ranks.get(plan.id()))))
        .toList();
  }
}
