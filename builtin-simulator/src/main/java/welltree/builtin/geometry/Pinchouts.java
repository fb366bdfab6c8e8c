package welltree.builtin.geometry;

import java.util.Optional;
import java.util.stream.IntStream;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Keyword;
import welltree.bridge.grid.Corners;
import welltree.bridge.grid.Dimensions;
import welltree.bridge.grid.Grid;
import welltree.bridge.model.Reservoir;

/**
 * Which cells of a column are joined vertically. The rules are those of Flow 2022.10, which checks
 * the built-in simulator's results; ECLIPSE reads PINCH and MINPV a little differently.
 */
final class Pinchouts {
  private static final double DEFAULT_THRESHOLD = 0.001;

  /** Depths that differ by less, in metres, differ by rounding. */
  private static final double TOUCHING = 1e-9;

  private final Grid grid;
  private final boolean pinch;
  private final double threshold;
  private final Optional<double[]> switchedOn;

  Pinchouts(Reservoir reservoir) {
    grid = reservoir.grid();
    Optional<DeckRecord> keyword = reservoir.deck().last("PINCH").map(Keyword::record);
    double unit = reservoir.units().length();
    pinch = keyword.isPresent();
    threshold =
        keyword.map(record -> record.number(1, DEFAULT_THRESHOLD / unit) * unit).orElse(0.0);
    switchedOn = grid.properties().values("ACTNUM");
  }

  /** The active cell of the grid that lies next below {@code upper} and is joined to it, or −1. */
  int joinedBelow(int upper) {
    Dimensions size = grid.dimensions();
    int next = upper + size.columns();
    boolean bridged = next < size.cells() && isBelowMinimum(next);
    for (int cell = next; cell < size.cells(); cell += size.columns()) {
      if (grid.isActive(cell)) {
        return bridged || ((pinch || cell == next) && touch(upper, cell)) ? cell : -1;
      }
      bridged &= isBelowMinimum(cell) || Axis.Z.extent(grid.corners(cell)) <= threshold;
    }
    return -1;
  }

  /** Whether MINPV is all that makes a cell inactive. */
  private boolean isBelowMinimum(int cell) {
    return !grid.isActive(cell)
        && grid.poreVolume(cell) > 0
        && switchedOn.map(flags -> flags[cell] > 0).orElse(true);
  }

  private boolean touch(int upper, int lower) {
    Corners above = grid.corners(upper);
    Corners below = grid.corners(lower);
    return IntStream.range(0, 4)
        .allMatch(corner -> below.z(corner) - above.z(corner + 4) < TOUCHING);
  }
}
