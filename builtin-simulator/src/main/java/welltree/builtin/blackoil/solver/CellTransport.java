package welltree.builtin.blackoil.solver;

import static welltree.builtin.blackoil.state.FaceFlows.DRIVE;
import static welltree.builtin.blackoil.state.FaceFlows.GAS;
import static welltree.builtin.blackoil.state.FaceFlows.GAS_HEAD;
import static welltree.builtin.blackoil.state.FaceFlows.OIL;
import static welltree.builtin.blackoil.state.FaceFlows.OPENING;
import static welltree.builtin.blackoil.state.FaceFlows.STRIDE;
import static welltree.builtin.blackoil.state.FaceFlows.WATER;
import static welltree.builtin.blackoil.state.FaceFlows.WATER_HEAD;

import welltree.builtin.blackoil.model.BlackOilModel;
import welltree.builtin.blackoil.state.FaceFlows;
import welltree.builtin.blackoil.state.FieldState;
import welltree.builtin.blackoil.state.FluidCell;
import welltree.builtin.blackoil.state.PhaseSplit;
import welltree.builtin.saturation.SaturationFunctions;
import welltree.builtin.saturation.SaturationSample;

/**
 * Solves one cell's transport equations implicitly, with its neighbours and each face's total flow
 * as they are. For each phase α:
 *
 * <pre>θ (PV Sα + outflowα(S)) = Wα(M + inflow(S))</pre>
 *
 * <p>What stays and what leaves have the same phases, so one flash of all that the cell had and
 * receives gives their volumes W, and no unknown changes at the bubble point. θ is the cell's fill,
 * which the sum of the three equations gives. That leaves Newton's method for Sw and Sg. A face's
 * total flow is shared among the phases under gravity and capillarity, each upstream of its own
 * potential (Brenier and Jaffré, 1991).
 */
final class CellTransport {
  private static final int MOST_ITERATIONS = 15;
  private static final double LARGEST_CHANGE = 0.25;

  private final BlackOilModel model;
  private final SaturationFunctions functions;
  private final FluidCell[] cells;
  private final double[] faces;
  private final SaturationSample sample = new SaturationSample();
  private final PhaseSplit split = new PhaseSplit();

  /** The reservoir volumes of water, oil and gas that leave by each side. */
  private final double[] volumes;

  /** The components that the cell would have if no face or well passed anything. */
  private double ownWater;

  private double ownOil;
  private double ownGas;

  /** The components that come in, at the saturations last tried. */
  private double waterInflow;

  private double oilInflow;
  private double gasInflow;

  /** The phases' volumes that leave. */
  private double waterOutflow;

  private double oilOutflow;
  private double gasOutflow;

  /** The slopes of the net outflows of water and of gas. */
  private double waterBySw;

  private double waterBySg;
  private double gasBySw;
  private double gasBySg;

  CellTransport(BlackOilModel model, FieldState field, FaceFlows flows) {
    this.model = model;
    this.functions = field.saturation;
    this.cells = field.cells;
    this.faces = flows.values;
    int mostSides = 0;
    for (int cell = 0; cell < cells.length; cell++) {
      mostSides = Math.max(mostSides, model.firstSide[cell + 1] - model.firstSide[cell]);
    }
    volumes = new double[3 * mostSides];
  }

  /**
   * Solves a cell, and passes the change in each face's flow on to the neighbour, so the components
   * are conserved however well Newton's method did.
   *
   * @param tolerance the residual that is enough, in m³
   */
  void solve(int index, double tolerance) {
    FluidCell cell = cells[index];
    takeBackFlows(index, cell);
    double sw = cell.sw;
    double sg = cell.sg;
    double fill;
    double limit = LARGEST_CHANGE;
    double lastSwChange = 0;
    double lastSgChange = 0;
    for (int iteration = 0; ; iteration++) {
      functions.evaluate(index, sw, sg, sample);
      findFlows(index, cell);
      cell.flash(ownWater + waterInflow, ownOil + oilInflow, ownGas + gasInflow, split);
      double water = split.water > 0 ? split.water : 0;
      double volume = water + (split.oil > 0 ? split.oil : 0) + split.gas;
      double room = cell.poreVolume + waterOutflow + oilOutflow + gasOutflow;
      fill = volume / room;
      if (volume == 0) {
        break;
      }
      double roomPerVolume = room / volume;
      double waterResidual = cell.poreVolume * sw + waterOutflow - water * roomPerVolume;
      double gasResidual = cell.poreVolume * sg + gasOutflow - split.gas * roomPerVolume;
      if (Math.abs(waterResidual) + Math.abs(gasResidual) <= tolerance
          || iteration == MOST_ITERATIONS) {
        break;
      }

      double a = cell.poreVolume + waterBySw;
      double d = cell.poreVolume + gasBySg;
      double determinant = a * d - waterBySg * gasBySw;
      double sgChange =
          split.gas == 0 && gasOutflow == 0
              ? -sg
              : determinant > 0
                  ? (gasBySw * waterResidual - a * gasResidual) / determinant
                  : -gasResidual / Math.abs(d);
      sgChange = sgChange < -sg ? -sg : sgChange;
      double swChange = -(waterResidual + waterBySg * sgChange) / Math.abs(a);
      double size = Math.abs(swChange) + Math.abs(sgChange);
      if (swChange * lastSwChange + sgChange * lastSgChange < 0) {
        // The last update went too far, so the root lies within it.
        limit = 0.5 * (Math.abs(lastSwChange) + Math.abs(lastSgChange));
      }
      double scale = size > limit ? limit / size : 1;
      double nextSw = sw + scale * swChange;
      double nextSg = sg + scale * sgChange;
      nextSw = nextSw > 0 ? nextSw : 0;
      if (nextSw + nextSg > 1) {
        double sum = nextSw + nextSg;
        nextSg /= sum;
        nextSw = 1 - nextSg;
      }
      lastSwChange = nextSw - sw;
      lastSgChange = nextSg - sg;
      sw = nextSw;
      sg = nextSg;
    }
    cell.settle(sw, sg, sample, split);
    cell.fill = fill;
    passOnFlows(index, cell);
  }

  private void takeBackFlows(int index, FluidCell cell) {
    double water = cell.water;
    double oil = cell.oil;
    double gas = cell.gas;
    for (int side = model.firstSide[index]; side < model.firstSide[index + 1]; side++) {
      int at = STRIDE * model.sideFace[side];
      double sign = outwards(index, model.sideNeighbour[side]);
      water += sign * faces[at + WATER];
      oil += sign * faces[at + OIL];
      gas += sign * faces[at + GAS];
    }
    ownWater = water;
    ownOil = oil;
    ownGas = gas;
    addProduction(cell, 1);
  }

  /** Adds to the cell's own components so many times what wells take from it as it is. */
  private void addProduction(FluidCell cell, double times) {
    if (cell.wellOutflow > 0) {
      double share = times * cell.fill * cell.wellOutflow / cell.totalMobility();
      double liquid = share * cell.oilMobility * cell.oilShrinkage;
      double free = share * cell.gasMobility * cell.gasShrinkage;
      ownWater += share * cell.waterMobility * cell.waterShrinkage;
      ownOil += liquid + free * cell.rv;
      ownGas += free + liquid * cell.rs;
    }
  }

  /** +1 if a face's flow counts from this cell to the neighbour, else −1. */
  private static double outwards(int index, int neighbour) {
    return ((index - neighbour) >>> 31) * 2 - 1;
  }

  /** Finds what enters and leaves at the saturations of the sample, and the slopes of that. */
  private void findFlows(int index, FluidCell cell) {
    double lw = sample.krw * cell.waterFluidity;
    double lo = sample.kro * cell.oilFluidity;
    double lg = sample.krg * cell.gasFluidity;
    double lwBySw = sample.krwBySw * cell.waterFluidity;
    double loBySw = sample.kroBySw * cell.oilFluidity;
    double loBySg = sample.kroBySg * cell.oilFluidity;
    double lgBySg = sample.krgBySg * cell.gasFluidity;
    double wIn = 0;
    double oIn = 0;
    double gIn = 0;
    double wOut = 0;
    double oOut = 0;
    double gOut = 0;
    double wBySw = 0;
    double wBySg = 0;
    double gBySw = 0;
    double gBySg = 0;
    if (cell.wellOutflow > 0) {
      double perMobility = 1 / (lw + lo + lg + Double.MIN_NORMAL);
      double share = cell.wellOutflow * perMobility;
      wOut = share * lw;
      oOut = share * lo;
      gOut = share * lg;
      wBySw = share * (lwBySw - lw * perMobility * (lwBySw + loBySw));
      wBySg = -wOut * perMobility * (loBySg + lgBySg);
      gBySw = -gOut * perMobility * (lwBySw + loBySw);
      gBySg = share * (lgBySg - lg * perMobility * (loBySg + lgBySg));
    }
    int first = model.firstSide[index];
    int end = model.firstSide[index + 1];
    for (int side = first, slot = 0; side < end; side++, slot += 3) {
      int neighbour = model.sideNeighbour[side];
      FluidCell other = cells[neighbour];
      int at = STRIDE * model.sideFace[side];
      double sign = outwards(index, neighbour);
      double opening = faces[at + OPENING];
      double drive = sign * faces[at + DRIVE];
      // By how much the potentials of water and of gas drop more than oil's does, outwards.
      double gw = sign * faces[at + WATER_HEAD] - (sample.pcow - other.pcow);
      double gg = sign * faces[at + GAS_HEAD] + (sample.pcgo - other.pcgo);

      int leaving = Upwinding.leaving(drive, gw, gg, lw, lo, lg, other);
      boolean waterLeaves = (leaving & Upwinding.WATER_LEAVES) != 0;
      boolean oilLeaves = (leaving & Upwinding.OIL_LEAVES) != 0;
      boolean gasLeaves = (leaving & Upwinding.GAS_LEAVES) != 0;
      double mw = waterLeaves ? lw : other.waterMobility;
      double mo = oilLeaves ? lo : other.oilMobility;
      double mg = gasLeaves ? lg : other.gasMobility;
      double total = mw + mo + mg;
      double perMobility = total > 0 ? 1 / total : 0;
      double oilDrop = (drive - mw * gw - mg * gg) * perMobility;
      double waterPush = opening * (oilDrop + gw);
      double oilPush = opening * oilDrop;
      double gasPush = opening * (oilDrop + gg);
      double water = mw * waterPush;
      double oil = mo * oilPush;
      double gas = mg * gasPush;
      volumes[slot] = water;
      volumes[slot + 1] = oil;
      volumes[slot + 2] = gas;

      // Slopes at a fixed drop in pressure, which then shifts so that the total stays.
      double waterSlope = -opening * mw * sample.pcowBySw;
      double gasSlope = opening * mg * sample.pcgoBySg;
      double oilBySw = 0;
      double oilBySg = 0;
      if (waterLeaves) {
        wOut += water;
        waterSlope += lwBySw * waterPush;
      } else {
        wIn -= water * other.fill * other.waterShrinkage;
      }
      if (oilLeaves) {
        oOut += oil;
        oilBySw = loBySw * oilPush;
        oilBySg = loBySg * oilPush;
      } else {
        double liquid = oil * other.fill * other.oilShrinkage;
        oIn -= liquid;
        gIn -= liquid * other.rs;
      }
      if (gasLeaves) {
        gOut += gas;
        gasSlope += lgBySg * gasPush;
      } else {
        double free = gas * other.fill * other.gasShrinkage;
        gIn -= free;
        oIn -= free * other.rv;
      }
      double shiftBySw = (waterSlope + oilBySw) * perMobility;
      double shiftBySg = (gasSlope + oilBySg) * perMobility;
      wBySw += waterSlope - mw * shiftBySw;
      wBySg -= mw * shiftBySg;
      gBySw -= mg * shiftBySw;
      gBySg += gasSlope - mg * shiftBySg;
    }
    waterInflow = wIn;
    oilInflow = oIn;
    gasInflow = gIn;
    waterOutflow = wOut;
    oilOutflow = oOut;
    gasOutflow = gOut;
    waterBySw = wBySw;
    waterBySg = wBySg;
    gasBySw = gBySw;
    gasBySg = gBySg;
  }

  private void passOnFlows(int index, FluidCell cell) {
    addProduction(cell, -1);
    double waterLeft = ownWater;
    double oilLeft = ownOil;
    double gasLeft = ownGas;
    int end = model.firstSide[index + 1];
    for (int side = model.firstSide[index], slot = 0; side < end; side++, slot += 3) {
      int neighbour = model.sideNeighbour[side];
      FluidCell other = cells[neighbour];
      FluidCell waterSource = volumes[slot] > 0 ? cell : other;
      FluidCell oilSource = volumes[slot + 1] > 0 ? cell : other;
      FluidCell gasSource = volumes[slot + 2] > 0 ? cell : other;
      double water = volumes[slot] * waterSource.fill * waterSource.waterShrinkage;
      double liquid = volumes[slot + 1] * oilSource.fill * oilSource.oilShrinkage;
      double free = volumes[slot + 2] * gasSource.fill * gasSource.gasShrinkage;
      double oil = liquid + free * gasSource.rv;
      double gas = free + liquid * oilSource.rs;
      waterLeft -= water;
      oilLeft -= oil;
      gasLeft -= gas;

      int at = STRIDE * model.sideFace[side];
      double sign = outwards(index, neighbour);
      other.water += water - sign * faces[at + WATER];
      other.oil += oil - sign * faces[at + OIL];
      other.gas += gas - sign * faces[at + GAS];
      faces[at + WATER] = sign * water;
      faces[at + OIL] = sign * oil;
      faces[at + GAS] = sign * gas;
    }
    cell.water = waterLeft;
    cell.oil = oilLeft;
    cell.gas = gasLeft;
  }
}
