package welltree.engine.decision;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import welltree.engine.field.Footprint;
import welltree.engine.field.Range;
import welltree.engine.geometry.Vector;
import welltree.engine.input.Entry;
import welltree.engine.study.Study;

/** Numbers, cells and points as design files and study files have them. */
public final class DesignValues {
  /** Far finer than any well can be run, and coarser than the noise of converting units. */
  private static final MathContext DIGITS = new MathContext(12, RoundingMode.HALF_EVEN);

  private static final double RELATIVE_TOLERANCE = 1e-6;

  private DesignValues() {}

  /** A quantity in a unit of this size. */
  public static double written(double si, double unit) {
    return new BigDecimal(si / unit).round(DIGITS).doubleValue();
  }

  /** The entry for each control step. A single value holds for them all. */
  static List<? extends Entry> byStep(Entry entry, Study study) {
    int steps = study.schedule().controlSteps();
    if (!entry.isList()) {
      return Collections.nCopies(steps, entry);
    }
    entry.require(
        entry.items().size() == steps,
        "one value for each of " + steps + (steps == 1 ? " control step" : " control steps"));
    return entry.items();
  }

  /**
   * A value in SI. A bound that the study gives in other units than the deck's comes back exactly.
   */
  static double read(double value, Range range, double unit) {
    return DoubleStream.of(range.min(), range.max())
        .filter(bound -> written(bound, unit) == value)
        .findFirst()
        .orElse(value * unit);
  }

  /** Whether a value lies outside its range by more than the rounding that a file may bring. */
  static boolean isOutside(double value, Range range) {
    return Math.abs(value - range.nearest(value)) > RELATIVE_TOLERANCE * range.max();
  }

  /** A plain number or a percentage. Unlike a share, it may be written as 1 or more. */
  public static double ratio(Entry entry) {
    return entry.text().contains("%") ? entry.fraction() : entry.number();
  }

  /** A cell's position along an axis of {@code size} cells. */
  public static int index(Entry entry, int size, Footprint grid) {
    double index = entry.number();
    if (index < 1 || index > size) {
      throw entry.error(
          "%s is outside the grid of %s x %s x %s cells. Count from 1 to %s."
              .formatted(entry.text(), grid.nx(), grid.ny(), grid.nz(), size));
    }
    return entry.integer(1, size);
  }

  /** Takes the entry's items, each already read as a length. */
  public static Vector point(Entry entry, DoubleStream coordinates) {
    entry.require(entry.items().size() == 3, "a point as [x, y, depth]");
    double[] xyz = coordinates.toArray();
    return new Vector(xyz[0], xyz[1], xyz[2]);
  }
}
