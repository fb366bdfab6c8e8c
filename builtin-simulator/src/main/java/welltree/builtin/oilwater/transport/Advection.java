package welltree.builtin.oilwater.transport;

import welltree.builtin.oilwater.model.OilWaterModel;
import welltree.builtin.oilwater.model.SaturationTable;
import welltree.builtin.oilwater.state.Flows;
import welltree.builtin.oilwater.state.FluidsInPlace;
import welltree.builtin.oilwater.state.PvtState;
import welltree.builtin.oilwater.state.Saturations;
import welltree.builtin.wells.SurfaceRates;

/**
 * Implicit upwind transport along the total flow. Taken in the order of the flow, each cell's
 * equation has one unknown, so a single sweep solves them all, however long the step.
 *
 * <p>The arrays here are indexed by place in that order: copying into them costs far less than the
 * cache misses of a sweep that jumps about the grid.
 */
final class Advection {
  /** No cell is drained below this share of its pores, whatever the pressure solve left over. */
  private static final double LEAST_FILL = 0.25;

  private final SaturationTable[] cellTables;
  private final PvtState conditions;
  private final Saturations saturations;
  private final Flows flows;
  private final FlowOrder order;

  private final double[] waterVolumeFactor;
  private final double[] oilVolumeFactor;
  private final double[] waterShrinkage;
  private final double[] oilShrinkage;
  private final double[] viscosityRatio;
  private final double[] leastVolume;
  private final int[] segment;
  private final double[] water;
  private final double[] oil;

  /** The surface volumes that leave each place in this step, per unit of flux. */
  private final double[] carriedWater;

  private final double[] carriedOil;

  Advection(
      OilWaterModel model,
      PvtState conditions,
      Saturations saturations,
      Flows flows,
      FlowOrder order) {
    this.cellTables = model.tables;
    this.conditions = conditions;
    this.saturations = saturations;
    this.flows = flows;
    this.order = order;
    int places = flows.network.nodes;
    waterVolumeFactor = new double[places];
    oilVolumeFactor = new double[places];
    waterShrinkage = new double[places];
    oilShrinkage = new double[places];
    viscosityRatio = new double[places];
    leastVolume = new double[places];
    segment = new int[places];
    water = new double[places];
    oil = new double[places];
    carriedWater = new double[places];
    carriedOil = new double[places];
  }

  /** Takes up the present order and conditions. */
  void arrange() {
    for (int cell = 0; cell < cellTables.length; cell++) {
      int place = order.placeOf[cell];
      waterVolumeFactor[place] = conditions.waterVolumeFactor[cell];
      oilVolumeFactor[place] = conditions.oilVolumeFactor[cell];
      waterShrinkage[place] = conditions.waterShrinkage[cell];
      oilShrinkage[place] = conditions.oilShrinkage[cell];
      viscosityRatio[place] = conditions.oilFluidity[cell] / conditions.waterFluidity[cell];
      leastVolume[place] = LEAST_FILL * conditions.poreVolume[cell];
      segment[place] = saturations.segment[cell];
    }
  }

  /** Advances {@code contents}, and adds what passes the wellheads to {@code volumes}. */
  void advance(FluidsInPlace contents, double seconds, SurfaceRates[] volumes) {
    moveAlongCutEdges(contents, seconds);
    for (int place = 0; place < water.length; place++) {
      water[place] = contents.water[order.nodes[place]];
      oil[place] = contents.oil[order.nodes[place]];
    }
    int place = 0;
    int link = 0;
    for (int wave = 0; wave < order.waves; wave++) {
      drain(place, order.waveEnd[wave], seconds, volumes);
      deliver(link, order.linkEnd[wave]);
      place = order.waveEnd[wave];
      link = order.linkEnd[wave];
    }
    for (int node = 0; node < water.length; node++) {
      contents.water[node] = water[order.placeOf[node]];
      contents.oil[node] = oil[order.placeOf[node]];
    }
  }

  /** These edges are explicit: they carry their source's mixture as it was before the step. */
  private void moveAlongCutEdges(FluidsInPlace contents, double seconds) {
    for (int k = 0; k < order.cycles.cuts; k++) {
      int edge = order.cycles.cut[k];
      int source = flows.source(edge);
      int target = flows.otherEnd(edge, source);
      double volume = seconds * Math.abs(flows.flux[edge]);
      double share = saturations.waterShare(source);
      contents.moveWater(source, target, volume * share * conditions.waterShrinkage[source]);
      contents.moveOil(source, target, volume * (1 - share) * conditions.oilShrinkage[source]);
    }
  }

  private void drain(int firstPlace, int endPlace, double seconds, SurfaceRates[] volumes) {
    for (int place = firstPlace; place < endPlace; place++) {
      int node = order.nodes[place];
      if (node >= cellTables.length) {
        drainWell(place, node - cellTables.length, seconds, volumes);
        continue;
      }
      double outflow = order.outflow[place];
      double waterVolume = water[place] * waterVolumeFactor[place];
      double volume = waterVolume + oil[place] * oilVolumeFactor[place];
      double available = volume - leastVolume[place];
      double duration = seconds;
      if (seconds * outflow > available) {
        duration = available > 0 ? available / outflow : 0;
      }
      double passed = duration * outflow;
      double share =
          cellTables[node].waterShare(
              volume - passed, passed, waterVolume, viscosityRatio[place], segment, place);
      carriedWater[place] = duration * share * waterShrinkage[place];
      carriedOil[place] = duration * (1 - share) * oilShrinkage[place];
      water[place] -= outflow * carriedWater[place];
      oil[place] -= outflow * carriedOil[place];
    }
  }

  private void drainWell(int place, int well, double seconds, SurfaceRates[] volumes) {
    double injected = seconds * flows.injection[well];
    double liftedWater = flows.liftedShare[well] * water[place];
    double liftedOil = flows.liftedShare[well] * oil[place];
    volumes[well] = volumes[well].plus(new SurfaceRates(liftedOil, liftedWater + injected, 0));
    water[place] += injected - liftedWater;
    oil[place] -= liftedOil;
    if (order.outflow[place] > 0) {
      carriedWater[place] = water[place] / order.outflow[place];
      carriedOil[place] = oil[place] / order.outflow[place];
      water[place] = 0;
      oil[place] = 0;
    }
  }

  private void deliver(int firstLink, int endLink) {
    for (int link = firstLink; link < endLink; link++) {
      int source = order.linkSource[link];
      int target = order.linkTarget[link];
      water[target] += order.linkFlux[link] * carriedWater[source];
      oil[target] += order.linkFlux[link] * carriedOil[source];
    }
  }
}
