package welltree.builtin.oilwater.pressure;

import java.util.Arrays;
import welltree.builtin.geometry.Mesh;
import welltree.builtin.linear.Multigrid;
import welltree.builtin.linear.NetworkMatrix;
import welltree.builtin.oilwater.model.OilWaterModel;
import welltree.builtin.oilwater.state.Flows;
import welltree.builtin.oilwater.state.FluidsInPlace;
import welltree.builtin.oilwater.state.PvtState;
import welltree.builtin.oilwater.state.Saturations;
import welltree.builtin.oilwater.state.Upwind;

/**
 * Finds the pressures at which, after a span of time, each cell's fluids just fill its pores:
 *
 * <pre>Σ_phases B(p) (M/Δt − Σ_faces b λ T ΔΦ) − q − PV(p)/Δt = 0</pre>
 *
 * <p>M is the phase's surface volume now, ΔΦ its drop in potential across a face, b λ are taken
 * upstream of that, and q flows into wells. What one solve leaves unbalanced stays in M, and the
 * next makes up for it, so errors do not add up and the tolerance can be loose.
 */
public final class PressureEquation {
  /** The residual's absolute values may sum to this share of the wells' flow. */
  private static final double TOLERANCE = 0.1;

  /** Or to this share of the pore volume per solve, for when the wells are still. */
  private static final double VOLUME_TOLERANCE = 1e-6;

  /** The signed sum is an error in the field's rates, and gets this share of the tolerance. */
  private static final double NET_SHARE = 0.05;

  /** A linear solve aims this much lower, which leaves room for faces whose flow turns round. */
  private static final double LINEAR_SHARE = 0.5;

  /** Later updates are halved: they tend to swing across a face whose two cells differ greatly. */
  private static final int FULL_UPDATES = 6;

  /** Pressures that meet this share of the tolerance as they are need no solve at all. */
  private static final double AT_REST = 0.01;

  private static final int MAX_NEWTON_ITERATIONS = 30;
  private static final int MAX_LINEAR_ITERATIONS = 60;

  private final Mesh mesh;
  private final PvtState conditions;
  private final Saturations saturations;
  private final Flows flows;
  private final Wells wells;
  private final NetworkMatrix jacobian;
  private final Multigrid multigrid;

  private final double[] residual;
  private final double[] update;
  private final double[] pressureBefore;
  private final double[] waterOutflow;
  private final double[] oilOutflow;

  /** The drop in oil pressure across each face at which oil stands still. */
  private final double[] oilThreshold;

  /** The drop at which water does. */
  private final double[] waterThreshold;

  public PressureEquation(
      OilWaterModel model, Wells wells, PvtState conditions, Saturations saturations, Flows flows) {
    this.mesh = model.mesh;
    this.conditions = conditions;
    this.saturations = saturations;
    this.flows = flows;
    this.wells = wells;
    jacobian = new NetworkMatrix(flows.network);
    multigrid = new Multigrid(jacobian, model.hierarchy);

    residual = new double[flows.network.nodes];
    update = new double[residual.length];
    pressureBefore = new double[mesh.cells()];
    waterOutflow = new double[mesh.cells()];
    oilOutflow = new double[mesh.cells()];
    oilThreshold = new double[mesh.faces.edges()];
    waterThreshold = new double[mesh.faces.edges()];
  }

  /**
   * Sets the conditions to those at the end of {@code seconds}, and the flows to those during it,
   * by Newton's method with a symmetric approximation of the Jacobian.
   *
   * @param negligibleFlow flows below this need not be resolved more finely than it is
   * @return false if that did not converge; the pressures are then as before
   */
  public boolean solve(FluidsInPlace contents, double seconds, double negligibleFlow) {
    System.arraycopy(conditions.pressure, 0, pressureBefore, 0, pressureBefore.length);
    wells.updateHeads();
    updateThresholds();
    for (int iteration = 0; iteration < MAX_NEWTON_ITERATIONS; iteration++) {
      assembleFaces();
      assembleCells(contents, seconds);
      boolean settled = wells.assemble(jacobian, residual);
      double error = error();
      double tolerance =
          TOLERANCE * Math.max(wells.throughput(), negligibleFlow)
              + VOLUME_TOLERANCE * mesh.typicalPoreVolume / seconds;
      if (settled
          && error <= (iteration == 0 ? AT_REST : 1) * tolerance
          && conditions.arePhysical()) {
        return true;
      }
      if (!Double.isFinite(error)) {
        break;
      }
      multigrid.factor();
      multigrid.solve(
          residual,
          update,
          linearShare(iteration) * Math.min(tolerance, error),
          MAX_LINEAR_ITERATIONS);
      cancelNetResidual();
      applyUpdate(iteration < FULL_UPDATES ? 1 : 0.5);
    }
    System.arraycopy(pressureBefore, 0, conditions.pressure, 0, pressureBefore.length);
    Arrays.fill(flows.flux, 0);
    conditions.update();
    return false;
  }

  /**
   * Wells on the verge of flowing switch back and forth on the error of a loose linear solve, so
   * the solves get tighter when Newton's method is slow.
   */
  private static double linearShare(int iteration) {
    return Math.scalb(LINEAR_SHARE, -2 * Math.min(Math.max(iteration - 1, 0), 7));
  }

  /** Densities stay as they are at the span's start, which keeps the Jacobian symmetric. */
  private void updateThresholds() {
    double[] pc = saturations.capillaryPressure;
    for (int face = 0; face < oilThreshold.length; face++) {
      int i = mesh.faces.from[face];
      int j = mesh.faces.to[face];
      double halfRise = 0.5 * (mesh.depth[i] - mesh.depth[j]);
      oilThreshold[face] = halfRise * (conditions.oilGradient[i] + conditions.oilGradient[j]);
      waterThreshold[face] =
          halfRise * (conditions.waterGradient[i] + conditions.waterGradient[j]) + (pc[i] - pc[j]);
    }
  }

  private void assembleFaces() {
    Arrays.fill(waterOutflow, 0);
    Arrays.fill(oilOutflow, 0);
    for (int face = 0; face < oilThreshold.length; face++) {
      int i = mesh.faces.from[face];
      int j = mesh.faces.to[face];
      double drop = conditions.pressure[i] - conditions.pressure[j];
      double oilDrop = drop - oilThreshold[face];
      double waterDrop = drop - waterThreshold[face];
      int oilSource = Upwind.source(oilDrop, i, j);
      int waterSource = Upwind.source(waterDrop, i, j);
      double oil = mesh.transmissibility[face] * saturations.oilMobility[oilSource];
      double water = mesh.transmissibility[face] * saturations.waterMobility[waterSource];
      jacobian.conductance[face] = oil + water;
      flows.flux[face] = oil * oilDrop + water * waterDrop;
      double oilRate = oil * oilDrop * conditions.oilShrinkage[oilSource];
      double waterRate = water * waterDrop * conditions.waterShrinkage[waterSource];
      oilOutflow[i] += oilRate;
      oilOutflow[j] -= oilRate;
      waterOutflow[i] += waterRate;
      waterOutflow[j] -= waterRate;
    }
  }

  private void assembleCells(FluidsInPlace contents, double seconds) {
    double perSecond = 1 / seconds;
    for (int cell = 0; cell < waterOutflow.length; cell++) {
      double pores = conditions.poreVolume[cell];
      residual[cell] =
          (contents.volume(cell, conditions) - pores) * perSecond
              - waterOutflow[cell] * conditions.waterVolumeFactor[cell]
              - oilOutflow[cell] * conditions.oilVolumeFactor[cell];
      jacobian.storage[cell] = conditions.capacity(cell, saturations.saturation[cell]) * perSecond;
    }
  }

  private double error() {
    double sum = 0;
    for (double value : residual) {
      sum += Math.abs(value);
    }
    return Math.max(sum, Math.abs(netResidual()) / NET_SHARE);
  }

  private double netResidual() {
    double net = 0;
    for (double value : residual) {
      net += value;
    }
    return net;
  }

  /** Shifts the whole update by the one pressure that makes the linear residual sum to zero. */
  private void cancelNetResidual() {
    double net = netResidual();
    double storage = 0;
    for (int cell = 0; cell < flows.cells; cell++) {
      storage += jacobian.storage[cell];
    }
    for (int cell = 0; cell < flows.cells; cell++) {
      update[cell] += net / storage;
    }
  }

  private void applyUpdate(double damping) {
    double[] pressure = conditions.pressure;
    double scale = flows.shareOf(update, damping);
    for (int cell = 0; cell < pressure.length; cell++) {
      pressure[cell] += scale * update[cell];
    }
    conditions.update();
    saturations.updateViscosities();
  }
}
