package welltree.builtin.coarse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import welltree.bridge.grid.Axis;
import welltree.builtin.geometry.Mesh;
import welltree.builtin.schedule.WellConnections;
import welltree.builtin.schedule.WellMapping;
import welltree.builtin.wells.CellConnection;
import welltree.builtin.wells.WellSegments;

/**
 * Connects wells to blocks. A well's connections to one block become one, in the completion and the
 * segment of the first.
 */
final class CoarseWells implements WellMapping {
  private final Partition partition;

  /**
   * By cell, the resistance of radial flow from Peaceman's radius of its block to its own: ln(width
   * of the block / width of the cell) / 2πkh. The cell's mean sideways transmissibility stands for
   * kh, so a well still feels the rock of the very cell that it is in.
   */
  private final double[] approach;

  CoarseWells(FineModel fine, Partition partition) {
    this.partition = partition;
    Mesh mesh = fine.mesh();
    double[] sideways = new double[mesh.cells()];
    int[] faces = new int[mesh.cells()];
    for (int face = 0; face < mesh.faces.edges(); face++) {
      if (fine.axisOf(face).filter(axis -> axis != Axis.Z).isPresent()) {
        for (int cell : new int[] {mesh.faces.from[face], mesh.faces.to[face]}) {
          sideways[cell] += mesh.transmissibility[face];
          faces[cell]++;
        }
      }
    }
    approach = new double[mesh.cells()];
    for (int block = 0; block < partition.blocks(); block++) {
      double width =
          Math.sqrt((double) partition.cellsOf(block).map(fine::column).distinct().count());
      partition
          .cellsOf(block)
          .filter(cell -> faces[cell] > 0)
          .forEach(
              cell ->
                  approach[cell] =
                      StrictMath.log(width) * faces[cell] / (2 * Math.PI * sideways[cell]));
    }
  }

  @Override
  public int cellOf(int activeCell) {
    return partition.blockOf(activeCell);
  }

  @Override
  public WellConnections of(WellConnections well) {
    Map<Integer, Double> factors = new LinkedHashMap<>();
    List<Integer> completions = new ArrayList<>();
    Map<Integer, WellSegments.Inlet> inlets = new HashMap<>();
    WellSegments pipes = well.segments();
    for (int k = 0; k < well.open().size(); k++) {
      CellConnection connection = well.open().get(k);
      int block = cellOf(connection.cell());
      if (!factors.containsKey(block)) {
        completions.add(well.completions().get(k));
      }
      factors.merge(
          block, 1 / (1 / connection.factor() + approach[connection.cell()]), Double::sum);
      WellSegments.Inlet inlet = pipes == null ? null : pipes.inlets().get(connection.cell());
      if (inlet != null) {
        inlets.putIfAbsent(block, inlet);
      }
    }
    return new WellConnections(
        factors.entrySet().stream()
            .map(each -> new CellConnection(each.getKey(), each.getValue()))
            .toList(),
        completions,
        well.openings(),
        well.referenceDepth(),
        well.crossflow(),
        pipes == null ? null : new WellSegments(pipes.segments(), inlets, pipes.accelerates()));
  }
}
