package welltree.builtin.wells;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * How a well is to run during a time step. It flows as fast as all its limits allow.
 *
 * @param perforations the open ones, from the heel to the toe
 * @param referenceDepth where its bottom-hole pressure is measured
 * @param crossflow whether a perforation may flow against the well's duty
 * @param bhpLimit the lowest bottom-hole pressure of a producer, the highest of an injector
 * @param bhpAtThpLimit the lift curve at the well's tubing-head limit: the bottom-hole pressure, at
 *     the reference depth, for given rates. Null if it has no such limit.
 * @param efficiency the share of the time for which it flows. Limits apply to the rates while it
 *     does.
 * @param segments null for a well in which only the weight of the fluid counts
 */
public record WellSetting(
    Duty duty,
    List<CellConnection> perforations,
    double referenceDepth,
    boolean crossflow,
    List<RateLimit> rateLimits,
    double bhpLimit,
    @Nullable ToDoubleFunction<SurfaceRates> bhpAtThpLimit,
    double efficiency,
    @Nullable WellSegments segments) {

  public static final WellSetting SHUT =
      new WellSetting(Duty.SHUT, List.of(), 0, false, List.of(), 0, null, 1);

  /** What a well is for. */
  public enum Duty {
    SHUT,
    PRODUCE,
    INJECT_WATER,
    INJECT_GAS
  }

  public WellSetting {
    perforations = List.copyOf(perforations);
    rateLimits = List.copyOf(rateLimits);
  }

  /** A well without segments. */
  public WellSetting(
      Duty duty,
      List<CellConnection> perforations,
      double referenceDepth,
      boolean crossflow,
      List<RateLimit> rateLimits,
      double bhpLimit,
      @Nullable ToDoubleFunction<SurfaceRates> bhpAtThpLimit,
      double efficiency) {
    this(
        duty,
        perforations,
        referenceDepth,
        crossflow,
        rateLimits,
        bhpLimit,
        bhpAtThpLimit,
        efficiency,
        null);
  }
}
