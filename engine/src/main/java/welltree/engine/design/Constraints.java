package welltree.engine.design;

import java.util.List;
import java.util.stream.Stream;
import welltree.engine.field.Column;
import welltree.engine.field.Footprint;

/**
 * What every delivered layout must respect.
 *
 * @param minSpacing the least distance between two wells, in metres
 */
public record Constraints(double minSpacing, List<Area> avoid) {
  public static final Constraints NONE = new Constraints(0, List.of());

  /** Keeps round-off in the grid's coordinates from rejecting wells at exactly the spacing. */
  private static final double TOLERANCE_METRES = 1e-6;

  public Constraints {
    avoid = List.copyOf(avoid);
  }

  public boolean avoids(Column column) {
    return avoid.stream().anyMatch(area -> area.contains(column));
  }

  /**
   * How much too close two wells stand: 0 if they may, up to 1 in the same column. Two wells never
   * share a column, even without a minimum spacing.
   */
  public double crowding(Column a, Column b, Footprint footprint) {
    if (a.equals(b)) {
      return 1;
    }
    double shortfall = minSpacing - footprint.metresBetween(a, b);
    return shortfall > TOLERANCE_METRES ? shortfall / minSpacing : 0;
  }

  public Constraints avoiding(List<Area> more) {
    return new Constraints(minSpacing, Stream.concat(avoid.stream(), more.stream()).toList());
  }
}
