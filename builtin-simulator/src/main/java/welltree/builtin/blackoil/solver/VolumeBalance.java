package welltree.builtin.blackoil.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import welltree.builtin.blackoil.model.Aquifer;
import welltree.builtin.blackoil.model.BlackOilModel;
import welltree.builtin.blackoil.state.FaceFlows;
import welltree.builtin.blackoil.state.FieldState;
import welltree.builtin.blackoil.state.FluidCell;
import welltree.builtin.blackoil.state.PhaseSplit;
import welltree.builtin.blackoil.state.StepMemory;
import welltree.builtin.blackoil.wells.AquiferInflux;
import welltree.builtin.blackoil.wells.WellEquation;
import welltree.builtin.linear.Buckets;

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

  private static final double OVERRUN_SHARE = 0.2;

  /** A linear solve aims this much lower, which leaves room for what is not linear. */
  private static final double LINEAR_SHARE = 0.4;

  /** Nor does it aim below this share of the residual that it starts from. */
  private static final double LINEAR_REDUCTION = 0.02;

  /** Later updates are ever shorter: they tend to swing across a bubble point or a well's limit. */
  private static final int UPDATES_PER_HALVING = 6;

  private static final int MOST_ITERATIONS = 30;

  /** So many cells are assembled at a time, few enough to stay in the processor's cache. */
  private static final int BLOCK = 128;

  private final BlackOilModel model;
  private final StepMemory memory;
  private final SplittingErrors errors;
  private final FluidCell[] cells;
  private final FaceFluxes faces;
  private final List<WellEquation> wells;
  private final List<AquiferInflux> aquifers;
  private final PressureSystem system;
  private final PhaseSplit split = new PhaseSplit();

  /** The cells that a well or an aquifer reaches. */
  private final int[] fed;

  /** The other cells, by the block after which all their faces are assembled. */
  private final Buckets complete;

  private double deferred;
  private double throughput;
  private double absoluteError;
  private double netError;
  private double localError;

  VolumeBalance(
      BlackOilModel model,
      FieldState field,
      StepMemory memory,
      SplittingErrors errors,
      FaceFlows flows,
      List<WellEquation> wells,
      List<AquiferInflux> aquifers,
      PressureSystem system) {
    this.model = model;
    this.memory = memory;
    this.errors = errors;
    this.cells = field.cells;
    this.faces = new FaceFluxes(model, cells, flows);
    this.wells = wells;
    this.aquifers = aquifers;
    this.system = system;
    fed =
        IntStream.concat(
                system.perforatedCells(),
                model.aquifers.stream()
                    .flatMap(each -> each.inlets().stream())
                    .mapToInt(Aquifer.Inlet::cell))
            .distinct()
            .toArray();
    int[] block = IntStream.range(0, cells.length).map(cell -> cell / BLOCK).toArray();
    for (int face = 0; face < model.faces.edges(); face++) {
      block[model.faces.from[face]] = model.faces.to[face] / BLOCK;
    }
    int never = cells.length / BLOCK + 1;
    Arrays.stream(fed).forEach(cell -> block[cell] = never);
    complete = Buckets.of(block, never + 1);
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
    deferred = errors.deferredBy(now, seconds);
    double share = 0;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      assembleReservoir(seconds, share);
      boolean settled = assembleSources(now, seconds, iteration);
      double error =
          Math.max(
              Math.max(absoluteError, localError / OVERRUN_SHARE), Math.abs(netError) / NET_SHARE);
      double tolerance =
          TOLERANCE * model.leeway * Math.max(throughput, negligible)
              + VOLUME_TOLERANCE * model.mesh.typicalPoreVolume;
      if (!Double.isFinite(error)) {
        break;
      } else if (settled && iteration > 0 && error <= tolerance) {
        return true;
      }
      double aim = Math.max(LINEAR_SHARE * tolerance, LINEAR_REDUCTION * error);
      system.solve(Math.scalb(aim, -Math.min(Math.max(0, iteration - 3), 4)));
      share = system.shareOf(system.update, Math.scalb(1.0, -(iteration / UPDATES_PER_HALVING)));
    }
    return false;
  }

  /** Drops the flows of a step that has failed. */
  void forget() {
    faces.forget();
    wells.forEach(WellEquation::forget);
  }

  /**
   * Takes this share of Newton's last step, and assembles the cells and the faces in one pass. A
   * pass for each part would fetch every cell from memory four times.
   */
  private void assembleReservoir(double seconds, double share) {
    Arrays.fill(system.matrix.storage, 0);
    Arrays.fill(system.residual, 0);
    absoluteError = 0;
    netError = 0;
    localError = 0;
    for (int block = 0; block * BLOCK < cells.length; block++) {
      int first = block * BLOCK;
      int end = Math.min(first + BLOCK, cells.length);
      memory.restart(first, end, system.update, share);
      faces.assemble(model.firstFace[first], model.firstFace[end], seconds, share, system);
      balance(complete.members, complete.start[block], complete.start[block + 1]);
    }
  }

  /** Returns whether each well runs as the pressures call for. */
  private boolean assembleSources(double now, double seconds, int iteration) {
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
    balance(fed, 0, fed.length);
    return settled;
  }

  /**
   * Finds the residuals of a range of the listed cells, and then takes their outflows from them.
   */
  private void balance(int[] listed, int first, int end) {
    double[] residual = system.residual;
    double[] storage = system.matrix.storage;
    double absolute = 0;
    double net = 0;
    double local = 0;
    for (int at = first; at < end; at++) {
      int index = listed[at];
      FluidCell cell = cells[index];
      cell.flash(cell.water, cell.oil, cell.gas, split);
      double excess =
          (split.water - cell.waterOutflow)
              + (split.oil - cell.oilOutflow)
              + (split.gas - cell.gasOutflow)
              - cell.poreVolume
              - deferred * errors.inheritedBy(index);
      residual[index] += excess;
      storage[index] += cell.capacity(split);
      cell.expect(split);
      errors.assume(index, cell);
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
    absoluteError += absolute;
    netError += net;
    localError += local;
  }
}
