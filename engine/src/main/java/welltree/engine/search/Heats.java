package welltree.engine.search;

/**
 * Successive halving: how many tracks a race runs as its budget is spent. A larger budget buys a
 * wider start and more cuts, since polishing one pattern soon stops paying.
 *
 * @param first how many start
 */
record Heats(int first) {

  /** The share of the budget after which the last cut is made. */
  private static final double LAST_CUT = 0.75;

  /** About what a track needs for each movable well to come near its optimum. */
  private static final int DESIGNS_PER_WELL = 20;

  private static final int NARROWEST_START = 3;
  private static final int WIDEST_START = 64;
  private static final int FEWEST_CUTS = 2;

  static Heats of(int designs, int wells) {
    return new Heats(
        Math.max(NARROWEST_START, Math.min(WIDEST_START, designs / (DESIGNS_PER_WELL * wells))));
  }

  int width(double spent) {
    return (int) Math.ceil((double) first / (1 << cutsMade(spent)));
  }

  boolean isFirst(double spent) {
    return cutsMade(spent) == 0;
  }

  boolean isLast(double spent) {
    return cutsMade(spent) == cuts();
  }

  private int cutsMade(double spent) {
    return Math.min(cuts(), (int) (spent / LAST_CUT * cuts()));
  }

  /** So many that two to four tracks are left. */
  private int cuts() {
    return Math.max(FEWEST_CUTS, Integer.numberOfTrailingZeros(Integer.highestOneBit(first)) - 1);
  }
}
