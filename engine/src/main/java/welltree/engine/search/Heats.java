package welltree.engine.search;

/**
 * Successive halving: how many tracks a race runs as its budget is spent. A larger budget buys a
 * wider start and more cuts, since polishing one pattern soon stops paying.
 *
 * @param first how many start
 * @param lastCut the share of the budget after which the last heat begins
 */
record Heats(int first, double lastCut) {

  /** About what a track needs to come near its optimum, for each point on the map that it moves. */
  private static final int DESIGNS_PER_POINT = 20;

  private static final int NARROWEST_START = 3;

  /** Beyond this width, a larger budget goes to depth and to width in equal parts. */
  private static final int WIDE = 8;

  private static final int FEWEST_CUTS = 2;

  /** A vertical well is one of the {@code points}, and a path three or more. */
  static Heats of(int designs, int points, double lastCut) {
    int affordable = designs / (DESIGNS_PER_POINT * points);
    return new Heats(
        Math.max(
            NARROWEST_START, Math.min(affordable, (int) Math.sqrt((double) WIDE * affordable))),
        lastCut);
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
    return Math.min(cuts(), (int) (spent / lastCut * cuts()));
  }

  /** So many that one or two tracks are left. */
  private int cuts() {
    return Math.max(FEWEST_CUTS, Integer.numberOfTrailingZeros(Integer.highestOneBit(first - 1)));
  }
}
