package welltree.builtin.geometry;

import welltree.bridge.deck.DeckRecord;
import welltree.bridge.grid.Axis;
import welltree.bridge.grid.Dimensions;

/** One of a cell's six faces. */
record CellFace(Axis axis, boolean far) {
  /** The face that an item names, as X, I+ or J- do. */
  static CellFace of(DeckRecord record, int item) {
    String name = record.word(item).replace('I', 'X').replace('J', 'Y').replace('K', 'Z');
    if (!name.matches("[XYZ][+-]?")) {
      throw record.invalid(item, "a face, such as X or Y-");
    }
    return new CellFace(Axis.valueOf(name.substring(0, 1)), !name.endsWith("-"));
  }

  /** The grid's cell beyond this face of another, or −1 at the grid's edge. */
  int neighbourOf(int cell, Dimensions size) {
    int step = far ? 1 : -1;
    int i = cell % size.nx() + (axis == Axis.X ? step : 0);
    int j = cell / size.nx() % size.ny() + (axis == Axis.Y ? step : 0);
    int k = cell / size.columns() + (axis == Axis.Z ? step : 0);
    return size.contains(i, j, k) ? size.cell(i, j, k) : -1;
  }
}
