package welltree.bridge.grid;

import java.util.List;

/** A point or a direction, in metres, with z pointing down. */
public record Vector(double x, double y, double z) {
  public static final Vector ZERO = new Vector(0, 0, 0);

  /** The normal of a polygon, as long as its area. */
  public static Vector area(List<Vector> polygon) {
    Vector sum = ZERO;
    for (int k = 2; k < polygon.size(); k++) {
      Vector origin = polygon.get(0);
      sum = sum.plus(polygon.get(k - 1).minus(origin).cross(polygon.get(k).minus(origin)));
    }
    return sum.times(0.5);
  }

  public Vector plus(Vector other) {
    return new Vector(x + other.x, y + other.y, z + other.z);
  }

  public Vector minus(Vector other) {
    return new Vector(x - other.x, y - other.y, z - other.z);
  }

  public Vector times(double factor) {
    return new Vector(factor * x, factor * y, factor * z);
  }

  public double dot(Vector other) {
    return x * other.x + y * other.y + z * other.z;
  }

  /** The signed volume that this and two others span. */
  double triple(Vector second, Vector third) {
    return dot(second.cross(third));
  }

  private Vector cross(Vector other) {
    return new Vector(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }
}
