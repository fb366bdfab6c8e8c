package welltree.engine.decision;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.DoubleStream;
import welltree.engine.field.Footprint;
import welltree.engine.geometry.Vector;
import welltree.engine.input.Entry;

/** Numbers, cells and points as design files and study files have them. */
public final class DesignValues {
  /** Far finer than any well can be run, and coarser than the noise of converting units. */
  private static final MathContext DIGITS = new MathContext(12, RoundingMode.HALF_EVEN);

  private DesignValues() {}

  /** A quantity in a unit of this size. */
  static double written(double si, double unit) {
    return new BigDecimal(si / unit).round(DIGITS).doubleValue();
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
