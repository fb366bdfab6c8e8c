package welltree.builtin.table;

import java.util.Arrays;

/**
 * The rising first column of a table. Evenly spaced buckets lead to the segment that holds a value,
 * or to one just before it, so a look-up takes no search.
 */
final class Knots {
  private static final int BUCKETS_PER_KNOT = 8;

  /** The knots, and then NaN, which no value reaches. */
  private final double[] ends;

  private final int[] firstSegment;
  private final double origin;
  private final double bucketsPerUnit;

  Knots(double[] knots) {
    ends = Arrays.copyOf(knots, knots.length + 1);
    ends[knots.length] = Double.NaN;
    origin = knots[0];
    firstSegment = new int[BUCKETS_PER_KNOT * knots.length];
    bucketsPerUnit =
        knots.length == 1 ? 0 : firstSegment.length / (knots[knots.length - 1] - origin);
    int segment = 0;
    for (int bucket = 0; bucket < firstSegment.length; bucket++) {
      while (segment < knots.length && bucket(knots[segment]) < bucket) {
        segment++;
      }
      firstSegment[bucket] = segment;
    }
  }

  int count() {
    return ends.length - 1;
  }

  double at(int knot) {
    return ends[knot];
  }

  /** The number of knots up to and including {@code x}. */
  int segment(double x) {
    int segment = firstSegment[bucket(x)];
    while (x >= ends[segment]) {
      segment++;
    }
    return segment;
  }

  /** The first of the two knots between or beyond which {@code x} lies. */
  int interval(double x) {
    return Math.max(0, Math.min(segment(x), count() - 1) - 1);
  }

  private int bucket(double x) {
    return Math.max(0, Math.min((int) ((x - origin) * bucketsPerUnit), firstSegment.length - 1));
  }
}
