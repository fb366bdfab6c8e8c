package welltree.engine.field;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.engine.geometry.Extent;
import welltree.engine.geometry.Line;
import welltree.engine.geometry.Stretch;
import welltree.engine.geometry.Vector;

/** Where the grid's columns lie and which of their cells are active. Immutable. */
public final class Footprint {
  /** In metres: a path may cross a gap this narrow between two columns. */
  private static final double NARROW_GAP = 0.01;

  private final int nx;
  private final int ny;
  private final int nz;
  private final double[] x;
  private final double[] y;
  private final BitSet active;
  private final @Nullable ColumnShapes shapes;

  /**
   * Takes arrays in a deck's order: i runs fastest, then j, then the layer.
   *
   * @param x the centre of each column, in metres; {@code y} likewise
   * @param active one bit for each cell
   */
  public Footprint(int nx, int ny, int nz, double[] x, double[] y, BitSet active) {
    this(nx, ny, nz, x, y, active, null);
  }

  private Footprint(
      int nx,
      int ny,
      int nz,
      double[] x,
      double[] y,
      BitSet active,
      @Nullable ColumnShapes shapes) {
    if (x.length != nx * ny || y.length != nx * ny) {
      throw new IllegalArgumentException("Expected a centre for each of " + nx * ny + " columns");
    }
    this.nx = nx;
    this.ny = ny;
    this.nz = nz;
    this.x = x.clone();
    this.y = y.clone();
    this.active = (BitSet) active.clone();
    this.shapes = shapes;
  }

  /** Only a study with paths needs the shapes, which take far more memory than all the rest. */
  public Footprint with(ColumnShapes columnShapes) {
    return new Footprint(nx, ny, nz, x, y, active, columnShapes);
  }

  public boolean hasShapes() {
    return shapes != null;
  }

  public ColumnShapes shapes() {
    return requireNonNull(shapes, "Only the footprint of a study with paths has shapes");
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
    return new Footprint(nx, ny, nz, x, y, both, shapes);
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

  public boolean hasActiveCell(Column column) {
    return IntStream.rangeClosed(1, nz).anyMatch(layer -> isActive(column, layer));
  }

  /** A straight one. Takes points in map coordinates. Empty if it lies beside the grid. */
  public Optional<WellPath> path(Vector heel, Vector toe) {
    return path(List.of(heel, toe), 0);
  }

  /** Likewise through the heel, any guide points and the toe, with turns of this radius. */
  public Optional<WellPath> path(List<Vector> targets, double turnRadius) {
    WellPath path = WellPath.through(targets, turnRadius);
    List<Column> columns = new ArrayList<>();
    for (Line line : path.lines()) {
      for (ColumnShapes.Crossing crossing : shapes().crossings(line)) {
        if (columns.isEmpty() || !columns.get(columns.size() - 1).equals(crossing.column())) {
          columns.add(crossing.column());
        }
      }
    }
    return columns.isEmpty() ? Optional.empty() : Optional.of(path.in(columns));
  }

  /** Whether all of a path lies in columns that have an active cell. */
  public boolean encloses(WellPath path) {
    return path.lines().stream().allMatch(this::encloses);
  }

  private boolean encloses(Line line) {
    double gap = NARROW_GAP / line.length();
    double reached = 0;
    for (ColumnShapes.Crossing crossing : shapes().crossings(line)) {
      if (hasActiveCell(crossing.column()) && crossing.stretch().from() <= reached + gap) {
        reached = Math.max(reached, crossing.stretch().to());
      }
    }
    return reached >= 1 - gap;
  }

  /** Whether any of a path lies between the top of the reservoir and its bottom. */
  public boolean isEnteredBy(WellPath path) {
    return path.lines().stream().anyMatch(this::isEnteredBy);
  }

  /** The share of a path's length that does not lie between the reservoir's top and its bottom. */
  public double shareOutside(WellPath path) {
    double whole = path.lines().stream().mapToDouble(Line::length).sum();
    return Math.max(0, 1 - path.lines().stream().mapToDouble(this::metresInside).sum() / whole);
  }

  /** Over one column, the top and the bottom count as straight. */
  private double metresInside(Line line) {
    double share = 0;
    for (ColumnShapes.Crossing crossing : shapes().crossings(line)) {
      Vector entry = line.at(crossing.stretch().from());
      Vector exit = line.at(crossing.stretch().to());
      Range atEntry = shapes().depthsUnder(entry, crossing.column());
      Range atExit = shapes().depthsUnder(exit, crossing.column());
      Stretch inside =
          Stretch.WHOLE
              .whereNotNegative(entry.z() - atEntry.min(), exit.z() - atExit.min())
              .whereNotNegative(atEntry.max() - entry.z(), atExit.max() - exit.z());
      share += hasActiveCell(crossing.column()) ? crossing.stretch().share() * inside.share() : 0;
    }
    return share * line.length();
  }

  private boolean isEnteredBy(Line line) {
    for (ColumnShapes.Crossing crossing : shapes().crossings(line)) {
      Vector entry = line.at(crossing.stretch().from());
      Vector exit = line.at(crossing.stretch().to());
      Range atEntry = shapes().depthsUnder(entry, crossing.column());
      Range atExit = shapes().depthsUnder(exit, crossing.column());
      if (hasActiveCell(crossing.column())
          && (entry.z() > atEntry.min() || exit.z() > atExit.min())
          && (entry.z() < atEntry.max() || exit.z() < atExit.max())) {
        return true;
      }
    }
    return false;
  }

  public double x(Column column) {
    return x[index(column)];
  }

  public double y(Column column) {
    return y[index(column)];
  }

  /** In the grid's own coordinates, at depth 0. */
  public Vector centre(Column column) {
    return new Vector(x(column), y(column), 0);
  }

  /** On the map, of the columns that have an active cell. Takes a footprint with shapes. */
  public Extent activeExtent() {
    return Extent.of(
        columns()
            .filter(this::hasActiveCell)
            .flatMap(
                column -> IntStream.range(0, 4).mapToObj(corner -> shapes().corner(column, corner)))
            .toList());
  }

  /** The true horizontal distance between the centres of two columns. */
  public double metresBetween(Column a, Column b) {
    return StrictMath.hypot(x(a) - x(b), y(a) - y(b));
  }

  private int index(Column column) {
    return column.i() - 1 + (column.j() - 1) * nx;
  }
}
