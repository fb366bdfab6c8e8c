package welltree.builtin.wells;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import welltree.builtin.wells.WellSetting.Duty;

/**
 * A well's rates by its bottom-hole pressure, with its cells as they are. Perforation k takes in
 * WIₖ λₖ (pₖ − headₖ − bhp) of reservoir volume, with λ the cell's total mobility. Where that is
 * negative, the well's mixture flows out.
 */
public class InflowPerformance {
  private static final int MOST_ITERATIONS = 40;

  /** A root is found when the function is down to this share of its range. */
  private static final double ROOT_TOLERANCE = 1e-10;

  /** A lift curve may cross the inflow twice, so the crossing is sought in this many parts. */
  private static final int LIFT_INTERVALS = 24;

  /** What holds a well back. */
  public enum Restraint {
    RATE,
    /** A rate limit of zero. Layers may still feed one another through the well. */
    STOPPED,
    BHP,
    THP,
    /** It cannot flow at its pressure limits. */
    BLOCKED
  }

  /** Where a well runs. {@code limit} counts among its rate limits, and is −1 if none binds. */
  public record OperatingPoint(Restraint restraint, double bhp, int limit) {
    /** Whether anything passes the wellhead. */
    public boolean flows() {
      return restraint != Restraint.STOPPED && restraint != Restraint.BLOCKED;
    }
  }

  private final WellSetting setting;

  /** +1 for a producer, −1 for an injector. */
  protected final double sign;

  /** The bottom-hole pressure at which each perforation is at rest. */
  protected final double[] rest;

  protected final double[] conductance;
  protected final double[] flux;

  /**
   * The surface volumes in one reservoir m³ of what each perforation passes when it does its duty.
   */
  protected final SurfaceRates[] content;

  /** Takes three functions of a perforation's number. The well needs one perforation or more. */
  public InflowPerformance(
      WellSetting setting,
      IntToDoubleFunction restAt,
      IntToDoubleFunction mobilityAt,
      IntFunction<SurfaceRates> contentAt) {
    this.setting = setting;
    sign = setting.duty() == Duty.PRODUCE ? 1 : -1;
    flux = new double[setting.perforations().size()];
    rest = new double[flux.length];
    conductance = new double[flux.length];
    content = new SurfaceRates[flux.length];
    for (int k = 0; k < flux.length; k++) {
      rest[k] = restAt.applyAsDouble(k);
      conductance[k] = setting.perforations().get(k).factor() * mobilityAt.applyAsDouble(k);
      content[k] = contentAt.apply(k);
    }
  }

  /**
   * The reservoir m³/s that each perforation takes in. The next call overwrites them.
   *
   * @param bothWays whether a perforation may flow against the well's duty
   */
  public double[] fluxes(double bhp, boolean bothWays) {
    for (int k = 0; k < flux.length; k++) {
      flux[k] = bothWays || sign * (rest[k] - bhp) > 0 ? conductance[k] * (rest[k] - bhp) : 0;
    }
    return flux;
  }

  /** The slope of perforation k's flow along its cell's pressure, near the fluxes last found. */
  public double conductance(int k) {
    return conductance[k];
  }

  /** The productivity or injectivity index: the surface m³/s for each Pa of drawdown. */
  public SurfaceRates productivity() {
    SurfaceRates sum = SurfaceRates.NONE;
    for (int k = 0; k < content.length; k++) {
      sum = sum.plus(content[k].times(conductance[k]));
    }
    return sum;
  }

  /** The reservoir m³/s that the well passes in the direction of its duty. */
  public double flow(double bhp, boolean bothWays) {
    double net = 0;
    for (double each : fluxes(bhp, bothWays)) {
      net += each;
    }
    return sign * net;
  }

  public SurfaceRates rates(OperatingPoint point) {
    return point.flows() ? rates(point.bhp) : SurfaceRates.NONE;
  }

  /** The rates at the wellhead. What flows backwards takes its share of the mixture. */
  private SurfaceRates rates(double bhp) {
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
  private double shutInPressure() {
    double lowest = rest[0];
    double highest = rest[0];
    for (double pressure : rest) {
      lowest = Math.min(lowest, pressure);
      highest = Math.max(highest, pressure);
    }
    DoubleUnaryOperator inflow = bhp -> sign * flow(bhp, true);
    return setting.crossflow() && inflow.applyAsDouble(lowest) > 0
        ? root(inflow, lowest, highest)
        : sign > 0 ? highest : lowest;
  }

  /** The fastest flow within the setting's pressure limits and these rate limits. */
  public OperatingPoint operate(List<RateLimit> limits) {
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
          return new OperatingPoint(Restraint.STOPPED, shutIn, index);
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
  public double liftResistance(double bhp) {
    ToDoubleFunction<SurfaceRates> lift = setting.bhpAtThpLimit();
    double flow = sign * flow(bhp, setting.crossflow());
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
