package welltree.bridge.grid;

/** Where the cells lie. */
interface Geometry {
  Corners corners(int cell);
}
