package welltree.engine.search;

import welltree.engine.optimize.Ascent;

/** How long a climb goes on without a gain, while its budget lasts. */
record Patience(Ascent ascent) {
  private static final int LEAST_DESIGNS = 200;
  private static final int DESIGNS_PER_VARIABLE = 20;

  boolean hasRunOut() {
    return share() >= 1;
  }

  /**
   * The share of the budget that the moves should take as spent. In the second half of its
   * patience, a climb makes the ever finer moves that it would otherwise never come to.
   */
  double spent(double ofTheBudget) {
    return Math.max(ofTheBudget, 2 * share() - 1);
  }

  private double share() {
    return (double) ascent.fruitless()
        / Math.max(LEAST_DESIGNS, DESIGNS_PER_VARIABLE * ascent.best().dimension());
  }
}
