package welltree.waterflood.transport;

import welltree.waterflood.fluid.SaturationTable;
import welltree.waterflood.model.Model;
import welltree.waterflood.state.Conditions;
import welltree.waterflood.state.Contents;
import welltree.waterflood.state.Flows;
import welltree.waterflood.state.Saturations;

/**
 * Implicit upwind transport along the total flow. Taken in the order of the flow, each cell's
 * equation has one unknown, so a single sweep solves them all, however long the step.
 */
final class Advection {
  /** No cell is drained below this share of its pores, whatever the pressure solve left over. */
  private static final double LEAST_FILL = 0.25;

  private final SaturationTable[] tables;
  private final Conditions conditions;
  private final Saturations saturations;
  private final Flows flows;
  private final FlowOrder order;

  /** The surface volumes that leave each node in this step, per unit of flux. */
  private final double[] carriedWater;

  private final double[] carriedOil;

  Advection(
      Model model, Conditions conditions, Saturations saturations, Flows flows, FlowOrder order) {
    this.tables = model.materials.tables;
    this.conditions = conditions;
    this.saturations = saturations;
    this.flows = flows;
    this.order = order;
    carriedWater = new double[flows.network.nodes];
    carriedOil = new double[flows.network.nodes];
  }

  /** Advances {@code contents}, and adds what passes the wellheads to {@code volumes}. */
  void advance(Contents contents, double seconds, WellVolumes volumes) {
    moveAlongCutEdges(contents, seconds);
    int place = 0;
    int link = 0;
    for (int wave = 0; wave < order.waves; wave++) {
      for (int end = order.waveEnd[wave]; place < end; place++) {
        int node = order.nodes[place];
        if (node < tables.length) {
          drainCell(node, contents, seconds);
        } else {
          drainWell(node, contents, seconds, volumes);
        }
      }
      for (int end = order.linkEnd[wave]; link < end; link++) {
        int source = order.linkSource[link];
        int target = order.linkTarget[link];
        contents.water[target] += order.linkFlux[link] * carriedWater[source];
        contents.oil[target] += order.linkFlux[link] * carriedOil[source];
      }
    }
  }

  /** These edges are explicit: they carry their source's mixture as it was before the step. */
  private void moveAlongCutEdges(Contents contents, double seconds) {
    for (int k = 0; k < order.laggedCount; k++) {
      int edge = order.lagged[k];
      int source = order.source(edge);
      int target = order.target(edge);
      double volume = seconds * Math.abs(flows.flux[edge]);
      double share = saturations.waterShare(source);
      double water = volume * share * conditions.waterShrinkage[source];
      double oil = volume * (1 - share) * conditions.oilShrinkage[source];
      contents.water[source] -= water;
      contents.water[target] += water;
      contents.oil[source] -= oil;
      contents.oil[target] += oil;
    }
  }

  private void drainCell(int cell, Contents contents, double seconds) {
    double outflow = order.outflow[cell];
    double water = contents.water[cell] * conditions.waterVolumeFactor[cell];
    double volume = water + contents.oil[cell] * conditions.oilVolumeFactor[cell];
    double available = volume - LEAST_FILL * conditions.poreVolume[cell];
    double duration = seconds;
    if (seconds * outflow > available) {
      duration = available > 0 ? available / outflow : 0;
    }
    double passed = duration * outflow;
    double ratio = conditions.oilFluidity[cell] / conditions.waterFluidity[cell];
    double share =
        tables[cell].waterShare(volume - passed, passed, water, ratio, saturations.segment, cell);
    carriedWater[cell] = duration * share * conditions.waterShrinkage[cell];
    carriedOil[cell] = duration * (1 - share) * conditions.oilShrinkage[cell];
    contents.water[cell] -= outflow * carriedWater[cell];
    contents.oil[cell] -= outflow * carriedOil[cell];
  }

  private void drainWell(int node, Contents contents, double seconds, WellVolumes volumes) {
    int well = node - tables.length;
    double injected = seconds * flows.injection[well];
    double liftedWater = flows.liftedShare[well] * contents.water[node];
    double liftedOil = flows.liftedShare[well] * contents.oil[node];
    volumes.injected[well] += injected;
    volumes.water[well] += liftedWater;
    volumes.oil[well] += liftedOil;
    contents.water[node] += injected - liftedWater;
    contents.oil[node] -= liftedOil;
    if (order.outflow[node] > 0) {
      carriedWater[node] = contents.water[node] / order.outflow[node];
      carriedOil[node] = contents.oil[node] / order.outflow[node];
      contents.water[node] = 0;
      contents.oil[node] = 0;
    }
  }
}
