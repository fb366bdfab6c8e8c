package welltree.waterflood.geometry;

import java.util.List;
import welltree.bridge.grid.Corners;

/** A point or a direction, in metres, with z pointing down. */
record Vector(double x, double y, double z) {
  static final Vector ZERO = new Vector(0, 0, 0);

  static Vector corner(Corners corners, int corner) {
    return new Vector(corners.x(corner), corners.y(corner), corners.z(corner));
  }

  /** The normal of a polygon, as long as its area. */
  static Vector area(List<Vector> polygon) {
    Vector sum = ZERO;
    for (int k = 2; k < polygon.size(); k++) {
      Vector origin = polygon.get(0);
      sum = sum.plus(polygon.get(k - 1).minus(origin).cross(polygon.get(k).minus(origin)));
    }
    return sum.times(0.5);
  }

  Vector plus(Vector other) {
    return new Vector(x + other.x, y + other.y, z + other.z);
  }

  Vector minus(Vector other) {
    return new Vector(x - other.x, y - other.y, z - other.z);
  }

  Vector times(double factor) {
    return new Vector(factor * x, factor * y, factor * z);
  }

  double dot(Vector other) {
    return x * other.x + y * other.y + z * other.z;
  }

  private Vector cross(Vector other) {
    return new Vector(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }
}
