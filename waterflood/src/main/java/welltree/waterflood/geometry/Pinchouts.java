package welltree.waterflood.geometry;

import java.util.Optional;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Keyword;
import welltree.bridge.grid.Dimensions;
import welltree.bridge.grid.Grid;
import welltree.bridge.model.Reservoir;

/** Which cells of a column are joined vertically: those that touch, and those that PINCH joins. */
final class Pinchouts {
  private static final double DEFAULT_THRESHOLD = 0.001;

  private final Grid grid;
  private final boolean enabled;
  private final double threshold;
  private final Optional<double[]> switchedOn;

  Pinchouts(Reservoir reservoir) {
    grid = reservoir.grid();
    Optional<DeckRecord> pinch = reservoir.deck().last("PINCH").map(Keyword::record);
    enabled = pinch.isPresent();
    threshold =
        pinch
            .filter(record -> !record.isDefault(1))
            .map(record -> record.number(1) * reservoir.units().length())
            .orElse(DEFAULT_THRESHOLD);
    switchedOn = grid.properties().values("ACTNUM");
  }

  /** The active cell of the grid that lies next below {@code upper} and is joined to it, or −1. */
  int joinedBelow(int upper) {
    Dimensions size = grid.dimensions();
    for (int cell = upper + size.columns(); cell < size.cells(); cell += size.columns()) {
      if (grid.isActive(cell)) {
        return cell;
      }
      if (!isBridged(cell)) {
        break;
      }
    }
    return -1;
  }

  private boolean isBridged(int cell) {
    boolean tooSmall =
        switchedOn.map(flags -> flags[cell] > 0).orElse(true) && grid.poreVolume(cell) > 0;
    return enabled && (tooSmall || Axis.Z.extent(grid.corners(cell)) <= threshold);
  }
}
