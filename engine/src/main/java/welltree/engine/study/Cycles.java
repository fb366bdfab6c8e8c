package welltree.engine.study;

/**
 * How often a study passes through its levels.
 *
 * @param minGain the fraction by which a pass must raise the best NPV to earn another
 * @param maxBranches the most branches that a level may have in one pass
 */
public record Cycles(int max, double minGain, int maxBranches) {
  public static final Cycles ONE = new Cycles(1, 0, Integer.MAX_VALUE);
  public static final double DEFAULT_MIN_GAIN = 0.01;
  public static final int DEFAULT_MAX_BRANCHES = 4;

  /** Whether a pass that took the best NPV from {@code before} to {@code after} earns another. */
  public boolean isWorthRepeating(double before, double after) {
    return after - before >= minGain * Math.abs(before);
  }
}
