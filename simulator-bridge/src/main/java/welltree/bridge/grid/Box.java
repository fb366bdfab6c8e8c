package welltree.bridge.grid;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import welltree.bridge.deck.DeckRecord;

/** A block of cells, with both ends included and counted from 1. */
record Box(Dimensions grid, int i1, int i2, int j1, int j2, int k1, int k2) {
  static Box whole(Dimensions grid) {
    return new Box(grid, 1, grid.nx(), 1, grid.ny(), 1, grid.nz());
  }

  /** The box in the six items from {@code first}, or this one if they are all defaulted. */
  Box updatedBy(DeckRecord record, int first) {
    if (IntStream.range(first, first + 6).allMatch(record::isDefault)) {
      return this;
    }
    Box box =
        new Box(
            grid,
            record.integer(first, 1),
            record.integer(first + 1, grid.nx()),
            record.integer(first + 2, 1),
            record.integer(first + 3, grid.ny()),
            record.integer(first + 4, 1),
            record.integer(first + 5, grid.nz()));
    if (!grid.contains(box.i1 - 1, box.j1 - 1, box.k1 - 1)
        || !grid.contains(box.i2 - 1, box.j2 - 1, box.k2 - 1)
        || box.i1 > box.i2
        || box.j1 > box.j2
        || box.k1 > box.k2) {
      throw record.error(
          "the box is empty or reaches outside the grid of %s cells. Correct its limits."
              .formatted(grid));
    }
    return box;
  }

  int columns() {
    return (i2 - i1 + 1) * (j2 - j1 + 1);
  }

  int cells() {
    return columns() * (k2 - k1 + 1);
  }

  /** The grid's cell at a position in the box's own order. */
  int cell(int position) {
    int width = i2 - i1 + 1;
    return grid.cell(
        i1 - 1 + position % width,
        j1 - 1 + position % columns() / width,
        k1 - 1 + position / columns());
  }

  /** Sets its first cells to {@code given}, but for those where that is NaN. */
  void fill(double[] values, double[] given) {
    for (int at = 0; at < Math.min(given.length, cells()); at++) {
      if (!Double.isNaN(given[at])) {
        values[cell(at)] = given[at];
      }
    }
  }

  void forEach(IntConsumer action) {
    for (int k = k1 - 1; k < k2; k++) {
      for (int j = j1 - 1; j < j2; j++) {
        for (int i = i1 - 1; i < i2; i++) {
          action.accept(grid.cell(i, j, k));
        }
      }
    }
  }
}
