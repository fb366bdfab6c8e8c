package welltree.builtin.table;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A function that is linear between the rows of a table. Immutable. */
public final class Curve {
  public static final Curve ZERO = constant(0);

  private final Knots knots;

  /** For each segment, and the two beyond the ends: a point's x and y, and the slope. */
  private final double[] lines;

  private Curve(double[] x, double[] y, boolean extrapolated) {
    knots = new Knots(x);
    int last = x.length - 1;
    lines = new double[3 * (x.length + 1)];
    for (int segment = 0; segment <= x.length; segment++) {
      int row = Math.max(0, segment - 1);
      int left = Math.min(row, last - 1);
      boolean level = !extrapolated && (segment == 0 || segment == x.length);
      lines[3 * segment] = x[row];
      lines[3 * segment + 1] = y[row];
      lines[3 * segment + 2] = level ? 0 : (y[left + 1] - y[left]) / (x[left + 1] - x[left]);
    }
  }

  /** A curve that keeps its first and last values beyond the table. */
  public static Curve clamped(double[] x, double[] y) {
    return new Curve(x, y, false);
  }

  /** A curve that keeps its first and last slopes beyond the table. */
  public static Curve extrapolated(double[] x, double[] y) {
    return new Curve(x, y, true);
  }

  public static Curve constant(double value) {
    return clamped(new double[] {0}, new double[] {value});
  }

  public double at(double x) {
    return at(segment(x), x);
  }

  /** Where {@code x} lies, for a caller that needs both the value and the slope. */
  public int segment(double x) {
    return 3 * knots.segment(x);
  }

  public double at(int segment, double x) {
    return lines[segment + 1] + lines[segment + 2] * (x - lines[segment]);
  }

  public double slopeAt(double x) {
    return slope(segment(x));
  }

  public double slope(int segment) {
    return lines[segment + 2];
  }

  /** The table's first column. */
  public DoubleStream xs() {
    return IntStream.range(0, knots.count()).mapToDouble(knots::at);
  }

  public double firstX() {
    return knots.at(0);
  }

  public double lastX() {
    return knots.at(knots.count() - 1);
  }

  public double firstY() {
    return y(0);
  }

  public double lastY() {
    return y(knots.count() - 1);
  }

  /** The x up to which a rising curve is zero. */
  public double endOfZeros() {
    int row = 0;
    while (row + 1 < knots.count() && y(row + 1) == 0) {
      row++;
    }
    return knots.at(row);
  }

  /** The x from which a falling curve is zero. */
  public double startOfZeros() {
    int row = knots.count() - 1;
    while (row > 0 && y(row - 1) == 0) {
      row--;
    }
    return knots.at(row);
  }

  private double y(int row) {
    return lines[3 * (row + 1) + 1];
  }
}
