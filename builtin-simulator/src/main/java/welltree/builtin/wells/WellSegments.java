package welltree.builtin.wells;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The tree of pipes of a multi-segment well, in SI.
 *
 * @param segments each after its outlet. The first is where the bottom-hole pressure is measured.
 * @param inlets by cell of the mesh, where it feeds the well
 * @param accelerates whether the flow loses pressure by gaining speed
 */
public record WellSegments(
    List<Segment> segments, Map<Integer, Inlet> inlets, boolean accelerates) {

  /**
   * A pipe that leads to another.
   *
   * @param depth of its end that is further from the outlet
   * @param length over which there is friction
   */
  public record Segment(
      int outlet,
      double depth,
      double length,
      double diameter,
      double roughness,
      double area,
      @Nullable FlowDevice device) {}

  /** A connection to a segment, at a depth that need not be its cell's. */
  public record Inlet(int segment, double depth) {}

  public WellSegments {
    segments = List.copyOf(segments);
    inlets = Map.copyOf(inlets);
  }
}
