package welltree.engine.field;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import welltree.engine.geometry.Line;
import welltree.engine.geometry.Stretch;
import welltree.engine.geometry.Vector;

/**
 * Each column of a grid as an upright prism on the map, in metres: its four corners half-way down
 * the reservoir, and the depths of its top and its bottom. The search steers paths by these. Their
 * connections come from the true cells. Immutable.
 */
public final class ColumnShapes {
  /** In metres. It keeps rounding from opening a gap between two columns. */
  private static final double OVERLAP = 1e-6;

  /** A line that runs fewer metres than this through a column only touches its corner. */
  private static final double GRAZING = 1e-3;

  private final int nx;
  private final int ny;
  private final double[] nodes;
  private final double[] depths;

  /** The part of a line that lies over a column. */
  record Crossing(Column column, Stretch stretch) {}

  /**
   * Takes arrays in which i runs fastest.
   *
   * @param nodes x and y of each of the (nx + 1) (ny + 1) corners
   * @param depths for each column, the top at its corners {@code di + 2 dj}, and then the bottom
   */
  public ColumnShapes(int nx, int ny, double[] nodes, double[] depths) {
    this.nx = nx;
    this.ny = ny;
    this.nodes = nodes.clone();
    this.depths = depths.clone();
  }

  public double[] nodes() {
    return nodes.clone();
  }

  public double[] depths() {
    return depths.clone();
  }

  /** At depth 0. */
  public Vector centre(Column column) {
    return corner(column, 0)
        .plus(corner(column, 1))
        .plus(corner(column, 2))
        .plus(corner(column, 3))
        .times(0.25);
  }

  /** The side of a square of the same area. */
  public double width(Column column) {
    return Math.sqrt(Math.abs(alongI(column).cross(alongJ(column)).z()));
  }

  /** From the top of the reservoir to its bottom, under a point of a column. */
  public Range depthsUnder(Vector point, Column column) {
    Vector way = point.minus(centre(column));
    double area = alongI(column).cross(alongJ(column)).z();
    double u = Math.max(0, Math.min(1, 0.5 + way.cross(alongJ(column)).z() / area));
    double v = Math.max(0, Math.min(1, 0.5 + alongI(column).cross(way).z() / area));
    int at = 8 * (column.i() - 1 + nx * (column.j() - 1));
    double top = bilinear(at, u, v);
    return new Range(top, Math.max(top, bilinear(at + 4, u, v)));
  }

  /** The column that a point lies over; empty beside the grid. */
  public Optional<Column> columnUnder(Vector point) {
    return crossings(new Line(point, point)).stream().findFirst().map(Crossing::column);
  }

  /** In order from the line's start. */
  List<Crossing> crossings(Line line) {
    double metres = line.end().minus(line.start()).flat().length();
    double least = Math.min(GRAZING / metres, 0.1);
    List<Crossing> found = new ArrayList<>();
    for (int j = 0; j < ny; j++) {
      for (int i = 0; i < nx; i++) {
        int node = 2 * (i + (nx + 1) * j);
        if (meets(node, line.start().x(), line.end().x())
            && meets(node + 1, line.start().y(), line.end().y())) {
          Column column = new Column(i + 1, j + 1);
          Stretch inside = overTriangle(line, column, 1).spanning(overTriangle(line, column, 2));
          if (inside.share() > least) {
            found.add(new Crossing(column, inside));
          }
        }
      }
    }
    found.sort(comparingDouble(crossing -> crossing.stretch().from()));
    return found;
  }

  /** Whether a column's extent in one coordinate, given at its first corner, meets an interval. */
  private boolean meets(int first, double from, double to) {
    int row = 2 * (nx + 1);
    double a = nodes[first];
    double b = nodes[first + 2];
    double c = nodes[first + row];
    double d = nodes[first + row + 2];
    return Math.max(Math.max(a, b), Math.max(c, d)) + OVERLAP >= Math.min(from, to)
        && Math.min(Math.min(a, b), Math.min(c, d)) - OVERLAP <= Math.max(from, to);
  }

  /** Over the half of a column between its diagonal and the corner 1 or 2. */
  private Stretch overTriangle(Line line, Column column, int apex) {
    List<Vector> corners = List.of(corner(column, 0), corner(column, apex), corner(column, 3));
    double sense = Math.signum(new Line(corners.get(0), corners.get(1)).sideOf(corners.get(2)));
    Stretch inside = sense == 0 ? new Stretch(0, 0) : Stretch.WHOLE;
    for (int side = 0; side < 3; side++) {
      Line edge = new Line(corners.get(side), corners.get((side + 1) % 3));
      double slack = OVERLAP * edge.length();
      inside =
          inside.whereNotNegative(
              sense * edge.sideOf(line.start()) + slack, sense * edge.sideOf(line.end()) + slack);
    }
    return inside;
  }

  private double bilinear(int at, double u, double v) {
    return (1 - v) * ((1 - u) * depths[at] + u * depths[at + 1])
        + v * ((1 - u) * depths[at + 2] + u * depths[at + 3]);
  }

  private Vector alongI(Column column) {
    return corner(column, 1)
        .towards(corner(column, 3), 0.5)
        .minus(corner(column, 0).towards(corner(column, 2), 0.5));
  }

  private Vector alongJ(Column column) {
    return corner(column, 2)
        .towards(corner(column, 3), 0.5)
        .minus(corner(column, 0).towards(corner(column, 1), 0.5));
  }

  /** The corner {@code di + 2 dj}, at depth 0. */
  public Vector corner(Column column, int corner) {
    int at = 2 * (column.i() - 1 + (corner & 1) + (nx + 1) * (column.j() - 1 + (corner >> 1)));
    return new Vector(nodes[at], nodes[at + 1], 0);
  }
}
