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

  /** The limits on what a step of so many seconds on stream draws. */
  List<RateLimit> limitsOnDraw(List<RateLimit> limits, double seconds) {
    return limits.stream()
        .map(
            limit ->
                limit.withMost(limit.most() - bounded(limit.of(volumes) / seconds, limit.most())))
        .toList();
  }

  /**
   * The rates at the wellhead.
   *
   * @param choked whether a rate limit holds the well back, so that it can fill one
   */
  static SurfaceRates delivered(SurfaceRates drawn, List<RateLimit> limits, boolean choked) {
    double share = choked ? 1 + 2 * MOST_MAKE_UP : 1;
    for (RateLimit limit : limits) {
      share = limit.of(drawn) > 0 ? Math.min(share, limit.most() / limit.of(drawn)) : share;
    }
    return drawn.times(share);
  }

  WellboreStorage plus(SurfaceRates more) {
    return new WellboreStorage(volumes.plus(more));
  }

  private static double bounded(double change, double whole) {
    return Math.max(-MOST_MAKE_UP * whole, Math.min(MOST_MAKE_UP * whole, change));
  }
}
