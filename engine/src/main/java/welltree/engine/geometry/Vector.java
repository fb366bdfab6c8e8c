package welltree.engine.geometry;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A point or a direction, in metres, with z pointing down. */
public record Vector(double x, double y, double z) {
  public static final Vector ZERO = new Vector(0, 0, 0);
  public static final Vector DOWN = new Vector(0, 0, 1);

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
  public double triple(Vector second, Vector third) {
    return dot(second.cross(third));
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  /** The same direction, with a length of 1. */
  public Vector unit() {
    return times(1 / length());
  }

  /** The point at this share of the way to another. */
  public Vector towards(Vector other, double share) {
    return plus(other.minus(this).times(share));
  }

  /** To the nearest of so many parts of a unit, whose size is given in metres. */
  public Vector rounded(double parts, double unit) {
    DoubleUnaryOperator round = metres -> Math.rint(parts * metres / unit) / parts * unit;
    return new Vector(round.applyAsDouble(x), round.applyAsDouble(y), round.applyAsDouble(z));
  }

  /** As seen from above. */
  public Vector flat() {
    return new Vector(x, y, 0);
  }

  public Vector cross(Vector other) {
    return new Vector(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }
}
