package welltree.bridge.grid;

/** Where the cells lie. */
interface Geometry {
  Corners corners(int cell);

  /** The bulk volume in m³. */
  default double volume(int cell) {
    return corners(cell).volume();
  }
}
