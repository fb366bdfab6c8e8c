package welltree.builtin.geometry;

import org.jspecify.annotations.Nullable;
import welltree.bridge.grid.Axis;
import welltree.bridge.grid.Dimensions;

/** Two cells of the grid, the one with the lower index first. */
record CellPair(int low, int high) {
  static CellPair of(int cell, int other) {
    return new CellPair(Math.min(cell, other), Math.max(cell, other));
  }

  /** Whether their indices differ by one step along an axis. Any other pair is an NNC. */
  boolean areNeighbours(Axis axis, Dimensions size) {
    return switch (axis) {
      case X -> high == low + 1 && high % size.nx() != 0;
      case Y -> high == low + size.nx() && high / size.columns() == low / size.columns();
      case Z -> high == low + size.columns();
    };
  }

  boolean areNeighbours(Dimensions size) {
    return areNeighbours(Axis.X, size)
        || areNeighbours(Axis.Y, size)
        || areNeighbours(Axis.Z, size);
  }

  /** A record's own hash would give neighbouring pairs the same few values. */
  @Override
  public int hashCode() {
    return low * 0x9E3779B9 + high;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CellPair pair && pair.low == low && pair.high == high;
  }

  boolean shareAColumn(Dimensions size) {
    return (high - low) % size.columns() == 0;
  }
}
