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
      new WellSetting(Duty.SHUT, List.of(), 0, false, List.of(), 0, null, 1, null);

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

  public WellSetting with(List<CellConnection> open, List<RateLimit> limits) {
    return new WellSetting(
        duty,
        open,
        referenceDepth,
        crossflow,
        limits,
        bhpLimit,
        bhpAtThpLimit,
        efficiency,
        segments);
  }

  public WellSetting withBhpLimit(double pressure) {
    return new WellSetting(
        duty,
        perforations,
        referenceDepth,
        crossflow,
        rateLimits,
        pressure,
        bhpAtThpLimit,
        efficiency,
        segments);
  }

  /** The same well on its pressure limits alone. */
  public WellSetting unchoked() {
    return with(perforations, List.of());
  }

  /**
   * Whether it stands still by design. A limit of zero on a phase that it lacks does not stop it.
   */
  public boolean isIdle(SurfaceRates rates) {
    return rates.liquid() + rates.gas() == 0
        && (duty == Duty.SHUT || rateLimits.stream().anyMatch(limit -> limit.most() == 0));
  }
}
