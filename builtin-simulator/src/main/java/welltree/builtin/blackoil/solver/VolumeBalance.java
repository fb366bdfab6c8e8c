package welltree.builtin.blackoil.solver;

import static welltree.builtin.blackoil.state.FaceFlows.DRIVE;
import static welltree.builtin.blackoil.state.FaceFlows.GAS;
import static welltree.builtin.blackoil.state.FaceFlows.GAS_HEAD;
import static welltree.builtin.blackoil.state.FaceFlows.OIL;
import static welltree.builtin.blackoil.state.FaceFlows.OPENING;
import static welltree.builtin.blackoil.state.FaceFlows.STRIDE;
import static welltree.builtin.blackoil.state.FaceFlows.WATER;
import static welltree.builtin.blackoil.state.FaceFlows.WATER_HEAD;

import java.util.Arrays;
import java.util.List;
import welltree.builtin.blackoil.model.BlackOilModel;
import welltree.builtin.blackoil.state.FaceFlows;
import welltree.builtin.blackoil.state.FieldState;
import welltree.builtin.blackoil.state.FluidCell;
import welltree.builtin.blackoil.state.PhaseSplit;
import welltree.builtin.blackoil.wells.AquiferInflux;
import welltree.builtin.blackoil.wells.WellEquation;
import welltree.builtin.model.Mesh;
import welltree.engine.units.Units;

/**
 * The pressure equation. With the relative permeabilities as they are, it finds the pressures at
 * which each cell's fluids just fill its pores at the end of a time step:
 *
 * <pre>V(p, M + inflow) − outflow − PV(p) = 0</pre>
 *
 * <p>M are the cell's components at the start of the step, and V is the volume of the phases into
 * which they part. Each phase crosses a face at T λ ΔΦ, with λ taken upstream of its own potential
 * Φ. What one step leaves unbalanced stays in M, and the next makes up for it, so errors do not add
 * up and the tolerance can be loose.
 */
final class VolumeBalance {
  /** The residual's absolute values may sum to this share of what passes the wells. */
  private static final double TOLERANCE = Tune.of("ptol", 0.1);

  /** Or to this share of the pore volume, for when the wells are still. */
  private static final double VOLUME_TOLERANCE = Tune.of("pvol", 1e-6);

  /** The signed sum is an error in the field's rates, and gets this share of the tolerance. */
  private static final double NET_SHARE = Tune.of("pnet", 0.1);

  /** A linear solve aims this much lower, which leaves room for what is not linear. */
  private static final double LINEAR_SHARE = Tune.of("plin", 0.4);

  /** Nor does it aim below this share of the residual that it starts from. */
  private static final double LINEAR_REDUCTION = Tune.of("pred", 0.02);

  /** Later updates are halved: they tend to swing across a bubble point or a well's limit. */
  private static final int FULL_UPDATES = 6;

  private static final int MOST_ITERATIONS = 20;

  /** An update is scaled down to this, so that wells meet their limits before the tables end. */
  private static final double LARGEST_UPDATE = 100 * Units.BAR;

  private final BlackOilModel model;
  private final Mesh mesh;
  private final FieldState field;
  private final FluidCell[] cells;
  private final double[] faces;
  private final List<WellEquation> wells;
  private final List<AquiferInflux> aquifers;
  private final PressureSystem system;
  private final PhaseSplit split = new PhaseSplit();
  private double throughput;
  private double absoluteError;
  private double netError;

  VolumeBalance(
      BlackOilModel model,
      FieldState field,
      FaceFlows flows,
      List<WellEquation> wells,
      List<AquiferInflux> aquifers) {
    this.model = model;
    this.mesh = model.mesh;
    this.field = field;
    this.cells = field.cells;
    this.faces = flows.values;
    this.wells = wells;
    this.aquifers = aquifers;
    system = new PressureSystem(model);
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
    system.connect(wells);
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      long t0 = Tune.now();
      boolean settled = assemble(now, seconds, iteration);
      Tune.time(0, t0);
      double error = Math.max(absoluteError, Math.abs(netError) / NET_SHARE);
      double tolerance =
          TOLERANCE * Math.max(throughput, negligible) + VOLUME_TOLERANCE * mesh.typicalPoreVolume;
      if (Tune.LOG > 1) System.out.printf("     p%d abs %.3f net %.3f %s%n", iteration, absoluteError / tolerance, netError / NET_SHARE / tolerance, settled);
      if (!Double.isFinite(error)) {
        return false;
      } else if (settled && error <= (iteration == 0 ? Tune.of("prest", 0.3) : 1) * tolerance) {
        return true;
      }
      double aim = Math.max(LINEAR_SHARE * Math.min(tolerance, error), LINEAR_REDUCTION * error);
      t0 = Tune.now();
      update(system.solve(Math.scalb(aim, -Math.max(0, iteration - 3))), iteration < FULL_UPDATES ? 1 : 0.5);
      Tune.time(1, t0);
    }
    return false;
  }

  private boolean assemble(double now, double seconds, int iteration) {
    field.clearFlows();
    Arrays.fill(system.storage(), 0);
    assembleFaces(seconds);
    boolean settled = true;
    throughput = 0;
    for (int index = 0; index < wells.size(); index++) {
      WellEquation well = wells.get(index);
      if (iteration < 2) {
        well.weigh(mesh.depth);
      }
      settled &= well.flowInto(seconds, iteration == 0);
      system.add(index, well, seconds);
      throughput += seconds * well.throughput();
    }
    for (AquiferInflux aquifer : aquifers) {
      aquifer.flowInto(cells, now, seconds, system.storage());
      throughput += aquifer.throughput();
    }
    assembleCells();
    return settled;
  }

  /** Adds each phase's components to the cell downstream, and notes its volume in the one upstream. */
  private void assembleFaces(double seconds) {
    int[] from = mesh.faces.from;
    int[] to = mesh.faces.to;
    double[] conductance = system.conductance();
    for (int face = 0; face < from.length; face++) {
      FluidCell first = cells[from[face]];
      FluidCell second = cells[to[face]];
      double drop = first.pressure - second.pressure;
      double lift = 0.5 * Units.STANDARD_GRAVITY * (mesh.depth[to[face]] - mesh.depth[from[face]]);
      double pcowDrop = first.pcow - second.pcow;
      double pcgoDrop = first.pcgo - second.pcgo;
      double waterDrop = drop - pcowDrop + lift * (first.waterDensity + second.waterDensity);
      double oilDrop = drop + lift * (first.oilDensity + second.oilDensity);
      double gasDrop = drop + pcgoDrop + lift * (first.gasDensity + second.gasDensity);
      double threshold = model.threshold[face];
      if (threshold > 0) {
        waterDrop = beyond(threshold, waterDrop);
        oilDrop = beyond(threshold, oilDrop);
        gasDrop = beyond(threshold, gasDrop);
      }
      double opening = seconds * mesh.transmissibility[face];
      double mobility = 0;
      double drive = 0;
      double water = 0;
      double oil = 0;
      double gas = 0;

      FluidCell source = waterDrop > 0 ? first : second;
      if (source.waterMobility > 0 && (threshold == 0 || waterDrop != 0)) {
        FluidCell sink = waterDrop > 0 ? second : first;
        mobility = source.waterMobility;
        drive = mobility * waterDrop;
        water = opening * drive * source.waterShrinkage;
        source.waterOutflow += Math.abs(opening * drive);
        sink.water += Math.abs(water);
      }
      source = oilDrop > 0 ? first : second;
      if (source.oilMobility > 0 && (threshold == 0 || oilDrop != 0)) {
        FluidCell sink = oilDrop > 0 ? second : first;
        double volume = opening * source.oilMobility * oilDrop;
        mobility += source.oilMobility;
        drive += source.oilMobility * oilDrop;
        oil = volume * source.oilShrinkage;
        gas = oil * source.rs;
        source.oilOutflow += Math.abs(volume);
        sink.oil += Math.abs(oil);
        sink.gas += Math.abs(gas);
      }
      source = gasDrop > 0 ? first : second;
      if (source.gasMobility > 0 && (threshold == 0 || gasDrop != 0)) {
        FluidCell sink = gasDrop > 0 ? second : first;
        double volume = opening * source.gasMobility * gasDrop;
        double free = volume * source.gasShrinkage;
        mobility += source.gasMobility;
        drive += source.gasMobility * gasDrop;
        gas += free;
        oil += free * source.rv;
        source.gasOutflow += Math.abs(volume);
        sink.gas += Math.abs(free);
        sink.oil += Math.abs(free) * source.rv;
      }

      conductance[face] = opening * mobility;
      int at = STRIDE * face;
      faces[at + OPENING] = threshold > 0 && mobility == 0 ? 0 : opening;
      faces[at + DRIVE] = drive;
      faces[at + WATER_HEAD] = waterDrop - oilDrop + pcowDrop;
      faces[at + GAS_HEAD] = gasDrop - oilDrop - pcgoDrop;
      faces[at + WATER] = water;
      faces[at + OIL] = oil;
      faces[at + GAS] = gas;
    }
  }

  /** The part of a drop in potential that exceeds a threshold. */
  private static double beyond(double threshold, double drop) {
    return drop > threshold ? drop - threshold : drop < -threshold ? drop + threshold : 0;
  }

  /** Finds each cell's residual, and then takes its outflow from it. */
  private void assembleCells() {
    double[] residual = system.residual();
    double[] storage = system.storage();
    double absolute = 0;
    double net = 0;
    for (int index = 0; index < cells.length; index++) {
      FluidCell cell = cells[index];
      cell.flash(cell.water, cell.oil, cell.gas, split);
      double excess =
          (split.water - cell.waterOutflow)
              + (split.oil - cell.oilOutflow)
              + (split.gas - cell.gasOutflow)
              - cell.poreVolume;
      residual[index] = excess;
      storage[index] += cell.capacity(split);
      absolute += Math.abs(excess);
      net += excess;
      double liquid = cell.oilOutflow * cell.oilShrinkage;
      double free = cell.gasOutflow * cell.gasShrinkage;
      cell.water -= cell.waterOutflow * cell.waterShrinkage;
      cell.oil -= liquid + free * cell.rv;
      cell.gas -= free + liquid * cell.rs;
    }
    absoluteError = absolute;
    netError = net;
  }

  private void update(double[] change, double damping) {
    double largest = LARGEST_UPDATE;
    for (int index = 0; index < cells.length; index++) {
      if (Math.abs(change[index]) > largest) {
        largest = Math.abs(change[index]);
      }
    }
    double scale = damping * LARGEST_UPDATE / largest;
    for (int index = 0; index < cells.length; index++) {
      FluidCell cell = cells[index];
      double pressure = cell.pressure + scale * change[index];
      cell.pressure = pressure > 0.3 * cell.pressure ? pressure : 0.3 * cell.pressure;
    }
  }
}
