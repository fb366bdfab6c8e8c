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

/**
 * Chooses the plans that the verifier runs.
 *
 * @param designs how many it may run in all, the base case included
 */
public record VerificationBudget(Tree tree, int designs) {
  /** A what-if may raise the study's budget, to have its own plans verified. */
  public static VerificationBudget of(Tree tree) {
    int runs =
        tree.explorations().stream()
            .map(exploration -> exploration.study().simulators().verifyBudget())
            .mapToInt(budget -> requireNonNullElse(budget, Integer.MAX_VALUE))
            .max()
            .orElse(0);
    return new VerificationBudget(
        tree, runs / tree.exploration(Tree.MAIN).study().ensemble().size());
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
      if (paid.size() < designs || paid.contains(solution.design())) {
        paid.add(solution.design());
        chosen.add(solution);
      }
    }
    return chosen;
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
