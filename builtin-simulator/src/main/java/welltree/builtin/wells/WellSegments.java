package welltree.builtin.wells;

import java.util.List;
import java.util.Map;

/**
 * The tree of pipes of a multi-segment well, in SI.
 *
 * @param segments each after its outlet. The first is where the bottom-hole pressure is measured.
 * @param segmentOfCell the segment that each cell of the mesh feeds
 */
public record WellSegments(List<Segment> segments, Map<Integer, Integer> segmentOfCell) {

  /**
   * A pipe that leads to another.
   *
   * @param length over which there is friction
   * @param valveLoss a valve's loss of pressure is this times the mass rate squared over the
   *     density
   */
  public record Segment(
      int outlet,
      double length,
      double diameter,
      double roughness,
      double area,
      double valveLoss) {}

  public WellSegments {
    segments = List.copyOf(segments);
    segmentOfCell = Map.copyOf(segmentOfCell);
  }
}
