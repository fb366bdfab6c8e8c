package welltree.builtin.blackoil.wells;

import java.util.ArrayList;
import java.util.List;
import welltree.builtin.blackoil.state.FieldState;
import welltree.builtin.blackoil.state.FluidCell;
import welltree.builtin.blackoil.wells.InflowPerformance.OperatingPoint;
import welltree.builtin.blackoil.wells.InflowPerformance.Restraint;
import welltree.builtin.wells.RateLimit;
import welltree.builtin.wells.SurfaceRates;
import welltree.builtin.wells.WellFlow;
import welltree.builtin.wells.WellSetting;
import welltree.builtin.wells.WellSetting.Duty;
import welltree.engine.units.Units;

/**
 * One well during a run. Its own equation is met exactly at the cells' present pressures. Transport
 * then changes what its reservoir flow carries, so the next step makes up for a rate that was missed.
 */
public final class WellEquation {
  /** A step's rate limit is moved by at most this share to make up for earlier steps. */
  private static final double MOST_MAKE_UP = 0.1;

  /** Weighs in the mobilities where no perforation flows: the flow that 1 Pa would drive. */
  private static final double NOMINAL_DRAWDOWN = 1;

  /** A fixed bottom-hole pressure yields this much more readily than the perforations do. */
  private static final double RIGID = 1e6;

  private final FieldState field;
  private WellSetting setting = WellSetting.SHUT;
  private double[] head = new double[0];

  /** Reservoir m³/s into the well, while it flows. */
  private double[] flux = new double[0];

  private double[] conductance = new double[0];
  private OperatingPoint point = new OperatingPoint(Restraint.BLOCKED, Double.NaN, -1);
  private double gradient;
  private double yielding;

  /** The rates that the pressure equation expects at the wellhead. */
  private SurfaceRates planned = SurfaceRates.NONE;

  /** The rates that it lets flow from some layers back into others. */
  private SurfaceRates crossflow = SurfaceRates.NONE;

  /** The volume by which the well is behind the rate limit that has held it back. */
  private RateLimit arrears = new RateLimit(0, 0, 0, 0);

  public WellEquation(FieldState field) {
    this.field = field;
  }

  /** This well as it is, in another copy of the field. */
  public WellEquation copyIn(FieldState other) {
    WellEquation copy = new WellEquation(other);
    copy.follow(setting);
    copy.head = head.clone();
    copy.flux = flux.clone();
    copy.point = point;
    copy.gradient = gradient;
    copy.planned = planned;
    copy.arrears = arrears;
    return copy;
  }

  /** Takes up a setting. */
  public void follow(WellSetting next) {
    WellSetting wanted = next.duty() == Duty.SHUT || next.perforations().isEmpty() ? WellSetting.SHUT : next;
    if (wanted.duty() != setting.duty() || !wanted.perforations().equals(setting.perforations())) {
      int count = wanted.perforations().size();
      head = new double[count];
      flux = new double[count];
      conductance = new double[count];
      point = new OperatingPoint(Restraint.BLOCKED, Double.NaN, -1);
      planned = SurfaceRates.NONE;
      arrears = new RateLimit(0, 0, 0, 0);
    }
    setting = wanted;
  }

  public WellSetting setting() {
    return setting;
  }

  /** The rates that the well would have now under this setting, at its cells' present pressures. */
  public SurfaceRates ratesUnder(WellSetting trial, double[] depth) {
    WellEquation well = copyIn(field);
    well.follow(trial);
    if (well.flux.length == 0) {
      return SurfaceRates.NONE;
    }
    well.weigh(depth);
    InflowPerformance inflow = new InflowPerformance(trial, field.cells, well.head);
    OperatingPoint found = inflow.operate(trial.rateLimits());
    return found.restraint() == Restraint.BLOCKED ? SurfaceRates.NONE : inflow.rates(found.bhp());
  }

  /** Weighs the fluid in the well: above each perforation, what has last come in at it or below. */
  public void weigh(double[] depth) {
    SurfaceRates mixture =
        switch (setting.duty()) {
          case INJECT_WATER -> new SurfaceRates(0, 1, 0);
          case INJECT_GAS -> new SurfaceRates(0, 0, 1);
          case PRODUCE, SHUT -> SurfaceRates.NONE;
        };
    for (int k = flux.length - 1; k >= 0; k--) {
      FluidCell cell = cell(k);
      if (setting.duty() == Duty.PRODUCE) {
        double nominal = NOMINAL_DRAWDOWN * setting.perforations().get(k).factor() * cell.totalMobility();
        mixture = mixture.plus(InflowPerformance.mobileContent(cell).times(Math.max(flux[k], nominal)));
      }
      double above = k == 0 ? 0 : head[k - 1];
      double pressure = Double.isNaN(point.bhp()) ? cell.pressure : point.bhp() + (above + head[k]) / 2;
      double density =
          field
              .fluids(index(k))
              .mixtureDensity(Math.max(pressure, Units.ATMOSPHERE), mixture.oil(), mixture.water(), mixture.gas());
      gradient = Double.isFinite(density) ? Units.STANDARD_GRAVITY * density : 0;
      head[k] = gradient * (depth[index(k)] - (k == 0 ? setting.referenceDepth() : depth[index(k - 1)]));
    }
    for (int k = 1; k < head.length; k++) {
      head[k] += head[k - 1];
    }
  }

  /**
   * Finds the well's flows, and adds those of a step of {@code seconds} to its cells.
   *
   * @param fresh whether the cells' pressures owe nothing to this step's last flows
   * @return whether the well runs as these pressures call for
   */
  public boolean flowInto(double seconds, boolean fresh) {
    if (flux.length == 0) {
      return true;
    }
    InflowPerformance inflow = new InflowPerformance(setting, field.cells, head);
    OperatingPoint found = inflow.operate(limitsWithArrears(seconds));
    // Going from its full rate to none and back, a well in a stiff reservoir would never settle.
    boolean overshot =
        !fresh
            && found.restraint() == Restraint.BLOCKED
            && point.restraint() == Restraint.RATE
            && !planned.equals(SurfaceRates.NONE);
    point = overshot ? new OperatingPoint(Restraint.BHP, overshotBhp(), -1) : found;
    boolean still = point.restraint() == Restraint.BLOCKED || isStopped();
    planned = still ? SurfaceRates.NONE : inflow.rates(point.bhp());
    double total = 0;
    for (int k = 0; k < flux.length; k++) {
      boolean open = overshot || inflow.isOpen(k, point.bhp());
      conductance[k] = open ? inflow.conductance(k) : 0;
      flux[k] = open ? inflow.freeFlux(k, point.bhp()) : 0;
      total += conductance[k];
    }
    yielding =
        switch (point.restraint()) {
          case RATE, BLOCKED -> 0;
          case BHP -> RIGID * total;
          case THP -> 1 / Math.max(inflow.liftResistance(point.bhp()), 1 / (RIGID * total));
        };
    addFlows(inflow, seconds * setting.efficiency(), overshot);
    return !overshot;
  }

  private double overshotBhp() {
    var lift = setting.bhpAtThpLimit();
    double lifted = lift == null ? setting.bhpLimit() : lift.applyAsDouble(planned);
    return setting.duty() == Duty.PRODUCE
        ? Math.max(lifted, setting.bhpLimit())
        : Math.min(lifted, setting.bhpLimit());
  }

  private boolean isStopped() {
    return point.limit() >= 0 && setting.rateLimits().get(point.limit()).most() <= 0;
  }

  private List<RateLimit> limitsWithArrears(double seconds) {
    List<RateLimit> limits = new ArrayList<>();
    for (RateLimit limit : setting.rateLimits()) {
      double most = limit.most();
      double bound = MOST_MAKE_UP * most;
      double extra = owes(limit) ? Math.max(-bound, Math.min(bound, arrears.most() / seconds)) : 0;
      limits.add(new RateLimit(limit.oilWeight(), limit.waterWeight(), limit.gasWeight(), most + extra));
    }
    return limits;
  }

  /** Whether the arrears are of this limit's kind. A reservoir rate's weights vary from step to step. */
  private boolean owes(RateLimit limit) {
    return (limit.oilWeight() == 0) == (arrears.oilWeight() == 0)
        && (limit.waterWeight() == 0) == (arrears.waterWeight() == 0)
        && (limit.gasWeight() == 0) == (arrears.gasWeight() == 0);
  }

  private void addFlows(InflowPerformance inflow, double seconds, boolean overshot) {
    for (int k = 0; k < flux.length; k++) {
      if (flux[k] > 0 || overshot) {
        FluidCell cell = cell(k);
        double share = seconds * flux[k] / cell.totalMobility();
        cell.waterOutflow += share * cell.waterMobility;
        cell.oilOutflow += share * cell.oilMobility;
        cell.gasOutflow += share * cell.gasMobility;
        cell.wellOutflow += seconds * flux[k];
      }
    }
    if (overshot) {
      return;
    }
    crossflow = intake().times(1 - liftedShare());
    discharge(crossflow.times(seconds));
    if (setting.duty() != Duty.PRODUCE && !planned.equals(SurfaceRates.NONE)) {
      double fromSurface = 1 - flow(1) / flow(-1);
      for (int k = 0; k < flux.length; k++) {
        add(cell(k), inflow.content(k).times(seconds * fromSurface * Math.max(-flux[k], 0)));
      }
    }
  }

  /** The rates that come in from the cells, as they are now. */
  private SurfaceRates intake() {
    SurfaceRates sum = SurfaceRates.NONE;
    for (int k = 0; k < flux.length; k++) {
      if (flux[k] > 0) {
        sum = sum.plus(InflowPerformance.mobileContent(cell(k)).times(flux[k] * cell(k).fill));
      }
    }
    return sum;
  }

  /** The share of the intake that reaches the surface. */
  private double liftedShare() {
    boolean lifting = setting.duty() == Duty.PRODUCE && !planned.equals(SurfaceRates.NONE);
    return flow(-1) == 0 ? 1 : lifting ? 1 - flow(-1) / flow(1) : 0;
  }

  /** Shares surface volumes among the cells that the well flows into. */
  private void discharge(SurfaceRates volumes) {
    double outflow = flow(-1);
    for (int k = 0; k < flux.length; k++) {
      if (flux[k] < 0) {
        add(cell(k), volumes.times(-flux[k] / outflow));
      }
    }
  }

  /** The reservoir m³/s into the well for +1, and out of it for −1. */
  private double flow(int way) {
    double sum = 0;
    for (double each : flux) {
      sum += Math.max(way * each, 0);
    }
    return sum;
  }

  /** The reservoir m³/s through all perforations, over time. */
  public double throughput() {
    return (flow(1) + flow(-1)) * setting.efficiency();
  }

  /** The m³/s by which perforation k's flow changes for 1 Pa, over time. */
  public double conductance(int k) {
    return conductance[k] * setting.efficiency();
  }

  /** The m³/s more that the wellhead passes for 1 Pa more at the bottom, over time. */
  public double yielding() {
    return yielding * setting.efficiency();
  }

  /** About the reservoir m³/s by which transport has changed the well's rates from those planned. */
  public double drift() {
    if (setting.duty() != Duty.PRODUCE) {
      return 0;
    }
    SurfaceRates change = produced().plus(planned.times(-1));
    FluidCell cell = cell(0);
    return setting.efficiency()
        * (Math.abs(change.water())
            + Math.abs(change.oil()) / cell.oilShrinkage
            + Math.abs(change.gas() - cell.rs * change.oil()) * cell.gasVolumeFactor);
  }

  private SurfaceRates produced() {
    return intake().times(liftedShare());
  }

  /** Ends a step, once transport is done, and tells what the well did in it. */
  public WellFlow endStep(double seconds) {
    if (flux.length == 0) {
      return new WellFlow(SurfaceRates.NONE, 0, 0, false);
    }
    SurfaceRates rates = setting.duty() == Duty.PRODUCE ? produced() : planned;
    SurfaceRates unplanned = intake().times(1 - liftedShare()).plus(crossflow.times(-1));
    discharge(unplanned.times(seconds * setting.efficiency()));
    RateLimit held = point.limit() < 0 ? new RateLimit(0, 0, 0, 0) : setting.rateLimits().get(point.limit());
    double behind = (owes(held) ? arrears.most() : 0) + (held.most() - held.of(rates)) * seconds;
    arrears = new RateLimit(held.oilWeight(), held.waterWeight(), held.gasWeight(), behind);
    return new WellFlow(rates, point.bhp(), gradient, point.restraint() == Restraint.BLOCKED);
  }

  private static void add(FluidCell cell, SurfaceRates volumes) {
    cell.oil += volumes.oil();
    cell.water += volumes.water();
    cell.gas += volumes.gas();
  }

  private int index(int k) {
    return setting.perforations().get(k).cell();
  }

  private FluidCell cell(int k) {
    return field.cells[index(k)];
  }
}
