package welltree.engine.tree;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import welltree.engine.design.Design;
import welltree.engine.risk.Valuation;

/**
 * A plan that a branch has chosen. One that breaks a limit is never delivered, but later levels may
 * start from it.
 *
 * @param id its branch's id followed by its rank there, such as L2 or L2C1
 * @param parent the solution that it was optimized from; null for the base case
 * @param valuation on the simulator of the search and at its exploration's prices
 * @param revision of that simulator
 */
public record Solution(
    String id,
    @Nullable String parent,
    String branch,
    Design design,
    Valuation valuation,
    String revision) {
  public static final Comparator<Solution> BEST_FIRST =
      Comparator.comparing(Solution::valuation, Valuation.BEST_FIRST);

  /** In the study's currency. */
  public double npv() {
    return valuation.npv();
  }

  /** What the study maximizes. */
  public double objective() {
    return valuation.objective();
  }

  /** What the search goes by. */
  double score() {
    return valuation.score();
  }

  Solution valued(Valuation again, String byRevision) {
    return new Solution(id, parent, branch, design, again, byRevision);
  }
}
