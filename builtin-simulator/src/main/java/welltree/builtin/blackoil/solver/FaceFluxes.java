package welltree.builtin.blackoil.solver;

import static welltree.builtin.blackoil.solver.Upwinding.either;
import static welltree.builtin.blackoil.solver.Upwinding.positive;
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
import welltree.engine.units.Units;

/**
 * The faces' part of the pressure equation: Darcy's law, drive = Σ λα ΔΦα over the phases, with
 * each mobility λ taken upstream. A face passes T times its drive.
 *
 * <p>The drive is an unknown of its own, and it decides what is upstream. Between thin cells a few
 * Pa turn a phase round, so Newton's method would take twice as long if the pressures decided.
 */
final class FaceFluxes {
  /** A face that was at rest starts with a flow of at most this share of its cells' pores. */
  private static final double OPENING_SHARE = 0.1;

  private final BlackOilModel model;
  private final double[] depth;
  private final double[] threshold;
  private final FluidCell[] cells;
  private final FaceFlows flows;
  private final double[] faces;
  private final double[] drive;

  /** What Darcy's law gives at the present pressures, and its slope along their difference. */
  private final double[] darcy;

  private final float[] mobility;

  FaceFluxes(BlackOilModel model, FluidCell[] cells, FaceFlows flows) {
    this.model = model;
    this.depth = model.mesh.depth;
    this.threshold = model.threshold;
    this.cells = cells;
    this.flows = flows;
    this.faces = flows.values;
    this.drive = flows.drive;
    darcy = new double[drive.length];
    mobility = new float[drive.length];
  }

  /** Lets the pressures decide each face's next drive. */
  void forget() {
    Arrays.fill(drive, 0);
  }

  /**
   * For a range of faces, takes this share of Newton's last step. Then adds each phase's components
   * to the cell downstream, and notes its volume in the one upstream. The system's residual gets
   * the volumes that would come in besides, if every face obeyed Darcy's law.
   */
  void assemble(int firstFace, int end, double seconds, double share, PressureSystem system) {
    int[] from = model.faces.from;
    int[] to = model.faces.to;
    double[] transmissibility = flows.transmissibility;
    double[] change = system.update;
    double[] residual = system.residual;
    double[] conductance = system.matrix.conductance;
    for (int face = firstFace; face < end; face++) {
      int i = from[face];
      int j = to[face];
      double before = drive[face];
      if (share > 0) {
        double aim = darcy[face] + mobility[face] * (change[i] - change[j]);
        drive[face] = share == 1 ? aim : before + share * (aim - before);
      }
      FluidCell first = cells[i];
      FluidCell second = cells[j];
      double lift = 0.5 * Units.STANDARD_GRAVITY * (depth[j] - depth[i]);
      double oilWeight = lift * (first.oilDensity + second.oilDensity);
      double oilDrop = first.pressure - second.pressure + oilWeight;
      int at = STRIDE * face;
      faces[at + OPENING] = seconds * transmissibility[face];
      faces[at + WATER_HEAD] = lift * (first.waterDensity + second.waterDensity) - oilWeight;
      faces[at + GAS_HEAD] = lift * (first.gasDensity + second.gasDensity) - oilWeight;
      boolean held = threshold[face] > 0;
      if (held) {
        oilDrop = overcomeThreshold(face, first, second, oilDrop);
      }
      double total =
          !held
                  && first.oilMobility + first.gasMobility + second.oilMobility + second.gasMobility
                      == 0
              ? passWater(face, first, second, oilDrop)
              : passPhases(face, first, second, oilDrop, before * drive[face] < 0);
      double opening = faces[at + OPENING];
      double shortfall = opening * (darcy[face] - drive[face]);
      residual[i] -= shortfall;
      residual[j] += shortfall;
      faces[at + DRIVE] = drive[face];
      mobility[face] = (float) total;
      conductance[model.meshFace[face]] = opening * mobility[face];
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
    if (byPotentials(first, second, water, oil, gas) == 0) {
      drive[face] = 0;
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
    double total = either(Upwinding.signBit(volume), second.waterMobility, first.waterMobility);
    darcy[face] = total * (oilDrop + faces[at + WATER_HEAD] - (first.pcow - second.pcow));
    moveWater(first, second, volume, at);
    faces[at + OIL] = 0;
    faces[at + GAS] = 0;
    return total;
  }

  /**
   * Shares a face's drive among the phases, and returns the sum of their mobilities.
   *
   * @param turned whether the last update turned its total flow round
   */
  private double passPhases(
      int face, FluidCell first, FluidCell second, double oilDrop, boolean turned) {
    int at = STRIDE * face;
    double gw = faces[at + WATER_HEAD] - (first.pcow - second.pcow);
    double gg = faces[at + GAS_HEAD] + (first.pcgo - second.pcgo);
    if (drive[face] == 0 || turned) {
      restart(
          face, first, second, byPotentials(first, second, oilDrop + gw, oilDrop, oilDrop + gg));
    }
    double total = drive[face];
    int leaving =
        total == 0
            ? Upwinding.leaving(oilDrop + gw, oilDrop, oilDrop + gg)
            : Upwinding.leaving(
                total, gw, gg, first.waterMobility, first.oilMobility, first.gasMobility, second);
    double mw = either(leaving & Upwinding.WATER_LEAVES, first.waterMobility, second.waterMobility);
    double mo = either(leaving & Upwinding.OIL_LEAVES, first.oilMobility, second.oilMobility);
    double mg = either(leaving & Upwinding.GAS_LEAVES, first.gasMobility, second.gasMobility);
    double sum = mw + mo + mg;
    double buoyancy = mw * gw + mg * gg;
    darcy[face] = sum * oilDrop + buoyancy;

    double opening = faces[at + OPENING];
    double drop = sum > 0 ? (total - buoyancy) / sum : 0;
    move(
        first,
        second,
        opening * mw * (drop + gw),
        opening * mo * drop,
        opening * mg * (drop + gg),
        at);
    return sum;
  }

  /** Moves these volumes of the phases from the first cell to the second, or back if negative. */
  private void move(
      FluidCell first,
      FluidCell second,
      double waterVolume,
      double oilVolume,
      double gasVolume,
      int at) {
    moveWater(first, second, waterVolume, at);

    double oilForth = positive(oilVolume);
    double oilBack = oilForth - oilVolume;
    double gasForth = positive(gasVolume);
    double gasBack = gasForth - gasVolume;
    double liquidForth = oilForth * first.oilShrinkage;
    double liquidBack = oilBack * second.oilShrinkage;
    double freeForth = gasForth * first.gasShrinkage;
    double freeBack = gasBack * second.gasShrinkage;
    double oilGiven = liquidForth + freeForth * first.rv;
    double oilTaken = liquidBack + freeBack * second.rv;
    double gasGiven = freeForth + liquidForth * first.rs;
    double gasTaken = freeBack + liquidBack * second.rs;
    first.oilOutflow += oilForth;
    first.gasOutflow += gasForth;
    first.oil += oilTaken;
    first.gas += gasTaken;
    second.oilOutflow += oilBack;
    second.gasOutflow += gasBack;
    second.oil += oilGiven;
    second.gas += gasGiven;
    faces[at + OIL] = oilGiven - oilTaken;
    faces[at + GAS] = gasGiven - gasTaken;
  }

  private void moveWater(FluidCell first, FluidCell second, double volume, int at) {
    double forth = positive(volume);
    double back = forth - volume;
    double given = forth * first.waterShrinkage;
    double taken = back * second.waterShrinkage;
    first.waterOutflow += forth;
    first.water += taken;
    second.waterOutflow += back;
    second.water += given;
    faces[at + WATER] = given - taken;
  }

  /**
   * Between a face's two directions may lie a range of pressures that moves nothing, as at a
   * contact. So a face that is at rest, or has just turned, gets no more than its potentials drive.
   */
  private void restart(int face, FluidCell first, FluidCell second, double direct) {
    if (drive[face] == 0 && direct != 0) {
      double bound =
          OPENING_SHARE * (first.poreVolume + second.poreVolume) / faces[STRIDE * face + OPENING];
      drive[face] = Math.max(-bound, Math.min(bound, direct));
    } else if (Math.abs(direct) < Math.abs(drive[face])) {
      drive[face] = direct;
    }
  }
}
