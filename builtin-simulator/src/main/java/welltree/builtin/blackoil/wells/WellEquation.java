package welltree.builtin.blackoil.wells;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import welltree.builtin.blackoil.state.FieldState;
import welltree.builtin.blackoil.state.FluidCell;
import welltree.builtin.wells.CellConnection;
import welltree.builtin.wells.InflowPerformance;
import welltree.builtin.wells.InflowPerformance.OperatingPoint;
import welltree.builtin.wells.InflowPerformance.Restraint;
import welltree.builtin.wells.Mixture;
import welltree.builtin.wells.SurfaceRates;
import welltree.builtin.wells.WellFlow;
import welltree.builtin.wells.WellSegments;
import welltree.builtin.wells.WellSetting;
import welltree.builtin.wells.WellSetting.Duty;
import welltree.engine.units.Units;

/** One well during a run. Its own equation is met exactly, at its cells' present pressures. */
public final class WellEquation {
  /** Weighs in the mobilities where no perforation flows: the flow that 1 Pa would drive. */
  private static final double NOMINAL_DRAWDOWN = 1;

  /** A pressure that creeps towards a well's limit may pass it by this error of the solver. */
  private static final double CREEP = 0.2 * Units.BAR;

  /** A fixed bottom-hole pressure yields this much more readily than the perforations do. */
  private static final double RIGID = 1e6;

  private static final OperatingPoint UNKNOWN =
      new OperatingPoint(Restraint.BLOCKED, Double.NaN, -1);

  private final FieldState field;
  private final double[] depth;
  private WellSetting setting = WellSetting.SHUT;
  private PerforationFlows flows;
  private @Nullable SegmentFlow segments;

  /** The weight of the fluid between the reference depth and each perforation, in Pa. */
  private double[] head = new double[0];

  private double gradient;
  private double[] conductance = new double[0];
  private double @Nullable [] countedShares;
  private double yielding;
  private OperatingPoint point = UNKNOWN;
  private WellboreStorage storage = WellboreStorage.EMPTY;
  private int drainedCell;

  /**
   * Whether it most likely belongs on its pressure limit, and stays there for one more iteration.
   */
  private boolean staysOnLimit;

  /** The rates that the pressure equation expects at the wellhead. */
  private SurfaceRates planned = SurfaceRates.NONE;

  /** The rates that it lets flow from some layers back into others. */
  private SurfaceRates crossflow = SurfaceRates.NONE;

  /** A well that is shut. Takes each cell's depth. */
  public WellEquation(FieldState field, double[] depth) {
    this.field = field;
    this.depth = depth;
    flows = new PerforationFlows(setting.perforations(), field.cells);
  }

  /** This well as it is, in the same field or in a copy. */
  public WellEquation copyIn(FieldState other) {
    WellEquation copy = new WellEquation(other, depth);
    copy.adopt(setting);
    System.arraycopy(flows.flux, 0, copy.flows.flux, 0, head.length);
    copy.head = head.clone();
    copy.point = point;
    copy.planned = planned;
    copy.storage = storage;
    copy.drainedCell = drainedCell;
    return copy;
  }

  public WellSetting setting() {
    return setting;
  }

  /**
   * Takes up a setting, and tells by about how many reservoir m³/s that changes the well's flow.
   */
  public double follow(WellSetting next) {
    boolean same = next.equals(setting);
    staysOnLimit = same && point.restraint() == Restraint.BHP;
    if (same) {
      return 0;
    }
    double before = setting.efficiency() * reservoirRateUnder(setting);
    adopt(next);
    return Math.abs(setting.efficiency() * reservoirRateUnder(setting) - before);
  }

  private void adopt(WellSetting next) {
    WellSetting wanted =
        next.duty() == Duty.SHUT || next.perforations().isEmpty() ? WellSetting.SHUT : next;
    WellSegments pipes = wanted.segments();
    if (wanted.duty() != setting.duty()
        || !wanted.perforations().equals(setting.perforations())
        || !Objects.equals(pipes, setting.segments())) {
      flows = new PerforationFlows(wanted.perforations(), field.cells);
      segments = pipes == null ? null : new SegmentFlow(pipes, wanted.perforations());
      head = new double[flows.flux.length];
      conductance = new double[head.length];
      forget();
    }
    setting = wanted;
  }

  /** Drops all that the well knows of its last flows. */
  public void forget() {
    Arrays.fill(flows.flux, 0);
    point = UNKNOWN;
    countedShares = null;
    planned = SurfaceRates.NONE;
    staysOnLimit = false;
  }

  /** The rates that the well would have under this setting, at its cells' present pressures. */
  public SurfaceRates ratesUnder(WellSetting trial) {
    return trial(trial).planned;
  }

  public InflowPerformance inflowUnder(WellSetting trial) {
    return trial(trial).inflowPerformance();
  }

  private double reservoirRateUnder(WellSetting trial) {
    PerforationFlows found = trial(trial).flows;
    return found.inflow() - found.outflow();
  }

  private WellEquation trial(WellSetting trial) {
    WellEquation well = copyIn(field);
    well.adopt(trial);
    // The first round finds the flows by which the second weighs the fluid.
    for (int round = Double.isNaN(well.point.bhp()) ? 0 : 1;
        round < 2 && well.head.length > 0;
        round++) {
      well.weigh();
      BlackOilInflow inflow = well.inflowPerformance();
      well.runAt(inflow.operate(trial.rateLimits()), inflow, trial.crossflow());
    }
    return well;
  }

  /** Weighs the fluid in the well: above each perforation, what has last come in at it or below. */
  public void weigh() {
    if (segments != null) {
      gradient = segments.weigh(field, depth, setting, flows.flux, point.bhp(), head);
      return;
    }
    SurfaceRates mixture = SurfaceRates.NONE;
    for (int k = head.length - 1; k >= 0; k--) {
      CellConnection perforation = setting.perforations().get(k);
      FluidCell cell = flows.cells[k];
      double nominal = NOMINAL_DRAWDOWN * perforation.factor() * cell.totalMobility();
      mixture =
          mixture.plus(
              BlackOilInflow.content(setting.duty(), cell).times(Math.max(flows.flux[k], nominal)));
      double pressure =
          Double.isNaN(point.bhp())
              ? cell.pressure
              : point.bhp() + (head[k] + (k == 0 ? 0 : head[k - 1])) / 2;
      double density =
          Mixture.of(
                  mixture, field.fluids(perforation.cell()), Math.max(pressure, Units.ATMOSPHERE))
              .density();
      double above =
          k == 0 ? setting.referenceDepth() : depth[setting.perforations().get(k - 1).cell()];
      gradient = Double.isFinite(density) ? Units.STANDARD_GRAVITY * density : 0;
      head[k] = gradient * (depth[perforation.cell()] - above);
    }
    for (int k = 1; k < head.length; k++) {
      head[k] += head[k - 1];
    }
  }

  /**
   * Finds the well's flows, and adds those of a step of {@code seconds} to its cells.
   *
   * @param guessed whether the cells' pressures are a first guess, and no answer to the last flows
   * @return whether the well runs as these pressures call for
   */
  public boolean flowInto(double seconds, boolean guessed) {
    if (head.length == 0) {
      return true;
    }
    BlackOilInflow inflow = inflowPerformance();
    OperatingPoint found =
        inflow.operate(
            setting.duty() == Duty.PRODUCE
                ? storage.limitsOnDraw(setting.rateLimits(), seconds * setting.efficiency())
                : setting.rateLimits());
    // Going from its full rate to none and back, a well in a stiff reservoir would never settle.
    boolean overshot =
        !guessed
            && found.restraint() == Restraint.BLOCKED
            && point.restraint() == Restraint.RATE
            && isFlowing();
    boolean kept = staysOnLimit && found.restraint() == Restraint.RATE;
    staysOnLimit = overshot;
    runAt(
        overshot ? atPressureLimit() : kept ? point : found,
        inflow,
        overshot || setting.crossflow());

    double flowing = seconds * setting.efficiency();
    flows.draw(flowing, overshot);
    if (!overshot) {
      crossflow = flows.intake().times(1 - liftedShare());
      flows.discharge(
          (setting.duty() == Duty.PRODUCE ? crossflow : crossflow.plus(planned)).times(flowing));
    }
    return !overshot && !kept;
  }

  private BlackOilInflow inflowPerformance() {
    return new BlackOilInflow(setting, flows.cells, head, segments);
  }

  private void runAt(OperatingPoint chosen, BlackOilInflow inflow, boolean bothWays) {
    point = chosen;
    planned = inflow.rates(point);
    double lift = point.restraint() == Restraint.THP ? inflow.liftResistance(point.bhp()) : 0;
    System.arraycopy(inflow.fluxes(point.bhp(), bothWays), 0, flows.flux, 0, head.length);
    if (!isFlowing()
        && point.restraint() != Restraint.BHP
        && (flows.inflow() == 0 || flows.outflow() == 0)) {
      // Rounding alone has left this flow, which has nowhere to go.
      Arrays.fill(flows.flux, 0);
    }
    double total = 0;
    for (int k = 0; k < head.length; k++) {
      conductance[k] = bothWays || flows.flux[k] != 0 ? inflow.conductance(k) : 0;
      total += conductance[k];
    }
    countedShares =
        point.limit() >= 0 && setting.duty() == Duty.PRODUCE && isFlowing()
            ? inflow.countedShares(
                setting.rateLimits().get(point.limit()), flows.cells, conductance)
            : null;
    yielding =
        switch (point.restraint()) {
          case RATE, STOPPED, BLOCKED -> 0;
          case BHP, THP -> 1 / Math.max(lift + inflow.sharedResistance(total), 1 / (RIGID * total));
        };
  }

  private OperatingPoint atPressureLimit() {
    ToDoubleFunction<SurfaceRates> lift = setting.bhpAtThpLimit();
    double limit = setting.bhpLimit();
    double lifted = lift == null ? limit : lift.applyAsDouble(planned);
    double bhp = setting.duty() == Duty.PRODUCE ? Math.max(lifted, limit) : Math.min(lifted, limit);
    return new OperatingPoint(Restraint.BHP, bhp, -1);
  }

  private boolean hasStalled() {
    double shortfall =
        (setting.duty() == Duty.PRODUCE ? 1 : -1) * (setting.bhpLimit() - point.bhp());
    return point.restraint() == Restraint.BLOCKED && !(shortfall >= 0 && shortfall < CREEP);
  }

  private boolean isFlowing() {
    return !planned.equals(SurfaceRates.NONE);
  }

  /** The share of the intake that reaches the surface. */
  private double liftedShare() {
    return setting.duty() == Duty.PRODUCE && isFlowing() ? 1 - flows.outflow() / flows.inflow() : 0;
  }

  private SurfaceRates rates() {
    return setting.duty() == Duty.PRODUCE ? flows.intake().times(liftedShare()) : planned;
  }

  /** The reservoir m³/s through all perforations, over time. */
  public double throughput() {
    return (flows.inflow() + flows.outflow()) * setting.efficiency();
  }

  /** The m³/s by which perforation k's flow changes for 1 Pa, over time. */
  public double conductance(int k) {
    return conductance[k] * setting.efficiency();
  }

  /** The share of that change which the well's rate limit counts, and so makes up for elsewhere. */
  public double countedShare(int k) {
    return countedShares == null ? 1 : countedShares[k];
  }

  /** The m³/s more that the wellhead passes for 1 Pa more at the bottom, over time. */
  public double yielding() {
    return yielding * setting.efficiency();
  }

  /**
   * About the reservoir m³/s by which transport has changed the well's rates from those planned.
   */
  public double drift() {
    SurfaceRates change = inReservoir(rates().minus(planned));
    return Math.abs(change.water()) + Math.abs(change.oil()) + Math.abs(change.gas());
  }

  /** The reservoir m³/s of that which are oil. */
  public double oilDrift() {
    return Math.abs(inReservoir(rates().minus(planned)).oil());
  }

  /** Counts the oil that it has not delivered to a cell that it came from. */
  public void addStoredOilTo(double[] byCell) {
    byCell[drainedCell] += stored().oil();
  }

  /** The surface volumes that it has drawn from the reservoir and not delivered. */
  public SurfaceRates stored() {
    return storage.volumes();
  }

  /** The surface m³/s of gas that it produces, over time. */
  public double producedGas() {
    return head.length > 0 && setting.duty() == Duty.PRODUCE
        ? rates().gas() * setting.efficiency()
        : 0;
  }

  /** About the reservoir m³/s of each phase at the wellhead, over time. */
  public SurfaceRates reservoirRates() {
    return inReservoir(rates());
  }

  /** Each phase's volume over time, by the fluids of the first cell. */
  private SurfaceRates inReservoir(SurfaceRates rates) {
    if (head.length == 0) {
      return SurfaceRates.NONE;
    }
    FluidCell cell = flows.cells[0];
    return new SurfaceRates(
            rates.oil() / cell.oilShrinkage,
            rates.water() / cell.waterShrinkage,
            (rates.gas() - cell.rs * rates.oil()) * cell.gasVolumeFactor)
        .times(setting.efficiency());
  }

  /** Ends a step, once transport is done, and tells what the well did in it. */
  public WellFlow endStep(double seconds) {
    if (head.length == 0) {
      return new WellFlow(SurfaceRates.NONE, 0, false);
    }
    SurfaceRates rates = rates();
    SurfaceRates unplanned = flows.intake().times(1 - liftedShare()).minus(crossflow);
    flows.discharge(unplanned.times(seconds * setting.efficiency()));
    SurfaceRates delivered =
        setting.duty() != Duty.PRODUCE
            ? rates
            : storage.delivered(
                rates,
                setting.rateLimits(),
                point.restraint() == Restraint.RATE,
                seconds * setting.efficiency());
    drainedCell = setting.perforations().get(0).cell();
    storage = storage.plus(rates.minus(delivered).times(seconds * setting.efficiency()));
    return new WellFlow(delivered, gradient, hasStalled());
  }
}
