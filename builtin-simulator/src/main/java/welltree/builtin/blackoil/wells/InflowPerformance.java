package welltree.builtin.blackoil.wells;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import welltree.builtin.blackoil.state.FluidCell;
import welltree.builtin.wells.RateLimit;
import welltree.builtin.wells.SurfaceRates;
import welltree.builtin.wells.WellSetting;
import welltree.builtin.wells.WellSetting.Duty;

/**
 * A well's rates by its bottom-hole pressure, with its cells as they are. Perforation k takes in
 * WIₖ λₖ (pₖ − headₖ − bhp) of reservoir volume, with λ the cell's total mobility. Where that is
 * negative, the well's mixture flows out.
 */
final class InflowPerformance {
  private static final int MOST_ITERATIONS = 40;

  /** A root is found when the function is down to this share of its range. */
  private static final double ROOT_TOLERANCE = 1e-10;

  /** A lift curve may cross the inflow twice, so the crossing is sought in this many parts. */
  private static final int LIFT_INTERVALS = 24;

  /** From this share of a well's conductance on, gas that its limit does not count matters. */
  private static final double MUCH_GAS = 0.4;

  /** What holds a well back. */
  enum Restraint {
    /** A rate limit, which may be zero. */
    RATE,
    BHP,
    THP,
    /** It cannot flow at its pressure limits. */
    BLOCKED
  }

  /** Where a well runs. {@code limit} counts among its rate limits, and is −1 if none binds. */
  record OperatingPoint(Restraint restraint, double bhp, int limit) {}

  private final WellSetting setting;

  /** +1 for a producer, −1 for an injector. */
  private final double sign;

  /** The bottom-hole pressure at which each perforation is at rest. */
  private final double[] rest;

  private final double[] conductance;
  private final double[] flux;
  private final @Nullable SegmentFlow segments;

  /**
   * The surface volumes in one reservoir m³ of what each perforation passes when it does its duty.
   */
  private final SurfaceRates[] content;

  /** Takes the cell of each perforation, and the weight of the fluid above it. */
  InflowPerformance(
      WellSetting setting, FluidCell[] cells, double[] head, @Nullable SegmentFlow segments) {
    this.setting = setting;
    this.segments = segments;
    flux = new double[head.length];
    sign = setting.duty() == Duty.PRODUCE ? 1 : -1;
    rest = new double[head.length];
    conductance = new double[head.length];
    content = new SurfaceRates[head.length];
    for (int k = 0; k < head.length; k++) {
      FluidCell cell = cells[k];
      rest[k] = cell.pressure - head[k];
      conductance[k] = setting.perforations().get(k).factor() * cell.totalMobility();
      content[k] = content(setting.duty(), cell);
    }
  }

  static SurfaceRates content(Duty duty, FluidCell cell) {
    return switch (duty) {
      case INJECT_WATER -> new SurfaceRates(0, cell.waterShrinkage, 0);
      case INJECT_GAS -> new SurfaceRates(0, 0, cell.gasShrinkage);
      case PRODUCE, SHUT -> mobileContent(cell);
    };
  }

  /** The surface volumes in one reservoir m³ of what flows out of a cell. */
  static SurfaceRates mobileContent(FluidCell cell) {
    double scale = 1 / cell.totalMobility();
    double liquid = scale * cell.oilMobility * cell.oilShrinkage;
    double free = scale * cell.gasMobility * cell.gasShrinkage;
    return new SurfaceRates(
        liquid + cell.rv * free,
        scale * cell.waterMobility * cell.waterShrinkage,
        free + cell.rs * liquid);
  }

  /**
   * The reservoir m³/s that each perforation takes in. The next call overwrites them.
   *
   * @param bothWays whether a perforation may flow against the well's duty
   */
  double[] fluxes(double bhp, boolean bothWays) {
    if (segments != null) {
      segments.solve(rest, conductance, bhp, bothWays ? 0 : sign, flux);
      return flux;
    }
    for (int k = 0; k < flux.length; k++) {
      flux[k] = bothWays || sign * (rest[k] - bhp) > 0 ? conductance[k] * (rest[k] - bhp) : 0;
    }
    return flux;
  }

  /** The slope of perforation k's flow along its cell's pressure, near the fluxes last found. */
  double conductance(int k) {
    return segments == null
        ? conductance[k]
        : conductance[k] / (1 + conductance[k] * segments.ownResistance(k));
  }

  /**
   * The Pa for each further reservoir m³/s that the segments add to perforations of this
   * conductance.
   */
  double sharedResistance(double total) {
    return segments == null ? 0 : Math.max(0, 1 / segments.conductance() - 1 / total);
  }

  /**
   * How much a reservoir m³ from each perforation counts towards a limit, as a share of the most
   * that any does. Null if the shares may all be taken as 1: unless the well draws much free gas
   * that the limit does not count, Newton's method does not need them.
   *
   * @param open the conductance of each perforation that flows, and 0 for the others
   */
  double @Nullable [] countedShares(RateLimit limit, FluidCell[] cells, double[] open) {
    double most = 0;
    for (int k = 0; k < open.length; k++) {
      most = open[k] > 0 ? Math.max(most, limit.of(content[k])) : most;
    }
    double[] shares = new double[open.length];
    double total = 0;
    double uncountedGas = 0;
    for (int k = 0; k < open.length && most > 0; k++) {
      shares[k] = Math.min(1, limit.of(content[k]) / most);
      total += open[k];
      uncountedGas += open[k] * (1 - shares[k]) * cells[k].gasMobility / cells[k].totalMobility();
    }
    return uncountedGas > MUCH_GAS * total ? shares : null;
  }

  private double netFlux(double bhp) {
    double net = 0;
    for (double each : fluxes(bhp, setting.crossflow())) {
      net += each;
    }
    return net;
  }

  /** The rates at the wellhead. What flows backwards takes its share of the mixture. */
  SurfaceRates rates(double bhp) {
    double oil = 0;
    double water = 0;
    double gas = 0;
    double forward = 0;
    double net = 0;
    fluxes(bhp, setting.crossflow());
    for (int k = 0; k < rest.length; k++) {
      double flow = sign * flux[k];
      net += flow;
      if (flow > 0) {
        forward += flow;
        oil += flow * content[k].oil();
        water += flow * content[k].water();
        gas += flow * content[k].gas();
      }
    }
    return net > 0 ? new SurfaceRates(oil, water, gas).times(net / forward) : SurfaceRates.NONE;
  }

  /** The bottom-hole pressure at which nothing passes the wellhead. */
  double shutInPressure() {
    double lowest = rest[0];
    double highest = rest[0];
    for (double pressure : rest) {
      lowest = Math.min(lowest, pressure);
      highest = Math.max(highest, pressure);
    }
    return setting.crossflow() && netFlux(lowest) > 0
        ? root(this::netFlux, lowest, highest)
        : sign > 0 ? highest : lowest;
  }

  /** The fastest flow within the setting's pressure limits and these rate limits. */
  OperatingPoint operate(List<RateLimit> limits) {
    double shutIn = shutInPressure();
    OperatingPoint blocked = new OperatingPoint(Restraint.BLOCKED, shutIn, -1);
    OperatingPoint point = new OperatingPoint(Restraint.BHP, setting.bhpLimit(), -1);
    if (sign * (shutIn - point.bhp) <= 0) {
      return blocked;
    }
    for (int index = 0; index < limits.size(); index++) {
      RateLimit limit = limits.get(index);
      if (limit.of(rates(point.bhp)) > limit.most()) {
        if (limit.most() <= 0) {
          return new OperatingPoint(Restraint.RATE, shutIn, index);
        }
        double bhp = root(p -> limit.of(rates(p)) - limit.most(), point.bhp, shutIn);
        point = new OperatingPoint(Restraint.RATE, bhp, index);
      }
    }
    ToDoubleFunction<SurfaceRates> lift = setting.bhpAtThpLimit();
    if (lift == null) {
      return point;
    }
    DoubleUnaryOperator lack = p -> sign * (lift.applyAsDouble(rates(p)) - p);
    double beyond = point.bhp;
    if (lack.applyAsDouble(beyond) <= 0) {
      return point;
    }
    for (int part = 1; part < LIFT_INTERVALS; part++) {
      double left = 1 - (double) part / LIFT_INTERVALS;
      double within = shutIn + left * left * (point.bhp - shutIn);
      if (lack.applyAsDouble(within) <= 0) {
        return new OperatingPoint(Restraint.THP, root(lack, beyond, within), -1);
      }
      beyond = within;
    }
    return blocked;
  }

  /** By how many Pa the lift curve holds the well back for each further reservoir m³/s. */
  double liftResistance(double bhp) {
    ToDoubleFunction<SurfaceRates> lift = setting.bhpAtThpLimit();
    double flow = netFlux(bhp);
    double step = 0.01;
    SurfaceRates rates = rates(bhp);
    return lift == null || flow == 0
        ? 0
        : (lift.applyAsDouble(rates.times(1 + step)) - lift.applyAsDouble(rates)) / (step * flow);
  }

  /** The Illinois method, for a function that is positive at one end and not at the other. */
  private static double root(DoubleUnaryOperator function, double positive, double negative) {
    double a = positive;
    double b = negative;
    double fa = function.applyAsDouble(a);
    double fb = function.applyAsDouble(b);
    double tolerance = ROOT_TOLERANCE * (fa - fb);
    for (int iteration = 0; iteration < MOST_ITERATIONS && Math.abs(fb) > tolerance; iteration++) {
      double next = b - fb * (b - a) / (fb - fa);
      double value = function.applyAsDouble(next);
      if (value > 0 == fb > 0) {
        fa /= 2;
      } else {
        a = b;
        fa = fb;
      }
      b = next;
      fb = value;
    }
    return b;
  }
}
