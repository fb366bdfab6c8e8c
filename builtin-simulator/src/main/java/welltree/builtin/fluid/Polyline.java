package welltree.builtin.fluid;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** One column of a table, linear between its rows. */
final class Polyline {
  final double[] values;
  final double[] slopes;

  Polyline(double[] knots, IntToDoubleFunction valueAtRow) {
    values = new double[knots.length];
    Arrays.setAll(values, valueAtRow);
    slopes = new double[knots.length - 1];
    Arrays.setAll(slopes, k -> (values[k + 1] - values[k]) / (knots[k + 1] - knots[k]));
  }

  /** The segment that holds {@code x}, or the nearest one, found by walking from {@code hint}. */
  static int segment(double[] knots, double x, int hint) {
    int segment = hint;
    while (x < knots[segment] && segment > 0) {
      segment--;
    }
    while (x > knots[segment + 1] && segment < knots.length - 2) {
      segment++;
    }
    return segment;
  }

  double at(int segment, double offset) {
    return values[segment] + slopes[segment] * offset;
  }
}
