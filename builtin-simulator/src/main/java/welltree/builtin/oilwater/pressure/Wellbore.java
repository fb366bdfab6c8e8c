package welltree.builtin.oilwater.pressure;

import java.util.Arrays;
import java.util.stream.IntStream;
import welltree.builtin.linear.NetworkMatrix;
import welltree.builtin.oilwater.pressure.WellControlState.Control;
import welltree.builtin.oilwater.state.Flows;
import welltree.builtin.oilwater.state.PvtState;
import welltree.builtin.oilwater.state.Saturations;
import welltree.builtin.oilwater.transport.WellVolumes;
import welltree.builtin.wells.CellConnection;
import welltree.builtin.wells.RateLimit;
import welltree.builtin.wells.SurfaceRates;
import welltree.builtin.wells.WellFlow;
import welltree.builtin.wells.WellSetting;

/**
 * One well during a simulation. Perforation k takes in WIₖ λₖ (pₖ − headₖ − bhp) of reservoir
 * volume, with λ the cell's total mobility; where that is negative, the well's mixture flows out.
 * Factors and rates are means over the well's time on and off stream.
 */
final class Wellbore {
  /** Weighs in the mobilities where no perforation flows: the flow that 1 Pa would drive. */
  private static final double NOMINAL_DRAWDOWN = 1;

  final WellControlState state = new WellControlState();

  private final int index;
  private final PvtState conditions;
  private final Saturations saturations;
  private final Flows flows;

  private WellSetting setting = WellSetting.SHUT;
  private boolean producer;

  /** Of the setting's perforations. */
  private int[] cells = {};

  private int[] edges = {};
  private double[] factors = {};
  private double[] head = {};

  /** Without crossflow, a perforation that would flow backwards is closed for the while. */
  private boolean[] open = {};

  /** As last found: the surface rate, the bottom-hole pressure, and the fluid's weight in Pa/m. */
  private double rate;

  private double bhp;
  private double gradient;

  /** What one reservoir m³ of a well's stream holds, in surface m³. */
  private record Mixture(double liquid, double water) {}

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
    factors =
        next.perforations().stream().mapToDouble(one -> one.factor() * next.efficiency()).toArray();
    head = new double[cells.length];
    open = new boolean[cells.length];
    state.noteNewTarget();
    return true;
  }

  /** The rates while on stream that the present pressures and mobilities allow. */
  SurfaceRates allowedRates() {
    Mixture mixture = mixture();
    double liquid = allowedRate(mixture) / setting.efficiency();
    double water = liquid * mixture.water / mixture.liquid;
    return new SurfaceRates(liquid - water, water, 0);
  }

  /** What it did in the time step that has just ended, in which these volumes passed its head. */
  WellFlow endTimeStep(WellVolumes volumes, double seconds, double rateError) {
    SurfaceRates passed =
        new SurfaceRates(volumes.oil[index], volumes.water[index] + volumes.injected[index], 0);
    return new WellFlow(
        passed.times(1 / (seconds * setting.efficiency())),
        bhp,
        gradient,
        state.endTimeStep(rateError));
  }

  /**
   * How far the reservoir flow last found is from what the cells' present mobilities would give.
   */
  double drift() {
    Mixture mixture = mixture();
    return Math.abs(allowedRate(mixture) - rate) / mixture.liquid;
  }

  /** The reservoir flow last found, if the pressure limit set it and the well has this role. */
  double flowOnPressure(boolean asProducer) {
    return producer == asProducer && state.control() == Control.PRESSURE
        ? rate / mixture().liquid
        : 0;
  }

  /** Weighs the fluid in the well. As in Flow, that is done once a step, from the last inflows. */
  void updateHead(double[] depth) {
    double weight = 0;
    double volume = 0;
    for (int k = cells.length - 1; k >= 0; k--) {
      int cell = cells[k];
      double inflow = inflow(k);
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
    Mixture mixture = mixture();
    double targetRate = targetRate(mixture);
    double rateAtLimit = flowAtLimit() * mixture.liquid;
    boolean settled = state.switchControl(targetRate, rateAtLimit);
    rate = state.rate(targetRate, rateAtLimit);
    boolean sealed =
        cells.length == 0 || (state.control() == Control.STOPPED && !setting.crossflow());
    Arrays.fill(open, !sealed);
    bhp = sealed ? setting.bhpLimit() : settle(rate / mixture.liquid);

    Arrays.fill(flows.flux, flows.firstEdge[index], flows.firstEdge[index + 1], 0);
    Arrays.fill(jacobian.conductance, flows.firstEdge[index], flows.firstEdge[index + 1], 0);
    boolean floating = !sealed && state.control() != Control.PRESSURE;
    double inflow = 0;
    for (int k = 0; k < cells.length; k++) {
      double conductance = open[k] ? conductance(k) : 0;
      double flux = conductance * drawdown(k, bhp);
      flows.flux[edges[k]] = flux;
      inflow += Math.max(flux, 0);
      residual[cells[k]] -= flux;
      jacobian.conductance[edges[k]] = floating ? conductance : 0;
      jacobian.storage[cells[k]] += floating ? 0 : conductance;
    }
    residual[flows.cells + index] = 0;
    jacobian.storage[flows.cells + index] = floating ? 0 : 1;
    flows.injection[index] = producer ? 0 : rate;
    flows.liftedShare[index] =
        producer && inflow > 0 ? Math.min(1, rate / mixture.liquid / inflow) : 0;
    return settled;
  }

  private double allowedRate(Mixture mixture) {
    return WellControlState.allowedRate(targetRate(mixture), flowAtLimit() * mixture.liquid);
  }

  /** The surface rate of liquid at which a mixture meets the first of the rate limits. */
  private double targetRate(Mixture mixture) {
    double waterCut = mixture.water / mixture.liquid;
    double target = cells.length == 0 ? 0 : Double.POSITIVE_INFINITY;
    for (RateLimit limit : setting.rateLimits()) {
      double weight = limit.oilWeight() + waterCut * (limit.waterWeight() - limit.oilWeight());
      target =
          Math.min(
              target,
              limit.most() == 0 ? 0 : limit.most() * setting.efficiency() / Math.max(weight, 0));
    }
    return target;
  }

  /**
   * The bottom-hole pressure under the present control, at which the well passes {@code flow} of
   * reservoir volume. Without crossflow, this closes the perforations that would flow backwards.
   */
  private double settle(double flow) {
    while (true) {
      double conductance = 0;
      double potential = 0;
      for (int k = 0; k < cells.length; k++) {
        conductance += open[k] ? conductance(k) : 0;
        potential += open[k] ? conductance(k) * drawdown(k, 0) : 0;
      }
      double pressure =
          state.control() == Control.PRESSURE
              ? setting.bhpLimit()
              : (potential - sign() * flow) / conductance;
      if (setting.crossflow() || !closeBackflow(pressure)) {
        return pressure;
      }
    }
  }

  /** Closes nothing if all would flow backwards: the pressure equation must still feel the well. */
  private boolean closeBackflow(double pressure) {
    int[] backwards =
        IntStream.range(0, cells.length)
            .filter(k -> open[k] && sign() * drawdown(k, pressure) < 0)
            .toArray();
    if (backwards.length == IntStream.range(0, cells.length).filter(k -> open[k]).count()) {
      return false;
    }
    Arrays.stream(backwards).forEach(k -> open[k] = false);
    return backwards.length > 0;
  }

  /**
   * The reservoir volume per second that the well would pass at its pressure limit; negative if
   * that bars it.
   */
  private double flowAtLimit() {
    double net = 0;
    double forward = 0;
    for (int k = 0; k < cells.length; k++) {
      double flow = sign() * conductance(k) * drawdown(k, setting.bhpLimit());
      net += flow;
      forward += Math.max(flow, 0);
    }
    return setting.crossflow() || forward == 0 ? net : forward;
  }

  private Mixture mixture() {
    if (!producer) {
      double shrinkage = cells.length == 0 ? 1 : conditions.waterShrinkage[cells[0]];
      return new Mixture(shrinkage, shrinkage);
    }
    double water = 0;
    double oil = 0;
    double volume = 0;
    for (int k = 0; k < cells.length; k++) {
      int cell = cells[k];
      double share = saturations.waterShare(cell);
      volume += inflow(k);
      water += inflow(k) * share * conditions.waterShrinkage[cell];
      oil += inflow(k) * (1 - share) * conditions.oilShrinkage[cell];
    }
    return new Mixture((water + oil) / volume, water / volume);
  }

  private double sign() {
    return producer ? 1 : -1;
  }

  private double drawdown(int k, double pressure) {
    return conditions.pressure[cells[k]] - head[k] - pressure;
  }

  private double inflow(int k) {
    return Math.max(flows.flux[edges[k]], NOMINAL_DRAWDOWN * conductance(k));
  }

  private double conductance(int k) {
    return factors[k] * (saturations.waterMobility[cells[k]] + saturations.oilMobility[cells[k]]);
  }
}
