package welltree.engine.decision;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import welltree.engine.field.Column;
import welltree.engine.field.ColumnShapes;
import welltree.engine.field.Range;
import welltree.engine.field.WellPath;
import welltree.engine.geometry.Vector;

/**
 * A path whose depths follow the reservoir, so that it can be moved across the map.
 *
 * @param heel x and y in metres, and z as a share of the way from the reservoir's top to its bottom
 * @param guides for each guide point: x as a share of the way from heel to toe, y in metres to the
 *     left of that line, and z as for the heel. So guide points go along with the ends
 */
record PathSketch(Vector heel, Vector toe, List<Vector> guides) {
  /** Keeps the ends of a path off the very top and bottom, where they might touch no cell. */
  static final Range DEPTHS = new Range(0.01, 0.99);

  private static final int DIRECTIONS = 12;

  /** Each round of {@link #variations} goes this much further than the one before. */
  private static final double GROWTH = 1.4;

  /** What is left of a path's bends as it is straightened. */
  private static final List<Double> STRAIGHTENING = List.of(1.0, 0.5, 0.0);

  /**
   * A guide point that is drawn at random lies at most this part of the path's length to the side.
   */
  private static final double WIDEST_BEND = 0.5;

  static PathSketch of(WellPath path, ColumnShapes shapes) {
    List<Vector> points =
        new ArrayList<>(
            List.of(
                relative(path.heel(), path.heelColumn(), shapes),
                relative(path.toe(), path.toeColumn(), shapes)));
    path.via()
        .forEach(
            point ->
                points.add(
                    relative(point, shapes.columnUnder(point).orElse(path.heelColumn()), shapes)));
    return through(points);
  }

  /** The inverse of {@link #points}. */
  static PathSketch through(List<Vector> points) {
    PathSketch ends = new PathSketch(points.get(0), points.get(1), List.of());
    return ends.guidedBy(points.stream().skip(2).map(ends::asGuide).toList());
  }

  /** The heel, the toe, and then each guide point, with x and y on the map. */
  List<Vector> points() {
    return Stream.concat(Stream.of(heel, toe), guides.stream().map(this::onMap)).toList();
  }

  PathSketch bentAtRandom(RandomGenerator random) {
    return guidedBy(
        guides.stream()
            .map(
                guide ->
                    new Vector(
                        guide.x(),
                        chord().length() * random.nextDouble(-WIDEST_BEND, WIDEST_BEND),
                        guide.z()))
            .toList());
  }

  /** The heel, the guide points and the toe, at true depths. Empty if one lies beside the grid. */
  Optional<List<Vector>> inDepth(ColumnShapes shapes) {
    List<Vector> targets =
        Stream.of(Stream.of(heel), guides.stream().map(this::onMap), Stream.of(toe))
            .flatMap(points -> points)
            .flatMap(point -> inDepth(point, shapes).stream())
            .toList();
    return Optional.of(targets).filter(all -> all.size() == guides.size() + 2);
  }

  PathSketch moved(Vector step) {
    return between(heel.plus(step), toe.plus(step));
  }

  PathSketch between(Vector otherHeel, Vector otherToe) {
    return new PathSketch(otherHeel, otherToe, guides);
  }

  /** On the map, half-way between the ends. */
  Vector middle() {
    return heel.towards(toe, 0.5).flat();
  }

  /**
   * This sketch, and then ever more different ones: straightened, turned round, shortened from
   * either end, bent, and shifted.
   *
   * @param step the first change in metres, and {@code furthest} the last
   */
  Stream<PathSketch> variations(double step, double furthest) {
    return Stream.concat(
            Stream.of(this),
            Stream.iterate(step, metres -> metres < GROWTH * furthest, metres -> GROWTH * metres)
                .flatMap(this::changedBy))
        .flatMap(
            sketch ->
                Stream.of(sketch, sketch.reversed())
                    .flatMap(either -> STRAIGHTENING.stream().map(either::bent).distinct()));
  }

  private PathSketch guidedBy(List<Vector> others) {
    return new PathSketch(heel, toe, others);
  }

  private PathSketch reversed() {
    List<Vector> back = new ArrayList<>();
    guides.forEach(guide -> back.add(0, new Vector(1 - guide.x(), -guide.y(), guide.z())));
    return new PathSketch(/* heel= */ toe, /* toe= */ heel, back);
  }

  /** With each guide point at this share of its distance from the straight line. */
  private PathSketch bent(double share) {
    return guidedBy(
        guides.stream()
            .map(
                guide ->
                    new Vector(guide.x(), 0, heel.towards(toe, guide.x()).z())
                        .towards(guide, share))
            .toList());
  }

  private Vector asGuide(Vector point) {
    Vector way = point.minus(heel).flat();
    return new Vector(way.dot(chord()) / chord().dot(chord()), way.dot(left()), point.z());
  }

  private Vector onMap(Vector guide) {
    return heel.flat()
        .plus(chord().times(guide.x()))
        .plus(left().times(guide.y()))
        .plus(Vector.DOWN.times(guide.z()));
  }

  /** From heel to toe on the map; a metre east if the one lies under the other. */
  private Vector chord() {
    Vector along = toe.minus(heel).flat();
    return along.length() > 0 ? along : heading(0);
  }

  private Vector left() {
    return Vector.DOWN.cross(chord().unit());
  }

  private Stream<PathSketch> changedBy(double metres) {
    Vector along = toe.minus(heel).flat();
    Vector cut = along.times(Math.min(1, metres / along.length()));
    PathSketch halved = between(heel.plus(cut.times(0.5)), toe.minus(cut.times(0.5)));
    List<PathSketch> changed =
        new ArrayList<>(
            List.of(between(heel, toe.minus(cut)), between(heel.plus(cut), toe), halved));
    for (int index = 0; index < guides.size(); index++) {
      for (double aside : List.of(metres, -metres)) {
        List<Vector> shifted = new ArrayList<>(guides);
        shifted.set(index, guides.get(index).plus(new Vector(0, aside, 0)));
        changed.add(guidedBy(shifted));
      }
    }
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
