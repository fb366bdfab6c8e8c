package welltree.builtin.blackoil.wells;

import java.util.List;
import welltree.builtin.wells.RateLimit;
import welltree.builtin.wells.SurfaceRates;

/**
 * The surface volumes that a well has drawn from the reservoir and not delivered; negative if it
 * has delivered ahead. The pressure equation meets a rate limit, but transport then changes what
 * the flow carries. The wellhead keeps to the limit all the same, and the next step draws as much
 * less or more.
 */
record WellboreStorage(SurfaceRates volumes) {
  static final WellboreStorage EMPTY = new WellboreStorage(SurfaceRates.NONE);

  /** A step draws at most this share less or more. */
  private static final double MOST_MAKE_UP = 0.2;

  private static final double MOST_SETTLED = 0.05;

  /** The limits on what a step of so many seconds on stream draws. */
  List<RateLimit> limitsOnDraw(List<RateLimit> limits, double seconds) {
    return limits.stream()
        .map(
            limit ->
                limit.withMost(
                    limit.most()
                        - bounded(limit.of(volumes) / seconds, MOST_MAKE_UP * limit.most())))
        .toList();
  }

  /**
   * The rates at the wellhead.
   *
   * @param choked whether a rate limit holds the well back, so that it can fill one
   */
  SurfaceRates delivered(
      SurfaceRates drawn, List<RateLimit> limits, boolean choked, double seconds) {
    double share = 1 + (choked ? 2 * MOST_MAKE_UP : settlement(drawn.times(seconds)));
    for (RateLimit limit : limits) {
      share = limit.of(drawn) > 0 ? Math.min(share, limit.most() / limit.of(drawn)) : share;
    }
    return drawn.times(share);
  }

  /** A well on its pressure limit cannot draw otherwise, so it delivers this share more or less. */
  private double settlement(SurfaceRates drawn) {
    double share =
        drawn.oil() > 0
            ? volumes.oil() / drawn.oil()
            : drawn.gas() > 0 ? volumes.gas() / drawn.gas() : 0;
    return bounded(share, MOST_SETTLED);
  }

  WellboreStorage plus(SurfaceRates more) {
    return new WellboreStorage(volumes.plus(more));
  }

  private static double bounded(double change, double most) {
    return Math.max(-most, Math.min(most, change));
  }
}
