package welltree.builtin.oilwater.transport;

import java.util.Arrays;
import welltree.builtin.geometry.Mesh;
import welltree.builtin.oilwater.model.OilWaterModel;
import welltree.builtin.oilwater.model.SaturationTable;
import welltree.builtin.oilwater.state.Flows;
import welltree.builtin.oilwater.state.FluidsInPlace;
import welltree.builtin.oilwater.state.PvtState;
import welltree.builtin.oilwater.state.Saturations;
import welltree.builtin.oilwater.state.Upwind;

/**
 * The exchange of water for oil that gravity and capillarity add to advection. With G = T (ΔΦw −
 * ΔΦo) and the total flux v, the water flux across a face is λw (v + λo G) / (λw + λo), each
 * mobility taken upstream of its own phase (Brenier and Jaffré, 1991). The exchange is that less
 * what advection carries.
 *
 * <p>It is explicit, so an exchange stops when one of its cells would no longer be stable.
 */
final class Segregation {
  /** One step may drain this share of a cell's movable water or oil. */
  private static final double LARGEST_DRAIN = 0.5;

  private static final double TRACE = 1e-9;

  private final OilWaterModel model;
  private final PvtState conditions;
  private final Saturations saturations;
  private final Flows flows;

  /** Exchange k moves {@code rate[k]} m³/s of water from its giver, and as much oil back. */
  private final int[] giver;

  private final int[] taker;
  private final double[] rate;
  private int exchanges;

  /** The seconds after which each exchange stops. */
  private final double[] lifetime;

  /** The volume per second that all exchanges move at first. */
  double fullRate;

  /** For each cell, its pore volume over the longest stable step. */
  private final double[] stiffness;

  Segregation(OilWaterModel model, PvtState conditions, Saturations saturations, Flows flows) {
    this.model = model;
    this.conditions = conditions;
    this.saturations = saturations;
    this.flows = flows;
    giver = new int[model.segregatingFaces.length];
    taker = new int[giver.length];
    rate = new double[giver.length];
    lifetime = new double[giver.length];
    stiffness = new double[model.mesh.cells()];
  }

  /** Finds the exchanges at the present saturations. */
  void update() {
    Mesh mesh = model.mesh;
    double[] water = saturations.waterMobility;
    double[] oil = saturations.oilMobility;
    exchanges = 0;
    Arrays.fill(stiffness, 0);
    for (int face : model.segregatingFaces) {
      int i = mesh.faces.from[face];
      int j = mesh.faces.to[face];
      if ((water[i] + water[j]) * (oil[i] + oil[j]) == 0) {
        continue;
      }
      double contrast =
          conditions.waterGradient[i]
              + conditions.waterGradient[j]
              - (conditions.oilGradient[i] + conditions.oilGradient[j]);
      double drive =
          0.5 * contrast * (mesh.depth[j] - mesh.depth[i])
              + (saturations.capillaryPressure[j] - saturations.capillaryPressure[i]);
      int from = Upwind.source(drive, i, j);
      double flux = Math.copySign(1, drive) * flows.flux[face];
      add(from, i + j - from, mesh.transmissibility[face], Math.abs(drive), flux);
    }
    fullRate = 0;
    for (int k = 0; k < exchanges; k++) {
      lifetime[k] = Math.min(stableTime(giver[k]), stableTime(taker[k]));
      fullRate += rate[k];
    }
  }

  /** Adds the exchange at a face whose drive, in Pa, and total flux count from cell i to cell j. */
  private void add(int i, int j, double transmissibility, double drive, double flux) {
    double pull = transmissibility * drive;
    double[] waterMobility = saturations.waterMobility;
    double[] oilMobility = saturations.oilMobility;
    double water = waterMobility[Upwind.source(flux + oilMobility[j] * pull, i, j)];
    double oil = oilMobility[Upwind.source(flux - waterMobility[i] * pull, i, j)];
    if (water + oil == 0) {
      return;
    }
    double share = water / (water + oil);
    double waterFlux = share * (flux + oil * pull);
    double exchange = waterFlux - flux * saturations.waterShare(Upwind.source(flux, i, j));
    if (exchange <= 0) {
      return;
    }
    giver[exchanges] = i;
    taker[exchanges] = j;
    rate[exchanges++] = exchange;

    // What advection brings in, the exchange can take out again without draining the cell.
    double waterDrain = flux >= 0 ? exchange : waterFlux > 0 ? waterFlux : 0;
    double oilDrain = flux < 0 ? exchange : waterFlux > flux ? waterFlux - flux : 0;
    SaturationTable[] tables = model.tables;
    double movableWater = saturations.saturation[i] - tables[i].criticalSaturation();
    double movableOil = tables[j].floodedSaturation() - saturations.saturation[j];
    double diffusivity = transmissibility * share * oil;
    stiffen(i, waterDrain, movableWater, diffusivity);
    stiffen(j, oilDrain, movableOil, diffusivity);
  }

  private double stableTime(int cell) {
    return conditions.poreVolume[cell] / stiffness[cell];
  }

  private void stiffen(int cell, double drain, double movable, double diffusivity) {
    double slope = model.tables[cell].capillarySlope(saturations.segment[cell]);
    stiffness[cell] += drain / (LARGEST_DRAIN * Math.abs(movable) + TRACE) - diffusivity * slope;
  }

  /** The volume that all exchanges move in the first {@code seconds} after an update. */
  double volumeWithin(double seconds) {
    double sum = 0;
    for (int k = 0; k < exchanges; k++) {
      sum += rate[k] * (seconds < lifetime[k] ? seconds : lifetime[k]);
    }
    return sum;
  }

  /** Exchanges from one time after the last update to another. */
  void advance(FluidsInPlace contents, double start, double end) {
    for (int k = 0; k < exchanges; k++) {
      double volume = rate[k] * ((end < lifetime[k] ? end : lifetime[k]) - start);
      if (volume > 0) {
        contents.moveWater(giver[k], taker[k], volume * conditions.waterShrinkage[giver[k]]);
        contents.moveOil(taker[k], giver[k], volume * conditions.oilShrinkage[taker[k]]);
      }
    }
  }
}
