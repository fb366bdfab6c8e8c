package welltree.engine.field;

/** A column of grid cells, counted from 1 as in a deck. */
public record Column(int i, int j) {
  /** The straight-line distance, counted in cells. */
  public double cellsTo(Column other) {
    double di = (double) i - other.i;
    double dj = (double) j - other.j;
    return Math.sqrt(di * di + dj * dj);
  }

  @Override
  public String toString() {
    return "(" + i + ", " + j + ")";
  }
}
