package welltree.builtin.oilwater.pressure;

import java.util.Arrays;
import welltree.builtin.linear.NetworkMatrix;
import welltree.builtin.oilwater.state.Flows;
import welltree.builtin.oilwater.state.PvtState;
import welltree.builtin.oilwater.state.Saturations;
import welltree.builtin.wells.CellConnection;
import welltree.builtin.wells.InflowPerformance;
import welltree.builtin.wells.InflowPerformance.OperatingPoint;
import welltree.builtin.wells.InflowPerformance.Restraint;
import welltree.builtin.wells.SurfaceRates;
import welltree.builtin.wells.WellFlow;
import welltree.builtin.wells.WellSetting;

/**
 * One well during an oil-water simulation. Its flows are reservoir m³/s, as means over its time on
 * and off stream.
 */
final class Wellbore {
  /** Weighs in the mobilities where no perforation flows: the flow that 1 Pa would drive. */
  private static final double NOMINAL_DRAWDOWN = 1;

  private final int index;
  private final PvtState conditions;
  private final Saturations saturations;
  private final Flows flows;
  private WellSetting setting = WellSetting.SHUT;
  private boolean producer;

  /** Of the setting's perforations. */
  private int[] cells = {};

  private int[] edges = {};
  private double[] head = {};

  /** The fluid's weight, in Pa/m. */
  private double gradient;

  /** As of the last iteration of the pressure solve. */
  private Restraint restraint = Restraint.STOPPED;

  private double flow;

  /** What would flow against the well's duty, were it held at its pressure limit. */
  private double backflow;

  /** From a change of setting until the next iteration of the pressure solve. */
  private boolean settingIsNew;

  /**
   * From a new setting under which the well would flow backwards until the end of the time step.
   */
  private boolean cannotStart;

  Wellbore(int index, PvtState conditions, Saturations saturations, Flows flows) {
    this.index = index;
    this.conditions = conditions;
    this.saturations = saturations;
    this.flows = flows;
  }

  /** Takes up a setting, and tells whether it differs from the last. */
  boolean follow(WellSetting next) {
    if (next.equals(setting)) {
      return false;
    }
    setting = next;
    producer = next.duty() == WellSetting.Duty.PRODUCE;
    cells = next.perforations().stream().mapToInt(CellConnection::cell).toArray();
    edges = Arrays.stream(cells).map(cell -> flows.edgeOf(index, cell)).toArray();
    head = new double[cells.length];
    restraint = Restraint.STOPPED;
    flow = 0;
    backflow = 0;
    settingIsNew = true;
    return true;
  }

  boolean cannotStart() {
    return cannotStart;
  }

  boolean flows() {
    return flow > 0;
  }

  /** Whether the pressure around it has passed its limit, so that it cannot flow. */
  boolean isStalled() {
    return backflow > 0;
  }

  boolean isOnRate() {
    return restraint == Restraint.RATE;
  }

  /** The rates while on stream that the present pressures and mobilities allow. */
  SurfaceRates allowedRates() {
    if (cells.length == 0) {
      return SurfaceRates.NONE;
    }
    InflowPerformance inflow = inflowPerformance();
    return inflow.rates(inflow.operate(setting.rateLimits()));
  }

  /**
   * What it did in the time step that has just ended, in which these volumes passed the wellheads.
   *
   * @param flowError what the pressure solve's own error may amount to. Pressure that creeps
   *     towards a running well's limit must not shut it by that error.
   */
  WellFlow endTimeStep(SurfaceRates[] volumes, double seconds, double flowError) {
    boolean blocked = backflow > (cannotStart ? 0 : flowError);
    cannotStart = false;
    return new WellFlow(
        volumes[index].times(1 / (seconds * setting.efficiency())), gradient, blocked);
  }

  /** How far the flow last found is from what the cells' present mobilities would give. */
  double drift() {
    if (cells.length == 0) {
      return 0;
    }
    InflowPerformance inflow = inflowPerformance();
    return Math.abs(flowAt(inflow.operate(setting.rateLimits()), inflow) - flow);
  }

  /** The flow last found, if the pressure limit set it and the well has this role. */
  double flowOnPressure(boolean asProducer) {
    return producer == asProducer && restraint == Restraint.BHP ? flow : 0;
  }

  /** Weighs the fluid in the well. As in Flow, that is done once a step, from the last inflows. */
  void updateHead(double[] depth) {
    double weight = 0;
    double volume = 0;
    for (int k = cells.length - 1; k >= 0; k--) {
      int cell = cells[k];
      double nominal = NOMINAL_DRAWDOWN * setting.perforations().get(k).factor() * mobility(k);
      double inflow = Math.max(flows.flux[edges[k]], nominal * setting.efficiency());
      double share = producer ? saturations.waterShare(cell) : 1;
      volume += inflow;
      weight +=
          inflow
              * (share * conditions.waterGradient[cell]
                  + (1 - share) * conditions.oilGradient[cell]);
      gradient = weight / volume;
      double above = k == 0 ? setting.referenceDepth() : depth[cells[k - 1]];
      head[k] = gradient * (depth[cell] - above);
    }
    for (int k = 1; k < head.length; k++) {
      head[k] += head[k - 1];
    }
  }

  /**
   * Finds the well's flows at the present cell pressures, and adds them to the pressure equation.
   * The well's own equation is met exactly, so its residual is zero.
   *
   * @return whether it is on the control that these pressures call for
   */
  boolean assemble(NetworkMatrix jacobian, double[] residual) {
    flows.clear(index, flows.flux);
    flows.clear(index, jacobian.conductance);
    residual[flows.cells + index] = 0;
    jacobian.storage[flows.cells + index] = 1;
    flows.injection[index] = 0;
    flows.liftedShare[index] = 0;
    if (cells.length == 0) {
      return true;
    }
    InflowPerformance inflow = inflowPerformance();
    OperatingPoint found = inflow.operate(setting.rateLimits());
    boolean blocked = found.restraint() == Restraint.BLOCKED;
    backflow =
        blocked && !setting.isIdle(SurfaceRates.NONE)
            ? -setting.efficiency() * inflow.flow(setting.bhpLimit(), true)
            : 0;
    cannotStart |= settingIsNew && backflow > 0;
    // A stiff reservoir would swing between full rate and none for ever, so a running well passes
    // through its pressure limit on its way from one to the other.
    boolean swings =
        !settingIsNew
            && (blocked
                ? isOnRate()
                : found.restraint() == Restraint.RATE && restraint == Restraint.BLOCKED);
    settingIsNew = false;
    OperatingPoint point =
        swings ? new OperatingPoint(Restraint.BHP, setting.bhpLimit(), -1) : found;
    restraint = point.restraint();
    flow = flowAt(point, inflow);
    flows.injection[index] = producer ? 0 : setting.efficiency() * inflow.rates(point).water();

    // Where all would flow backwards, the pressure equation must still feel the well.
    boolean bothWays = setting.crossflow() || (swings && blocked);
    double[] flux = inflow.fluxes(point.bhp(), bothWays);
    double intake = 0;
    for (int k = 0; k < cells.length; k++) {
      double conductance =
          bothWays || flux[k] != 0 ? setting.efficiency() * inflow.conductance(k) : 0;
      flows.flux[edges[k]] = setting.efficiency() * flux[k];
      intake += Math.max(flows.flux[edges[k]], 0);
      residual[cells[k]] -= flows.flux[edges[k]];
      if (restraint == Restraint.BHP) {
        jacobian.storage[cells[k]] += conductance;
      } else if (conductance > 0) {
        jacobian.conductance[edges[k]] = conductance;
        jacobian.storage[flows.cells + index] = 0;
      }
    }
    flows.liftedShare[index] = producer && intake > 0 ? Math.min(1, flow / intake) : 0;
    return !swings;
  }

  private double flowAt(OperatingPoint point, InflowPerformance inflow) {
    return point.flows() ? setting.efficiency() * inflow.flow(point.bhp(), setting.crossflow()) : 0;
  }

  InflowPerformance inflowPerformance() {
    return new InflowPerformance(
        setting, k -> conditions.pressure[cells[k]] - head[k], this::mobility, this::content);
  }

  private double mobility(int k) {
    return saturations.waterMobility[cells[k]] + saturations.oilMobility[cells[k]];
  }

  private SurfaceRates content(int k) {
    int cell = cells[k];
    double share = producer ? saturations.waterShare(cell) : 1;
    return new SurfaceRates(
        (1 - share) * conditions.oilShrinkage[cell], share * conditions.waterShrinkage[cell], 0);
  }
}
