package welltree.builtin.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import welltree.bridge.grid.Axis;
import welltree.engine.geometry.Vector;

/** Where two side faces between the same two pillars touch, as they do in part across a fault. */
final class Overlap {
  /**
   * A point of the surface between the pillars, {@code across} of the way from one to the other.
   */
  private record Vertex(Vector point, double across) {
    Vertex towards(Vertex other, double share) {
      return new Vertex(
          point.plus(other.point.minus(point).times(share)),
          across + share * (other.across - across));
    }

    /** How far this lies below the edge that runs between two points on the pillars. */
    double below(Vector start, Vector end) {
      return point.z() - ((1 - across) * start.z() + across * end.z());
    }
  }

  private Overlap() {}

  /** Whether two faces, with corners as {@link Axis#face} gives them, share any area. */
  static boolean exists(List<Vector> face, List<Vector> other) {
    return reachesBelowTopOf(face, other) && reachesBelowTopOf(other, face);
  }

  /** The normal of what they share, as long as its area: one face clipped by the other's edges. */
  static Vector area(List<Vector> face, List<Vector> other) {
    List<Vertex> polygon =
        List.of(
            new Vertex(face.get(0), 0),
            new Vertex(face.get(1), 1),
            new Vertex(face.get(2), 1),
            new Vertex(face.get(3), 0));
    polygon = clip(polygon, vertex -> vertex.below(other.get(0), other.get(1)));
    polygon = clip(polygon, vertex -> -vertex.below(other.get(3), other.get(2)));
    return Vector.area(polygon.stream().map(Vertex::point).toList());
  }

  private static boolean reachesBelowTopOf(List<Vector> face, List<Vector> other) {
    return face.get(3).z() > other.get(0).z() || face.get(2).z() > other.get(1).z();
  }

  /** The part of a polygon where {@code inside} is not negative (Sutherland and Hodgman). */
  private static List<Vertex> clip(List<Vertex> polygon, ToDoubleFunction<Vertex> inside) {
    List<Vertex> kept = new ArrayList<>();
    for (int k = 0; k < polygon.size(); k++) {
      Vertex start = polygon.get(k);
      Vertex end = polygon.get((k + 1) % polygon.size());
      double atStart = inside.applyAsDouble(start);
      double atEnd = inside.applyAsDouble(end);
      if (atStart >= 0) {
        kept.add(start);
      }
      if (atStart * atEnd < 0) {
        kept.add(start.towards(end, atStart / (atStart - atEnd)));
      }
    }
    return kept;
  }
}
