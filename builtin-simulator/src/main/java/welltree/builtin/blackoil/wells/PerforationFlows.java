package welltree.builtin.blackoil.wells;

import java.util.List;
import welltree.builtin.blackoil.state.FluidCell;
import welltree.builtin.wells.CellConnection;
import welltree.builtin.wells.SurfaceRates;

/**
 * The flow through each of a well's perforations, and what it takes from the cells and gives them.
 */
final class PerforationFlows {
  final FluidCell[] cells;

  /** Reservoir m³/s into the well, while it flows. */
  final double[] flux;

  PerforationFlows(List<CellConnection> perforations, FluidCell[] field) {
    cells = perforations.stream().map(each -> field[each.cell()]).toArray(FluidCell[]::new);
    flux = new double[cells.length];
  }

  /** The reservoir m³/s from the cells into the well. */
  double inflow() {
    double sum = 0;
    for (double each : flux) {
      sum += Math.max(each, 0);
    }
    return sum;
  }

  double outflow() {
    double sum = 0;
    for (double each : flux) {
      sum -= Math.min(each, 0);
    }
    return sum;
  }

  /** What the inflow carries, with the cells as they are now. */
  SurfaceRates intake() {
    SurfaceRates sum = SurfaceRates.NONE;
    for (int k = 0; k < flux.length; k++) {
      if (flux[k] > 0) {
        sum = sum.plus(BlackOilInflow.mobileContent(cells[k]).times(flux[k] * cells[k].fill));
      }
    }
    return sum;
  }

  /**
   * Notes in each cell what the well draws from it in so many seconds.
   *
   * @param evenBackwards whether a perforation that flows out draws too, less than nothing
   */
  void draw(double seconds, boolean evenBackwards) {
    for (int k = 0; k < flux.length; k++) {
      if (flux[k] > 0 || evenBackwards) {
        FluidCell cell = cells[k];
        double share = seconds * flux[k] / cell.totalMobility();
        cell.waterOutflow += share * cell.waterMobility;
        cell.oilOutflow += share * cell.oilMobility;
        cell.gasOutflow += share * cell.gasMobility;
        cell.wellOutflow += seconds * flux[k];
      }
    }
  }

  /** Shares surface volumes among the cells that the well flows into. */
  void discharge(SurfaceRates volumes) {
    double outflow = outflow();
    for (int k = 0; k < flux.length; k++) {
      if (flux[k] < 0) {
        double share = -flux[k] / outflow;
        cells[k].oil += share * volumes.oil();
        cells[k].water += share * volumes.water();
        cells[k].gas += share * volumes.gas();
      }
    }
  }
}
