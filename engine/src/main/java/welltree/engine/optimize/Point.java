package welltree.engine.optimize;

import java.util.Arrays;
import java.util.List;

/** A point of the unit cube. Coordinates outside it are clipped: that is the bound constraint. */
public record Point(List<Double> coordinates) {
  public Point {
    coordinates = coordinates.stream().map(u -> Math.min(1, Math.max(0, u))).toList();
  }

  public static Point of(double... coordinates) {
    return new Point(Vectors.toList(coordinates));
  }

  public int dimension() {
    return coordinates.size();
  }

  public double get(int index) {
    return coordinates.get(index);
  }

  /** This point plus {@code length} times {@code direction}, clipped to the cube. */
  public Point moved(double length, double[] direction) {
    double[] moved = new double[dimension()];
    Arrays.setAll(moved, index -> get(index) + length * direction[index]);
    return of(moved);
  }

  public double distanceTo(Point other) {
    return Vectors.length(minus(other));
  }

  double[] minus(Point other) {
    double[] difference = new double[dimension()];
    Arrays.setAll(difference, index -> get(index) - other.get(index));
    return difference;
  }

  double[] toArray() {
    return Vectors.toArray(coordinates);
  }
}
