package welltree.engine.geometry;

/** A part of a line, as shares of the way from its start to its end. */
public record Stretch(double from, double to) {
  public static final Stretch WHOLE = new Stretch(0, 1);
  private static final Stretch NONE = new Stretch(1, 0);

  /** The part in which a linear function, given at the line's two ends, is not negative. */
  public Stretch whereNotNegative(double atStart, double atEnd) {
    if ((atStart >= 0) == (atEnd >= 0)) {
      return atStart >= 0 ? this : NONE;
    }
    double zero = atStart / (atStart - atEnd);
    return atStart < 0
        ? new Stretch(Math.max(from, zero), to)
        : new Stretch(from, Math.min(to, zero));
  }

  /** 0 if nothing is left. */
  public double share() {
    return Math.max(0, to - from);
  }

  /** The shortest that holds both. */
  public Stretch spanning(Stretch other) {
    if (share() == 0 || other.share() == 0) {
      return share() == 0 ? other : this;
    }
    return new Stretch(Math.min(from, other.from), Math.max(to, other.to));
  }
}
