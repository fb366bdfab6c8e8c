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
import welltree.builtin.blackoil.model.BlackOilModel;
import welltree.builtin.blackoil.state.FaceFlows;
import welltree.builtin.blackoil.state.FluidCell;
import welltree.builtin.model.Mesh;
import welltree.engine.units.Units;

/**
 * The faces' part of the pressure equation: Darcy's law, drive = Σ λα ΔΦα over the phases, with
 * each mobility λ taken upstream. A face passes T times its drive.
 *
 * <p>The drive is an unknown of its own, and it decides what is upstream. Between thin cells a few
 * Pa turn a phase round, so Newton's method would take twice as long if the pressures decided.
 */
final class FaceFluxes {
  private final Mesh mesh;
  private final double[] threshold;
  private final FluidCell[] cells;
  private final double[] faces;
  private final double[] drive;

  /** What Darcy's law gives at the present pressures, and its slope along their difference. */
  private final double[] darcy;

  private final float[] mobility;

  /** Whether the last update turned a face's total flow round. */
  private final boolean[] turned;

  FaceFluxes(BlackOilModel model, FluidCell[] cells, FaceFlows flows) {
    this.mesh = model.mesh;
    this.threshold = model.threshold;
    this.cells = cells;
    this.faces = flows.values;
    this.drive = flows.drive;
    darcy = new double[drive.length];
    mobility = new float[drive.length];
    turned = new boolean[drive.length];
  }

  /** Lets the pressures decide each face's next drive. */
  void forget() {
    Arrays.fill(drive, 0);
  }

  /**
   * Adds each phase's components to the cell downstream, and notes its volume in the one upstream.
   *
   * @param residual gets the volumes that would come in besides, if every face obeyed Darcy's law
   */
  void assemble(double seconds, double[] conductance, double[] residual) {
    int[] from = mesh.faces.from;
    int[] to = mesh.faces.to;
    for (int face = 0; face < from.length; face++) {
      int i = from[face];
      int j = to[face];
      FluidCell first = cells[i];
      FluidCell second = cells[j];
      double lift = 0.5 * Units.STANDARD_GRAVITY * (mesh.depth[j] - mesh.depth[i]);
      double oilWeight = lift * (first.oilDensity + second.oilDensity);
      double oilDrop = first.pressure - second.pressure + oilWeight;
      int at = STRIDE * face;
      faces[at + OPENING] = seconds * mesh.transmissibility[face];
      faces[at + WATER_HEAD] = lift * (first.waterDensity + second.waterDensity) - oilWeight;
      faces[at + GAS_HEAD] = lift * (first.gasDensity + second.gasDensity) - oilWeight;
      if (threshold[face] > 0) {
        oilDrop = overcomeThreshold(face, first, second, oilDrop);
      }
      double total =
          first.oilMobility + first.gasMobility + second.oilMobility + second.gasMobility == 0
              ? passWater(face, first, second, oilDrop)
              : passPhases(face, first, second, oilDrop);
      double opening = faces[at + OPENING];
      double shortfall = opening * (darcy[face] - drive[face]);
      residual[i] -= shortfall;
      residual[j] += shortfall;
      faces[at + DRIVE] = drive[face];
      mobility[face] = (float) total;
      conductance[face] = opening * mobility[face];
    }
  }

  /** Takes the threshold off each phase's drop in potential, and returns what is left of oil's. */
  private double overcomeThreshold(int face, FluidCell first, FluidCell second, double oilDrop) {
    int at = STRIDE * face;
    double pcowDrop = first.pcow - second.pcow;
    double pcgoDrop = first.pcgo - second.pcgo;
    double oil = beyond(threshold[face], oilDrop);
    double water = beyond(threshold[face], oilDrop + faces[at + WATER_HEAD] - pcowDrop);
    double gas = beyond(threshold[face], oilDrop + faces[at + GAS_HEAD] + pcgoDrop);
    faces[at + WATER_HEAD] = water - oil + pcowDrop;
    faces[at + GAS_HEAD] = gas - oil - pcgoDrop;
    drive[face] = byPotentials(first, second, water, oil, gas);
    if (drive[face] == 0) {
      faces[at + OPENING] = 0;
    }
    return oil;
  }

  private static double beyond(double threshold, double drop) {
    return drop > threshold ? drop - threshold : drop < -threshold ? drop + threshold : 0;
  }

  /** The drive at which each phase comes from where its own potential is higher. */
  private static double byPotentials(
      FluidCell first, FluidCell second, double waterDrop, double oilDrop, double gasDrop) {
    return waterDrop * (waterDrop > 0 ? first : second).waterMobility
        + oilDrop * (oilDrop > 0 ? first : second).oilMobility
        + gasDrop * (gasDrop > 0 ? first : second).gasMobility;
  }

  /** A face at which only water can move, as at most of an aquifer's. Returns its mobility. */
  private double passWater(int face, FluidCell first, FluidCell second, double oilDrop) {
    int at = STRIDE * face;
    double volume = faces[at + OPENING] * drive[face];
    FluidCell source = volume > 0 ? first : second;
    FluidCell sink = volume > 0 ? second : first;
    double water = volume * source.waterShrinkage;
    source.waterOutflow += Math.abs(volume);
    sink.water += Math.abs(water);
    faces[at + WATER] = water;
    faces[at + OIL] = 0;
    faces[at + GAS] = 0;
    darcy[face] =
        source.waterMobility * (oilDrop + faces[at + WATER_HEAD] - (first.pcow - second.pcow));
    return source.waterMobility;
  }

  /** Shares a face's drive among the phases, and returns the sum of their mobilities. */
  private double passPhases(int face, FluidCell first, FluidCell second, double oilDrop) {
    int at = STRIDE * face;
    double gw = faces[at + WATER_HEAD] - (first.pcow - second.pcow);
    double gg = faces[at + GAS_HEAD] + (first.pcgo - second.pcgo);
    double total = drive[face];
    boolean decidedByPotentials = false;
    if (total == 0 || turned[face]) {
      // Between the two directions may lie a range of pressures that moves nothing, as at a
      // contact.
      double direct = byPotentials(first, second, oilDrop + gw, oilDrop, oilDrop + gg);
      decidedByPotentials = total == 0 || Math.abs(direct) < Math.abs(total);
      total = decidedByPotentials ? direct : total;
      drive[face] = total;
    }
    int leaving =
        decidedByPotentials
            ? (oilDrop + gw > 0 ? Upwinding.WATER_LEAVES : 0)
                | (oilDrop > 0 ? Upwinding.OIL_LEAVES : 0)
                | (oilDrop + gg > 0 ? Upwinding.GAS_LEAVES : 0)
            : Upwinding.leaving(
                total, gw, gg, first.waterMobility, first.oilMobility, first.gasMobility, second);
    boolean waterLeaves = (leaving & Upwinding.WATER_LEAVES) != 0;
    boolean oilLeaves = (leaving & Upwinding.OIL_LEAVES) != 0;
    boolean gasLeaves = (leaving & Upwinding.GAS_LEAVES) != 0;
    FluidCell waterSource = waterLeaves ? first : second;
    FluidCell oilSource = oilLeaves ? first : second;
    FluidCell gasSource = gasLeaves ? first : second;
    double mw = waterSource.waterMobility;
    double mo = oilSource.oilMobility;
    double mg = gasSource.gasMobility;
    double sum = mw + mo + mg;
    double buoyancy = mw * gw + mg * gg;
    darcy[face] = sum * oilDrop + buoyancy;

    double opening = faces[at + OPENING];
    double drop = sum > 0 ? (total - buoyancy) / sum : 0;
    double waterVolume = opening * mw * (drop + gw);
    double oilVolume = opening * mo * drop;
    double water = waterVolume * waterSource.waterShrinkage;
    double liquid = oilVolume * oilSource.oilShrinkage;
    double oil = liquid;
    double gas = liquid * oilSource.rs;
    double way = waterLeaves ? 1 : -1;
    waterSource.waterOutflow += way * waterVolume;
    (waterLeaves ? second : first).water += way * water;
    way = oilLeaves ? 1 : -1;
    FluidCell sink = oilLeaves ? second : first;
    oilSource.oilOutflow += way * oilVolume;
    sink.oil += way * oil;
    sink.gas += way * gas;
    if (mg > 0) {
      double gasVolume = opening * mg * (drop + gg);
      double free = gasVolume * gasSource.gasShrinkage;
      way = gasLeaves ? 1 : -1;
      sink = gasLeaves ? second : first;
      gasSource.gasOutflow += way * gasVolume;
      sink.gas += way * free;
      sink.oil += way * free * gasSource.rv;
      gas += free;
      oil += free * gasSource.rv;
    }
    faces[at + WATER] = water;
    faces[at + OIL] = oil;
    faces[at + GAS] = gas;
    return sum;
  }

  /** Takes this share of Newton's step, in which the pressures change by {@code change}. */
  void update(double[] change, double share) {
    int[] from = mesh.faces.from;
    int[] to = mesh.faces.to;
    for (int face = 0; face < drive.length; face++) {
      double before = drive[face];
      double aim = darcy[face] + mobility[face] * (change[from[face]] - change[to[face]]);
      double after = share == 1 ? aim : before + share * (aim - before);
      drive[face] = after;
      turned[face] = before * after < 0;
    }
  }
}
