package welltree.builtin.blackoil.solver;

import java.util.Arrays;
import java.util.List;
import welltree.builtin.blackoil.model.BlackOilModel;
import welltree.builtin.blackoil.state.FaceFlows;
import welltree.builtin.blackoil.state.FieldState;
import welltree.builtin.blackoil.state.FluidCell;
import welltree.builtin.blackoil.state.PhaseSplit;
import welltree.builtin.blackoil.state.StepMemory;
import welltree.builtin.blackoil.wells.AquiferInflux;
import welltree.builtin.blackoil.wells.WellEquation;
import welltree.builtin.geometry.Mesh;

/**
 * The pressure equation. With the relative permeabilities as they are, it finds the pressures at
 * which each cell's fluids just fill its pores at the end of a time step:
 *
 * <pre>V(p, M + inflow) − outflow − PV(p) = 0</pre>
 *
 * <p>M are the cell's components at the start of the step, and V is the volume of the phases into
 * which they part. The flows are those of {@link FaceFluxes}, the wells and the aquifers. What one
 * step leaves unbalanced stays in M, and the next makes up for it, so errors do not add up and the
 * tolerance can be loose.
 */
final class VolumeBalance {
  /** The residual's absolute values may sum to this share of what passes the wells. */
  private static final double TOLERANCE = 0.2;

  /** Or to this share of the pore volume, for when the wells are still. */
  private static final double VOLUME_TOLERANCE = 1e-6;

  /** The signed sum is an error in the field's rates, and gets this share of the tolerance. */
  private static final double NET_SHARE = 0.25;

  /**
   * A cell whose residual exceeds this share of its pores and its outflow would get saturations
   * that are wrong by as much. Such excesses get the next constant's share of the tolerance.
   */
  private static final double LOCAL_SHARE = 0.05;

  private static final double OVERRUN_SHARE = 0.1;

  /** A linear solve aims this much lower, which leaves room for what is not linear. */
  private static final double LINEAR_SHARE = 0.4;

  /** Nor does it aim below this share of the residual that it starts from. */
  private static final double LINEAR_REDUCTION = 0.02;

  /** Later updates are ever shorter: they tend to swing across a bubble point or a well's limit. */
  private static final int UPDATES_PER_HALVING = 6;

  private static final int MOST_ITERATIONS = 30;

  private final Mesh mesh;
  private final StepMemory memory;
  private final FluidCell[] cells;
  private final FaceFluxes faces;
  private final List<WellEquation> wells;
  private final List<AquiferInflux> aquifers;
  private final PressureSystem system;
  private final PhaseSplit split = new PhaseSplit();
  private double throughput;
  private double absoluteError;
  private double netError;
  private double localError;

  VolumeBalance(
      BlackOilModel model,
      FieldState field,
      StepMemory memory,
      FaceFlows flows,
      List<WellEquation> wells,
      List<AquiferInflux> aquifers,
      PressureSystem system) {
    this.mesh = model.mesh;
    this.memory = memory;
    this.cells = field.cells;
    this.faces = new FaceFluxes(model, cells, flows);
    this.wells = wells;
    this.aquifers = aquifers;
    this.system = system;
  }

  /** The reservoir volume that passes the wells and the aquifers' inlets in the step. */
  double throughput() {
    return throughput;
  }

  /**
   * Sets the pressures to those at the end of the step that begins at {@code now}, and moves the
   * components accordingly, by Newton's method with a symmetric approximation of the Jacobian.
   *
   * @param negligible a throughput below this need not be resolved more finely than this is
   * @return whether that converged
   */
  boolean solve(double now, double seconds, double negligible) {
    system.beginStep();
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      boolean settled = assemble(now, seconds, iteration);
      double error =
          Math.max(
              Math.max(absoluteError, localError / OVERRUN_SHARE), Math.abs(netError) / NET_SHARE);
      double tolerance =
          TOLERANCE * Math.max(throughput, negligible) + VOLUME_TOLERANCE * mesh.typicalPoreVolume;
      if (!Double.isFinite(error)) {
        break;
      } else if (settled && iteration > 0 && error <= tolerance) {
        return true;
      }
      double aim = Math.max(LINEAR_SHARE * tolerance, LINEAR_REDUCTION * error);
      double[] change = system.solve(Math.scalb(aim, -Math.min(Math.max(0, iteration - 3), 4)));
      update(change, Math.scalb(1.0, -(iteration / UPDATES_PER_HALVING)));
    }
    return false;
  }

  /** Drops the flows of a step that has failed. */
  void forget() {
    faces.forget();
    wells.forEach(WellEquation::forget);
  }

  private boolean assemble(double now, double seconds, int iteration) {
    memory.clearFlows();
    Arrays.fill(system.matrix.storage, 0);
    Arrays.fill(system.residual, 0);
    faces.assemble(seconds, system.matrix.conductance, system.residual);
    boolean settled = true;
    throughput = 0;
    for (int index = 0; index < wells.size(); index++) {
      WellEquation well = wells.get(index);
      if (iteration < 2) {
        well.weigh();
      }
      settled &= well.flowInto(seconds, iteration == 0);
      system.add(index, well, seconds);
      throughput += seconds * well.throughput();
    }
    for (AquiferInflux aquifer : aquifers) {
      aquifer.flowInto(cells, now, seconds, system.matrix.storage);
      throughput += aquifer.throughput();
    }
    assembleCells();
    return settled;
  }

  /** Finds each cell's residual, and then takes its outflow from it. */
  private void assembleCells() {
    double[] residual = system.residual;
    double[] storage = system.matrix.storage;
    double absolute = 0;
    double net = 0;
    double local = 0;
    for (int index = 0; index < cells.length; index++) {
      FluidCell cell = cells[index];
      cell.flash(cell.water, cell.oil, cell.gas, split);
      double excess =
          (split.water - cell.waterOutflow)
              + (split.oil - cell.oilOutflow)
              + (split.gas - cell.gasOutflow)
              - cell.poreVolume;
      residual[index] += excess;
      storage[index] += cell.capacity(split);
      cell.expect(split);
      absolute += Math.abs(excess);
      net += excess;
      double overrun =
          Math.abs(excess)
              - LOCAL_SHARE
                  * (cell.poreVolume + cell.waterOutflow + cell.oilOutflow + cell.gasOutflow);
      if (overrun > 0) {
        local += overrun;
      }
      double liquid = cell.oilOutflow * cell.oilShrinkage;
      double free = cell.gasOutflow * cell.gasShrinkage;
      cell.water -= cell.waterOutflow * cell.waterShrinkage;
      cell.oil -= liquid + free * cell.rv;
      cell.gas -= free + liquid * cell.rs;
    }
    absoluteError = absolute;
    netError = net;
    localError = local;
  }

  private void update(double[] change, double damping) {
    double scale = system.shareOf(change, damping);
    faces.update(change, scale);
    for (int index = 0; index < cells.length; index++) {
      FluidCell cell = cells[index];
      double pressure = cell.pressure + scale * change[index];
      cell.pressure = pressure > 0.3 * cell.pressure ? pressure : 0.3 * cell.pressure;
    }
  }
}
