package welltree.builtin.pressure;

import java.util.Arrays;
import java.util.stream.IntStream;
import welltree.builtin.linear.NetworkMatrix;
import welltree.builtin.model.CompletedWell;
import welltree.builtin.pressure.WellControlState.Control;
import welltree.builtin.state.Flows;
import welltree.builtin.state.PvtState;
import welltree.builtin.state.Saturations;
import welltree.engine.field.Role;
import welltree.engine.simulation.ScheduledWell;

/**
 * One well during a simulation. Perforation k takes in WIₖ λₖ (pₖ − headₖ − bhp) of reservoir
 * volume, with λ the cell's total mobility; where that is negative, the well's mixture flows out.
 */
final class Wellbore {
  /** Weighs in the mobilities where no perforation flows: the flow that 1 Pa would drive. */
  private static final double NOMINAL_DRAWDOWN = 1;

  final WellControlState state;

  private final CompletedWell well;
  private final boolean producer;
  private final double highestLimit;
  private final int index;
  private final int firstEdge;
  private final int[] cells;
  private final double[] head;
  private final boolean[] open;
  private final PvtState conditions;
  private final Saturations saturations;
  private final Flows flows;

  /** The surface rate last found. */
  private double rate;

  Wellbore(
      CompletedWell well,
      int index,
      int firstEdge,
      PvtState conditions,
      Saturations saturations,
      Flows flows) {
    this.well = well;
    this.state = new WellControlState(well.plan());
    this.producer = well.plan().role() == Role.PRODUCER;
    this.highestLimit =
        well.plan().targets().stream().mapToDouble(ScheduledWell.Target::bhp).max().orElse(0);
    this.index = index;
    this.firstEdge = firstEdge;
    this.cells = well.perforations().stream().mapToInt(CompletedWell.Perforation::cell).toArray();
    this.head = new double[cells.length];
    this.open = new boolean[cells.length];
    this.conditions = conditions;
    this.saturations = saturations;
    this.flows = flows;
  }

  /**
   * How far the reservoir flow last found is from what the cells' present mobilities would give.
   */
  double drift() {
    double shrinkage = shrinkage();
    return Math.abs(state.allowedRate(flowAtLimit() * shrinkage) - rate) / shrinkage;
  }

  /** The highest water pressure that this well can ever bring about at a depth. */
  double highestPressure(double depth, double waterGradient) {
    return producer ? 0 : highestLimit + waterGradient * (depth - well.referenceDepth());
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
      double above = k == 0 ? well.referenceDepth() : depth[cells[k - 1]];
      head[k] = weight / volume * (depth[cell] - above);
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
    double shrinkage = shrinkage();
    double rateAtLimit = flowAtLimit() * shrinkage;
    boolean settled = state.switchControl(rateAtLimit);
    rate = state.rate(rateAtLimit);
    boolean sealed = state.isShut() || (state.control() == Control.STOPPED && !well.crossflow());
    Arrays.fill(open, !sealed);
    double bhp = sealed ? state.bhpLimit() : settle(rate / shrinkage);

    boolean floating = !sealed && state.control() != Control.PRESSURE;
    double inflow = 0;
    for (int k = 0; k < cells.length; k++) {
      double conductance = open[k] ? conductance(k) : 0;
      double flux = conductance * drawdown(k, bhp);
      flows.flux[firstEdge + k] = flux;
      inflow += Math.max(flux, 0);
      residual[cells[k]] -= flux;
      jacobian.conductance[firstEdge + k] = floating ? conductance : 0;
      jacobian.storage[cells[k]] += floating ? 0 : conductance;
    }
    residual[flows.cells + index] = 0;
    jacobian.storage[flows.cells + index] = floating ? 0 : 1;
    flows.injection[index] = producer ? 0 : rate;
    flows.liftedShare[index] = producer && inflow > 0 ? Math.min(1, rate / shrinkage / inflow) : 0;
    return settled;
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
      double bhp =
          state.control() == Control.PRESSURE
              ? state.bhpLimit()
              : (potential - sign() * flow) / conductance;
      if (well.crossflow() || !closeBackflow(bhp)) {
        return bhp;
      }
    }
  }

  /** Closes nothing if all would flow backwards: the pressure equation must still feel the well. */
  private boolean closeBackflow(double bhp) {
    int[] backwards =
        IntStream.range(0, cells.length)
            .filter(k -> open[k] && sign() * drawdown(k, bhp) < 0)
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
      double flow = sign() * conductance(k) * drawdown(k, state.bhpLimit());
      net += flow;
      forward += Math.max(flow, 0);
    }
    return well.crossflow() || forward == 0 ? net : forward;
  }

  /** Surface liquid per reservoir volume of what flows in the well. */
  private double shrinkage() {
    if (!producer) {
      return conditions.waterShrinkage[cells[0]];
    }
    double surface = 0;
    double volume = 0;
    for (int k = 0; k < cells.length; k++) {
      int cell = cells[k];
      double share = saturations.waterShare(cell);
      volume += inflow(k);
      surface +=
          inflow(k)
              * (share * conditions.waterShrinkage[cell]
                  + (1 - share) * conditions.oilShrinkage[cell]);
    }
    return surface / volume;
  }

  private double sign() {
    return producer ? 1 : -1;
  }

  private double drawdown(int k, double bhp) {
    return conditions.pressure[cells[k]] - head[k] - bhp;
  }

  private double inflow(int k) {
    return Math.max(flows.flux[firstEdge + k], NOMINAL_DRAWDOWN * conductance(k));
  }

  private double conductance(int k) {
    return well.perforations().get(k).factor()
        * (saturations.waterMobility[cells[k]] + saturations.oilMobility[cells[k]]);
  }
}
