package welltree.engine.decision;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import welltree.engine.field.Column;
import welltree.engine.field.ColumnShapes;
import welltree.engine.field.Range;
import welltree.engine.field.WellPath;
import welltree.engine.geometry.Line;
import welltree.engine.geometry.Vector;

/**
 * A path whose depths follow the reservoir, so that it can be moved across the map.
 *
 * @param heel x and y in metres, and z as a share of the way from the reservoir's top to its bottom
 */
record PathSketch(Vector heel, Vector toe) {
  /** Keeps the ends of a path off the very top and bottom, where they might touch no cell. */
  static final Range DEPTHS = new Range(0.01, 0.99);

  private static final int DIRECTIONS = 12;

  /** Each round of {@link #variations} goes this much further than the one before. */
  private static final double GROWTH = 1.4;

  static PathSketch of(WellPath path, ColumnShapes shapes) {
    return new PathSketch(
        relative(path.heel(), path.heelColumn(), shapes),
        relative(path.toe(), path.toeColumn(), shapes));
  }

  /** At true depths. Empty if an end lies beside the grid. */
  Optional<Line> inDepth(ColumnShapes shapes) {
    return inDepth(heel, shapes)
        .flatMap(start -> inDepth(toe, shapes).map(end -> new Line(start, end)));
  }

  PathSketch moved(Vector step) {
    return new PathSketch(heel.plus(step), toe.plus(step));
  }

  /**
   * This sketch, and then ever more different ones: turned round, shortened from either end, and
   * shifted.
   *
   * @param step the first change in metres, and {@code furthest} the last
   */
  Stream<PathSketch> variations(double step, double furthest) {
    return Stream.concat(
            Stream.of(this),
            Stream.iterate(step, metres -> metres < GROWTH * furthest, metres -> GROWTH * metres)
                .flatMap(this::changedBy))
        .flatMap(sketch -> Stream.of(sketch, sketch.reversed()));
  }

  private PathSketch reversed() {
    return new PathSketch(/* heel= */ toe, /* toe= */ heel);
  }

  private Stream<PathSketch> changedBy(double metres) {
    Vector along = toe.minus(heel).flat();
    Vector cut = along.times(Math.min(1, metres / along.length()));
    PathSketch halved = new PathSketch(heel.plus(cut.times(0.5)), toe.minus(cut.times(0.5)));
    List<PathSketch> changed =
        new ArrayList<>(
            List.of(
                new PathSketch(heel, toe.minus(cut)), new PathSketch(heel.plus(cut), toe), halved));
    for (PathSketch sketch : List.of(this, halved)) {
      for (int n = 0; n < DIRECTIONS; n++) {
        changed.add(sketch.moved(heading(2 * Math.PI * n / DIRECTIONS).times(metres)));
      }
    }
    return changed.stream();
  }

  static Vector heading(double angle) {
    return new Vector(StrictMath.cos(angle), StrictMath.sin(angle), 0);
  }

  private static Vector relative(Vector end, Column column, ColumnShapes shapes) {
    double share = shapes.depthsUnder(end, column).scale(end.z());
    return new Vector(end.x(), end.y(), Math.max(DEPTHS.min(), Math.min(DEPTHS.max(), share)));
  }

  private static Optional<Vector> inDepth(Vector end, ColumnShapes shapes) {
    return shapes
        .columnUnder(end)
        .map(
            column ->
                new Vector(end.x(), end.y(), shapes.depthsUnder(end, column).unscale(end.z())));
  }
}
