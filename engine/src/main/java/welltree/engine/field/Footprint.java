package welltree.engine.field;

import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where the grid's columns lie and which of their cells are active. Immutable. */
public final class Footprint {
  private final int nx;
  private final int ny;
  private final int nz;
  private final double[] x;
  private final double[] y;
  private final BitSet active;

  /**
   * Takes arrays in a deck's order: i runs fastest, then j, then the layer.
   *
   * @param x the centre of each column, in metres; {@code y} likewise
   * @param active one bit for each cell
   */
  public Footprint(int nx, int ny, int nz, double[] x, double[] y, BitSet active) {
    if (x.length != nx * ny || y.length != nx * ny) {
      throw new IllegalArgumentException("Expected a centre for each of " + nx * ny + " columns");
    }
    this.nx = nx;
    this.ny = ny;
    this.nz = nz;
    this.x = x.clone();
    this.y = y.clone();
    this.active = (BitSet) active.clone();
  }

  public int nx() {
    return nx;
  }

  public int ny() {
    return ny;
  }

  public int nz() {
    return nz;
  }

  public BitSet active() {
    return (BitSet) active.clone();
  }

  public int activeCells() {
    return active.cardinality();
  }

  public boolean hasSizeOf(Footprint other) {
    return nx == other.nx && ny == other.ny && nz == other.nz;
  }

  /** These columns, with only the cells that are active in a grid of the same size too. */
  public Footprint activeAlsoIn(Footprint other) {
    BitSet both = active();
    both.and(other.active);
    return new Footprint(nx, ny, nz, x, y, both);
  }

  /** Every column, active or not, in the deck's order. */
  public Stream<Column> columns() {
    return IntStream.range(0, nx * ny)
        .mapToObj(index -> new Column(index % nx + 1, index / nx + 1));
  }

  public boolean contains(Column column) {
    return column.i() >= 1 && column.i() <= nx && column.j() >= 1 && column.j() <= ny;
  }

  public boolean isActive(Column column, int layer) {
    return contains(column) && layer >= 1 && active.get(index(column) + (layer - 1) * nx * ny);
  }

  /** Whether a well completed as {@code bore} would reach an active cell in this column. */
  public boolean connects(Column column, Bore bore) {
    return bore.layers().stream().anyMatch(layer -> isActive(column, layer));
  }

  public double x(Column column) {
    return x[index(column)];
  }

  public double y(Column column) {
    return y[index(column)];
  }

  /** The true horizontal distance between the centres of two columns. */
  public double metresBetween(Column a, Column b) {
    return StrictMath.hypot(x(a) - x(b), y(a) - y(b));
  }

  private int index(Column column) {
    return column.i() - 1 + (column.j() - 1) * nx;
  }
}
