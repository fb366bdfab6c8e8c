package welltree.engine.geometry;

import java.util.List;
import java.util.stream.IntStream;

/** The straight line between two points, which may coincide. */
public record Line(Vector start, Vector end) {
  /** From each point to the next. */
  public static List<Line> joining(List<Vector> points) {
    return IntStream.range(1, points.size())
        .mapToObj(n -> new Line(points.get(n - 1), points.get(n)))
        .toList();
  }

  public double length() {
    return end.minus(start).length();
  }

  public Vector at(double share) {
    return start.towards(end, share);
  }

  /** The least distance between the two as seen from above. */
  public double mapDistanceTo(Line other) {
    if (separates(other) && other.separates(this)) {
      return 0;
    }
    return Math.min(
        Math.min(mapDistanceTo(other.start), mapDistanceTo(other.end)),
        Math.min(other.mapDistanceTo(start), other.mapDistanceTo(end)));
  }

  /**
   * Twice the area on the map of the triangle with a point. Its sign says on which side that is.
   */
  public double sideOf(Vector point) {
    return end.minus(start).cross(point.minus(start)).z();
  }

  private boolean separates(Line other) {
    return sideOf(other.start) * sideOf(other.end) < 0;
  }

  private double mapDistanceTo(Vector point) {
    Vector along = end.minus(start).flat();
    Vector way = point.minus(start).flat();
    double share = along.length() == 0 ? 0 : way.dot(along) / along.dot(along);
    return way.minus(along.times(Math.max(0, Math.min(1, share)))).length();
  }
}
