package welltree.files.driller;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a driller needs of one well of a plan, on the map and in the deck's unit of length.
 *
 * @param existing whether it was drilled before the plan's start
 * @param surface null where the well's course is not known, as are {@code measuredDepth}, {@code
 *     perforatedLength} and {@code survey}
 * @param heel where its completed section begins; {@code toe} is where that ends. Null if the
 *     schedule connects it to no cell
 * @param rig null unless a rig drills it, as is {@code starts}
 * @param opens null for an existing well that is open at the plan's start, and for a well that the
 *     schedule never opens
 * @param intervals from the heel on, those that the plan opens and the zones that it keeps shut
 * @param survey null for an existing well too
 */
public record WellSheet(
    String name,
    String role,
    boolean existing,
    @Nullable MapPoint surface,
    @Nullable MapPoint heel,
    @Nullable MapPoint toe,
    @Nullable Double measuredDepth,
    @Nullable Double perforatedLength,
    @Nullable String rig,
    @Nullable String starts,
    @Nullable String opens,
    List<Interval> intervals,
    @Nullable Survey survey) {

  public record MapPoint(double easting, double northing, double tvd) {}

  /**
   * A perforated interval. Its top is the end nearer to the heel.
   *
   * @param topMd null where the well's course is not known, as are {@code baseMd} and {@code
   *     length}
   * @param zone null for one that lies in none
   * @param open at some time of the plan
   */
  public record Interval(
      @Nullable Double topMd,
      @Nullable Double baseMd,
      @Nullable Double length,
      double topTvd,
      double baseTvd,
      List<Integer> layers,
      @Nullable String zone,
      boolean open) {}
}
