package welltree.builtin.schedule;

/**
 * When a simulation closes a well by itself, and when it tries it again.
 *
 * @param closedAs SHUT or STOPPED, by item 9 of WELSPECS; OPEN for a well that is never closed
 */
public record ClosingRules(WellStatus closedAs, EconomicLimits economics, Retest retest) {
  /** A well of a history does what was observed. */
  static final ClosingRules NEVER =
      new ClosingRules(WellStatus.OPEN, EconomicLimits.NONE, Retest.NEVER);

  /**
   * WTEST.
   *
   * @param interval in seconds
   * @param physical whether it applies to a well that could not flow
   * @param economic whether it applies to a well that broke an economic limit
   * @param attempts the most tests; 0 for any number
   */
  public record Retest(double interval, boolean physical, boolean economic, int attempts) {
    static final Retest NEVER = new Retest(0, false, false, 0);
  }
}
