package welltree.builtin.coarse;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import welltree.bridge.grid.Axis;
import welltree.builtin.linear.Network;

/**
 * The transmissibilities between blocks. The faces of one plane conduct side by side, and the
 * planes between the middles of two blocks conduct in series. That is exact for flow along uniform
 * layers, and for flow across them.
 */
final class Upscaling {
  /** The side of a block at which the index along an axis is highest, or lowest. */
  private record Side(int block, Axis axis, boolean far) {}

  /** The faces within a block between the cells of this index along an axis and those beyond. */
  private record Plane(int block, Axis axis, int index) {}

  private final FineModel fine;
  private final Partition partition;
  private final Network faces;
  private final double[] transmissibility;

  /** The sum over a side's faces. */
  private final Map<Side, Double> conductance = new HashMap<>();

  /** From a block's mean pressure to that of the cells at a side. */
  private final Map<Side, Double> resistance = new HashMap<>();

  /** Takes the transmissibility of each of the fine mesh's faces. */
  Upscaling(FineModel fine, Partition partition, double[] transmissibility) {
    this.fine = fine;
    this.partition = partition;
    this.transmissibility = transmissibility;
    faces = fine.mesh().faces;
    Map<Plane, Double> planes = new LinkedHashMap<>();
    for (int face = 0; face < faces.edges(); face++) {
      Axis axis = fine.axisOf(face).orElse(null);
      int block = partition.blockOf(faces.from[face]);
      if (axis != null && block == partition.blockOf(faces.to[face])) {
        int index = Math.min(fine.index(faces.from[face], axis), fine.index(faces.to[face], axis));
        planes.merge(new Plane(block, axis, index), transmissibility[face], Double::sum);
      } else {
        for (Side side : sidesAt(face)) {
          conductance.merge(side, transmissibility[face], Double::sum);
        }
      }
    }
    planes.forEach(this::addResistance);
  }

  /** What a face of the fine mesh adds to the transmissibility between its two blocks. */
  double shareOf(int face) {
    if (transmissibility[face] == 0) {
      return 0;
    }
    double lengthening = 1;
    for (Side side : sidesAt(face)) {
      lengthening += conductance.getOrDefault(side, 0.0) * resistance.getOrDefault(side, 0.0);
    }
    return transmissibility[face] / lengthening;
  }

  /** The drop across a plane counts by the share of the block's pores that lie behind it. */
  private void addResistance(Plane plane, double across) {
    double near =
        partition.mean(
            plane.block,
            cell -> fine.index(cell, plane.axis) <= plane.index ? 1 : 0,
            cell -> fine.mesh().poreVolume[cell]);
    resistance.merge(new Side(plane.block, plane.axis, true), near / across, Double::sum);
    resistance.merge(new Side(plane.block, plane.axis, false), (1 - near) / across, Double::sum);
  }

  private List<Side> sidesAt(int face) {
    return fine.axisOf(face)
        .map(
            axis ->
                List.of(
                    new Side(partition.blockOf(faces.from[face]), axis, fine.step(face, axis) > 0),
                    new Side(partition.blockOf(faces.to[face]), axis, fine.step(face, axis) < 0)))
        .orElse(List.of());
  }
}
