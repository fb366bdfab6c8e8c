package welltree.engine.optimize;

import java.util.List;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import welltree.engine.risk.Objective;

/**
 * Interpolates a function of the unit cube from its values at some points. The covariance falls
 * exponentially with the sum of the coordinates' differences, so what is seen of a change to one
 * well carries over to designs that differ in other wells too.
 */
public final class Kriging {
  /** The covariance's range, in mean distances between the known points. */
  private static final double RANGE = 2;

  /** The share of the variance that is noise. */
  private static final double NUGGET = 0.01;

  private final double[][] points;
  private final double range;
  private final double mean;
  private final double[] weights;

  /** Takes at least one point, and a value for each. */
  public Kriging(List<Point> known, List<Double> values) {
    points = known.stream().map(Point::toArray).toArray(double[][]::new);
    mean = Objective.MEAN.of(values);
    int n = points.length;
    double[][] covariance = new double[n][n];
    double total = 0;
    for (int row = 0; row < n; row++) {
      for (int column = 0; column < n; column++) {
        covariance[row][column] = distance(points[row], points[column]);
        total += covariance[row][column];
      }
    }
    range = total == 0 ? 1 : RANGE * total / (n * n);
    for (int row = 0; row < n; row++) {
      for (int column = 0; column < n; column++) {
        covariance[row][column] = StrictMath.exp(-covariance[row][column] / range);
      }
      covariance[row][row] += NUGGET;
    }
    double[] residuals = values.stream().mapToDouble(value -> value - mean).toArray();
    weights =
        new CholeskyDecomposition(MatrixUtils.createRealMatrix(covariance))
            .getSolver()
            .solve(new ArrayRealVector(residuals))
            .toArray();
  }

  public double at(Point point) {
    double[] coordinates = point.toArray();
    double value = mean;
    for (int index = 0; index < points.length; index++) {
      value += weights[index] * StrictMath.exp(-distance(points[index], coordinates) / range);
    }
    return value;
  }

  private static double distance(double[] a, double[] b) {
    double sum = 0;
    for (int index = 0; index < a.length; index++) {
      sum += Math.abs(a[index] - b[index]);
    }
    return sum;
  }
}
