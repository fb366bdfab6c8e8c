package welltree.bridge.grid;

import welltree.bridge.deck.Deck;
import welltree.bridge.deck.DeckRecord;

/** The number of cells along each axis. Cells are numbered from 0, with i running fastest. */
public record Dimensions(int nx, int ny, int nz) {
  private static final int MOST_CELLS = 200_000_000;

  /** The least that a grid takes: its geometry and a few properties. */
  private static final int BYTES_PER_CELL = 100;

  static Dimensions of(Deck deck) {
    DeckRecord record =
        deck.last("DIMENS")
            .or(() -> deck.last("SPECGRID"))
            .orElseThrow(
                () -> deck.error("there is no DIMENS keyword. Give the main .DATA file of a deck."))
            .record();
    Dimensions size = of(record);
    double cells = (double) size.nx * size.ny * size.nz;
    if (size.nx < 1 || size.ny < 1 || size.nz < 1 || cells > MOST_CELLS) {
      throw record.error(
          "a grid must have from 1 to %s cells, not %s. Correct the dimensions."
              .formatted(MOST_CELLS, size));
    }
    if (cells * BYTES_PER_CELL > (double) Runtime.getRuntime().maxMemory()) {
      throw record.error(
          "a grid of %s cells does not fit in memory. Correct the dimensions, or give Java more with -Xmx."
              .formatted(size));
    }
    return size;
  }

  static Dimensions of(DeckRecord record) {
    return new Dimensions(record.integer(1), record.integer(2), record.integer(3));
  }

  public int columns() {
    return nx * ny;
  }

  public int cells() {
    return nx * ny * nz;
  }

  /** The cell at indices counted from 0. */
  public int cell(int i, int j, int k) {
    return i + nx * (j + ny * k);
  }

  /** Whether indices counted from 0 lie in the grid. */
  public boolean contains(int i, int j, int k) {
    return i >= 0 && i < nx && j >= 0 && j < ny && k >= 0 && k < nz;
  }

  /** A cell's indices as a deck gives them, counted from 1. */
  public String describe(int cell) {
    return "(%s, %s, %s)".formatted(cell % nx + 1, cell / nx % ny + 1, cell / columns() + 1);
  }

  @Override
  public String toString() {
    return nx + " x " + ny + " x " + nz;
  }
}
