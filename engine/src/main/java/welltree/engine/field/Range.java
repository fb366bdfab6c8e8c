package welltree.engine.field;

/** A closed interval. Equal ends stand for a fixed value. */
public record Range(double min, double max) {
  public Range {
    if (!(min <= max)) {
      throw new IllegalArgumentException("A range cannot run from " + min + " to " + max);
    }
  }

  public static Range fixed(double value) {
    return new Range(value, value);
  }

  public boolean isFixed() {
    return min == max;
  }

  /** The value within it that is nearest to this one. */
  public double nearest(double value) {
    return Math.max(min, Math.min(value, max));
  }

  /** Eq. 2: maps the range onto [0, 1]. */
  public double scale(double value) {
    return isFixed() ? 0 : (value - min) / (max - min);
  }

  /** The inverse of {@link #scale}, exact at both ends. */
  public double unscale(double scaled) {
    return (1 - scaled) * min + scaled * max;
  }
}
