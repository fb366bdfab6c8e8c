package welltree.bridge.grid;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import welltree.engine.geometry.Line;
import welltree.engine.geometry.Stretch;
import welltree.engine.geometry.Vector;

/** Finds the active cells along a line, by their true corners. Immutable. */
final class CellFinder {
  /**
   * In metres, and parallel to no face that a deck is likely to have. A line is shifted by this, so
   * that one which runs exactly between two cells lies in just one of them.
   */
  private static final Vector NUDGE = new Vector(1.4142e-6, 2.2361e-6, 3.1416e-6);

  /** In metres. A line that is in a cell for less only grazes it. */
  private static final double LEAST_LENGTH = 1e-4;

  private static final int BOX = 6;

  private final Grid grid;

  /** For each column, the least and the greatest x, y and z of its active cells. */
  private final double[] boxes;

  CellFinder(Grid grid) {
    this.grid = grid;
    int columns = grid.dimensions().columns();
    boxes = emptyBoxes(columns);
    for (int cell = 0; cell < grid.dimensions().cells(); cell++) {
      if (grid.isActive(cell)) {
        widen(boxes, BOX * (cell % columns), grid.corners(cell));
      }
    }
  }

  List<CellCrossing> crossings(Line given) {
    Line line = new Line(given.start().plus(NUDGE), given.end().plus(NUDGE));
    int columns = grid.dimensions().columns();
    List<CellCrossing> found = new ArrayList<>();
    for (int column = 0; column < columns; column++) {
      if (meets(line, boxes, BOX * column)) {
        for (int cell = column; cell < grid.dimensions().cells(); cell += columns) {
          if (grid.isActive(cell)) {
            crossing(line, cell).ifPresent(found::add);
          }
        }
      }
    }
    found.sort(comparingDouble(CellCrossing::entry));
    return found;
  }

  /**
   * Each face is four triangles around its centre, so neighbours fit without a gap. With the cell's
   * centre they make 24 tetrahedra. Those of a warped cell may be inside out, and then count as
   * negative, and those at a collapsed corner have no volume and do not count.
   */
  private Optional<CellCrossing> crossing(Line line, int cell) {
    Corners corners = grid.corners(cell);
    double[] box = emptyBoxes(1);
    widen(box, 0, corners);
    if (!meets(line, box, 0)) {
      return Optional.empty();
    }
    Vector centre = corners.centre();
    double share = 0;
    Stretch span = new Stretch(0, 0);
    for (Axis axis : Axis.values()) {
      for (boolean far : new boolean[] {false, true}) {
        List<Vector> face = axis.face(corners, far);
        Vector middle = face.stream().reduce(Vector.ZERO, Vector::plus).times(0.25);
        // The corners of a far face run the other way round, as seen from the cell, and so do Y's.
        double sense = far == (axis == Axis.Y) ? -1 : 1;
        for (int side = 0; side < 4; side++) {
          Vector a = face.get(side);
          Vector b = face.get((side + 1) % 4);
          double sign = Math.signum(height(centre, middle, a, b));
          if (sign != 0 && !a.equals(b)) {
            Stretch inside = inTetrahedron(line, sign, centre, middle, a, b);
            share += sense * sign * inside.share();
            span = span.spanning(inside);
          }
        }
      }
    }
    double length = Math.abs(share) * line.length();
    return length < LEAST_LENGTH
        ? Optional.empty()
        : Optional.of(new CellCrossing(cell, span.from(), length));
  }

  /** {@code sign} is that of the {@link #height} of its last corner over the other three. */
  private static Stretch inTetrahedron(
      Line line, double sign, Vector a, Vector b, Vector c, Vector d) {
    Stretch inside = Stretch.WHOLE;
    for (Vector[] face : new Vector[][] {{a, b, c}, {b, a, d}, {c, b, d}, {a, c, d}}) {
      inside =
          inside.whereNotNegative(
              sign * height(face[0], face[1], face[2], line.start()),
              sign * height(face[0], face[1], face[2], line.end()));
    }
    return inside;
  }

  /** Six times the signed volume between a triangle and a point. */
  private static double height(Vector a, Vector b, Vector c, Vector point) {
    return point.minus(a).triple(b.minus(a), c.minus(a));
  }

  private static boolean meets(Line line, double[] boxes, int at) {
    Vector from = line.start();
    Vector to = line.end();
    return boxes[at] <= boxes[at + 1]
        && Stretch.WHOLE
                .whereNotNegative(from.x() - boxes[at], to.x() - boxes[at])
                .whereNotNegative(boxes[at + 1] - from.x(), boxes[at + 1] - to.x())
                .whereNotNegative(from.y() - boxes[at + 2], to.y() - boxes[at + 2])
                .whereNotNegative(boxes[at + 3] - from.y(), boxes[at + 3] - to.y())
                .whereNotNegative(from.z() - boxes[at + 4], to.z() - boxes[at + 4])
                .whereNotNegative(boxes[at + 5] - from.z(), boxes[at + 5] - to.z())
                .share()
            > 0;
  }

  private static double[] emptyBoxes(int count) {
    double[] boxes = new double[BOX * count];
    Arrays.setAll(boxes, at -> at % 2 == 0 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
    return boxes;
  }

  private static void widen(double[] boxes, int at, Corners corners) {
    for (int corner = 0; corner < 8; corner++) {
      double[] point = {corners.x(corner), corners.y(corner), corners.z(corner)};
      for (int axis = 0; axis < 3; axis++) {
        boxes[at + 2 * axis] = Math.min(boxes[at + 2 * axis], point[axis]);
        boxes[at + 2 * axis + 1] = Math.max(boxes[at + 2 * axis + 1], point[axis]);
      }
    }
  }
}
