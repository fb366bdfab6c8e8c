package welltree.builtin.geometry;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.grid.Axis;
import welltree.bridge.grid.Corners;
import welltree.bridge.grid.Dimensions;
import welltree.bridge.grid.Grid;
import welltree.bridge.model.Reservoir;
import welltree.engine.units.UnitSystem;

/**
 * Which cells of a column are joined vertically, by the rules of ECLIPSE and of Flow 2025.10.
 * Without PINCH, only neighbours are.
 */
final class Pinchouts {
  private static final double DEFAULT_THRESHOLD = 0.001;

  /** Depths that differ by less, in metres, differ by rounding. */
  private static final double TOUCHING = 1e-9;

  /**
   * PINCH.
   *
   * @param threshold inactive cells up to this thickness are bridged
   * @param bridgesSmallCells whether those that MINPV removes are, however thick
   * @param inSeries whether the bridged cells' own permeabilities count
   * @param leastMultiplier whether the least MULTZ on the way counts, and not the top cell's
   */
  record Options(
      double threshold,
      boolean bridgesSmallCells,
      double largestGap,
      boolean inSeries,
      boolean leastMultiplier) {}

  private final Grid grid;
  private final @Nullable Options options;
  private final Optional<double[]> switchedOn;

  Pinchouts(Reservoir reservoir) {
    grid = reservoir.grid();
    options =
        reservoir
            .deck()
            .last("PINCH")
            .map(keyword -> optionsOf(keyword.record(), reservoir.units()))
            .orElse(null);
    switchedOn = grid.properties().values("ACTNUM");
  }

  /** Whether the cells between two joined ones resist the flow. They cannot without a thickness. */
  boolean bridgesInSeries(int upper, int lower) {
    return options != null
        && options.inSeries
        && between(upper, lower).anyMatch(cell -> thickness(cell) > 0);
  }

  /**
   * Whether Flow 2024.10 and 2025.10 leave an active cell apart from the one below. Under ALL in
   * item 4 they do that across permeable cells that have no thickness.
   */
  boolean differsInNewerFlow(int upper, IntPredicate permeable) {
    int lower = options != null && options.inSeries ? joinedBelow(upper) : -1;
    return lower > upper + grid.dimensions().columns()
        && !bridgesInSeries(upper, lower)
        && between(upper, lower).allMatch(permeable);
  }

  boolean takesLeastMultiplier() {
    return options != null && options.leastMultiplier;
  }

  /** The active cell of the grid that lies next below {@code upper} and is joined to it, or −1. */
  int joinedBelow(int upper) {
    Dimensions size = grid.dimensions();
    int next = upper + size.columns();
    double bridged = 0;
    for (int cell = next; cell < size.cells(); cell += size.columns()) {
      if (grid.isActive(cell)) {
        double gap = cell == next ? gapsBetween(upper, cell).min().orElseThrow() : bridged;
        return options == null || gap <= options.largestGap ? cell : -1;
      }
      double thickness = thickness(cell);
      if (options == null
          || !(thickness <= options.threshold
              || (options.bridgesSmallCells && isBelowMinimum(cell)))) {
        return -1;
      }
      bridged += thickness;
    }
    return -1;
  }

  /**
   * Whether Flow 2022.10 joins an active cell downwards otherwise. It bridges what MINPV removes,
   * even without PINCH. Else it joins only cells that touch, and it ignores items 2 to 4.
   */
  boolean differsInOlderFlow(int upper, IntPredicate permeable) {
    int stride = grid.dimensions().columns();
    int next = upper + stride;
    boolean bridged = next < grid.dimensions().cells() && isBelowMinimum(next);
    double threshold = options == null ? 0 : options.threshold;
    for (int cell = next; cell < grid.dimensions().cells(); cell += stride) {
      if (grid.isActive(cell)) {
        boolean touch = gapsBetween(upper, cell).allMatch(gap -> gap < TOUCHING);
        boolean joined = bridged || ((options != null || cell == next) && touch);
        boolean inSeries = bridgesInSeries(upper, cell);
        boolean sealed = inSeries && !between(upper, cell).allMatch(permeable);
        return joined != (joinedBelow(upper) == cell && !sealed) || (joined && inSeries);
      }
      bridged &= isBelowMinimum(cell) || thickness(cell) <= threshold;
    }
    return false;
  }

  /** Whether MINPV is all that makes a cell inactive. */
  private boolean isBelowMinimum(int cell) {
    return !grid.isActive(cell)
        && grid.poreVolume(cell) > 0
        && switchedOn.map(flags -> flags[cell] > 0).orElse(true);
  }

  private IntStream between(int upper, int lower) {
    int stride = grid.dimensions().columns();
    return IntStream.iterate(upper + stride, cell -> cell < lower, cell -> cell + stride);
  }

  private double thickness(int cell) {
    return Axis.Z.extent(grid.corners(cell));
  }

  private DoubleStream gapsBetween(int upper, int lower) {
    Corners above = grid.corners(upper);
    Corners below = grid.corners(lower);
    return IntStream.range(0, 4).mapToDouble(corner -> below.z(corner) - above.z(corner + 4));
  }

  private static Options optionsOf(DeckRecord record, UnitSystem units) {
    return new Options(
        record.isDefault(1) ? DEFAULT_THRESHOLD : record.number(1) * units.length(),
        !chooses(record, 2, "GAP", "NOGAP"),
        record.number(3, Double.POSITIVE_INFINITY) * units.length(),
        chooses(record, 4, "TOPBOT", "ALL"),
        chooses(record, 5, "TOP", "ALL"));
  }

  /** Whether an item is {@code other}, and not its default. */
  private static boolean chooses(DeckRecord record, int item, String byDefault, String other) {
    String word = record.word(item, byDefault);
    if (!word.equals(byDefault) && !word.equals(other)) {
      throw record.invalid(item, byDefault + " or " + other);
    }
    return word.equals(other);
  }
}
