package welltree.builtin.blackoil.wells;

import java.util.List;
import welltree.builtin.wells.RateLimit;
import welltree.builtin.wells.SurfaceRates;

/**
 * The volume by which a well is behind the rate limit that holds it back. The pressure equation
 * meets the limit, but transport then changes what the flow carries, so the next step makes up for
 * that.
 */
record RateArrears(RateLimit limit, double volume) {
  static final RateArrears NONE = new RateArrears(new RateLimit(0, 0, 0, 0), 0);

  /** A step's limit is moved by at most this share. */
  private static final double MOST_MAKE_UP = 0.1;

  /** These limits, for a step of so many seconds. */
  List<RateLimit> madeUpIn(List<RateLimit> limits, double seconds) {
    return limits.stream().map(each -> madeUpIn(each, seconds)).toList();
  }

  private RateLimit madeUpIn(RateLimit each, double seconds) {
    double bound = MOST_MAKE_UP * each.most();
    double extra = isOf(each) ? Math.max(-bound, Math.min(bound, volume / seconds)) : 0;
    return each.withMost(each.most() + extra);
  }

  /** The arrears after a step at these rates, in which {@code held} held the well back. */
  RateArrears after(RateLimit held, SurfaceRates rates, double seconds) {
    return new RateArrears(
        held, (isOf(held) ? volume : 0) + (held.most() - held.of(rates)) * seconds);
  }

  /**
   * Whether a limit counts the same components. A reservoir rate's weights vary from step to step.
   */
  private boolean isOf(RateLimit other) {
    return (other.oilWeight() == 0) == (limit.oilWeight() == 0)
        && (other.waterWeight() == 0) == (limit.waterWeight() == 0)
        && (other.gasWeight() == 0) == (limit.gasWeight() == 0);
  }
}
