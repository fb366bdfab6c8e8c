package welltree.engine.decision;

import static java.util.Comparator.comparingDouble;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Column;
import welltree.engine.field.ColumnShapes;
import welltree.engine.field.Footprint;
import welltree.engine.field.Range;
import welltree.engine.field.Well;
import welltree.engine.field.WellPath;
import welltree.engine.geometry.Course;
import welltree.engine.geometry.Extent;
import welltree.engine.geometry.Region;
import welltree.engine.geometry.Vector;
import welltree.engine.optimize.Point;
import welltree.engine.study.Ground;
import welltree.engine.study.PathViolations;
import welltree.engine.study.Study;

/**
 * The paths of one well, as pairs of coordinates: x and y of its heel, of its toe and of each guide
 * point, and then how deep in the reservoir these lie, two by two. Points move together or apart.
 */
final class PathSpace implements WellSpace {

  /** The ends of a path are rounded to this part of the deck's unit of length. */
  private static final double PARTS = 100;

  /** In metres: a length is cut or stretched this far into its range, to survive the rounding. */
  private static final double MARGIN = 0.05;

  /** A step in depth is at least a layer, and at least this part of the reservoir. */
  private static final double FINEST_DEPTH = 1.0 / 12;

  /** A path that is drawn at random is at most this part of the field's width. */
  private static final double LONGEST_SKETCH = 0.3;

  /** Arcs keep their radius as a path is scaled, so its length takes a few tries. */
  private static final int MOST_SCALINGS = 8;

  private final WellPlan start;
  private final WellPath startPath;
  private final Well well;
  private final Study study;
  private final Footprint footprint;
  private final ColumnShapes shapes;
  private final List<Column> field;
  private final double cell;
  private final Range x;
  private final Range y;

  private final Ground ground;
  private final PathSketch startSketch;
  private final List<Double> startCoordinates;

  PathSpace(WellPlan start, WellPath startPath, Study study, Footprint footprint) {
    this.startPath = startPath;
    this.start = start;
    this.well = study.well(start.name());
    this.study = study;
    this.footprint = footprint;
    shapes = footprint.shapes();
    field = footprint.columns().filter(footprint::hasActiveCell).toList();
    cell = field.stream().map(shapes::width).reduce(0.0, Double::sum) / field.size();
    ground = new Ground(start.name(), study, footprint);
    Extent reach = reach();
    x = new Range(reach.west(), reach.east());
    y = new Range(reach.south(), reach.north());

    startSketch = PathSketch.of(startPath, shapes);
    startCoordinates = encode(start);
  }

  static int pairsOf(WellPath path) {
    int points = path.targets().size();
    return points + (points + 1) / 2;
  }

  @Override
  public int points() {
    return 2 + startPath.via().size();
  }

  @Override
  public int pairs() {
    return pairsOf(startPath);
  }

  @Override
  public List<Double> encode(WellPlan plan) {
    return encode(PathSketch.of(plan.placement().path().orElseThrow(), shapes));
  }

  @Override
  public WellPlan decode(List<Double> coordinates) {
    return planAt(admit(coordinates)).orElse(start);
  }

  @Override
  public List<Double> admit(List<Double> coordinates) {
    return nearest(coordinates, unused -> true).orElse(startCoordinates);
  }

  @Override
  public Optional<List<Double>> nearest(List<Double> wanted, Predicate<WellPlan> hasRoom) {
    if (planAt(wanted).filter(hasRoom).isPresent()) {
      return Optional.of(wanted);
    }
    PathSketch wish = sketch(wanted);
    return firstAround(wish, hasRoom)
        .or(() -> onOpenGround(wish).flatMap(moved -> firstAround(moved, hasRoom)));
  }

  private Optional<List<Double>> firstAround(PathSketch wish, Predicate<WellPlan> hasRoom) {
    return wish.variations(cell / 2, width())
        .filter(this::isGuidedThroughTheField)
        .flatMap(sketch -> withAllowedLength(sketch).stream())
        .map(this::encode)
        .filter(coordinates -> planAt(coordinates).filter(hasRoom).isPresent())
        .findFirst();
  }

  /** A quick test that spares most sketches in a narrow field the full one. */
  private boolean isGuidedThroughTheField(PathSketch sketch) {
    return sketch.points().stream()
        .skip(2)
        .allMatch(guide -> shapes.columnUnder(guide).filter(footprint::hasActiveCell).isPresent());
  }

  /**
   * Over the nearest column in which the well may lie, which variations from afar may step over.
   */
  private Optional<PathSketch> onOpenGround(PathSketch wish) {
    return columns()
        .map(column -> shapes.centre(column).minus(wish.middle()))
        .min(comparingDouble(Vector::length))
        .filter(step -> step.length() > cell)
        .map(wish::moved);
  }

  @Override
  public boolean isSamePlace(List<Double> a, List<Double> b) {
    return a.equals(b);
  }

  @Override
  public double grain(int coordinate) {
    Range range = coordinate % 2 == 0 ? x : y;
    return coordinate < 2 * points()
        ? Math.min(1, cell / (range.max() - range.min()))
        : Math.max(FINEST_DEPTH, Math.min(0.25, 1.0 / footprint.nz()));
  }

  @Override
  public Stream<Column> columns() {
    return field.stream().filter(ground::allows);
  }

  /**
   * At any heading and with any bends, with a length between the present one and a good part of the
   * field.
   */
  @Override
  public List<Double> around(Column column, RandomGenerator random) {
    PathSketch present = sketch(startCoordinates);
    double length = present.toe().minus(present.heel()).flat().length();
    length +=
        random.nextDouble()
            * Math.max(0, Math.min(lengths().max(), LONGEST_SKETCH * width()) - length);
    Vector half = PathSketch.heading(2 * Math.PI * random.nextDouble()).times(length / 2);
    Vector middle =
        shapes.centre(
            new Column(
                Math.max(1, Math.min(footprint.nx(), column.i())),
                Math.max(1, Math.min(footprint.ny(), column.j()))));
    return encode(
        present
            .between(
                middle.minus(half).plus(Vector.DOWN.times(present.heel().z())),
                middle.plus(half).plus(Vector.DOWN.times(present.toe().z())))
            .bentAtRandom(random));
  }

  /** The well with its heel in a column, and its heading and length as they are. */
  Optional<WellPlan> withHeelIn(Column column) {
    return pathOf(startSketch.moved(shapes.centre(column).minus(startSketch.heel()).flat()))
        .map(start::at);
  }

  /** Empty if the well would break a rule of its own there. */
  private Optional<WellPlan> planAt(List<Double> coordinates) {
    // Coordinates cannot hold every path, and a well that has not been moved must stay exactly.
    return (coordinates.equals(startCoordinates)
            ? Optional.of(startPath)
            : pathOf(sketch(coordinates)))
        .filter(path -> PathViolations.of(path, well, ground, study, footprint).isEmpty())
        .map(start::at);
  }

  private Optional<WellPath> pathOf(PathSketch sketch) {
    return sketch
        .inDepth(shapes)
        .map(this::withAllowedLength)
        .map(targets -> targets.stream().map(this::rounded).toList())
        .filter(targets -> Set.copyOf(targets).size() == targets.size())
        .flatMap(targets -> footprint.path(targets, turnRadius()));
  }

  /** So that the coordinates of a toe say where it is, and not where it was cut back from. */
  private Optional<PathSketch> withAllowedLength(PathSketch sketch) {
    return pathOf(sketch).map(path -> PathSketch.of(path, shapes));
  }

  /** Cuts or stretches a path from its heel. */
  private List<Vector> withAllowedLength(List<Vector> targets) {
    double margin = lengths().isFixed() ? 0 : MARGIN;
    Vector heel = targets.get(0);
    List<Vector> scaled =
        targets.equals(List.of(heel, heel))
            ? List.of(heel, heel.plus(PathSketch.heading(0)))
            : targets;
    for (int round = 0; round < MOST_SCALINGS; round++) {
      double length = Course.nearestTo(scaled, turnRadius()).length();
      double allowed =
          Math.max(lengths().min() + margin, Math.min(lengths().max() - margin, length));
      if (Math.abs(allowed - length) < MARGIN / 100 || length == 0) {
        break;
      }
      scaled = scaled.stream().map(point -> heel.towards(point, allowed / length)).toList();
    }
    return scaled;
  }

  private double turnRadius() {
    return study.drilling().paths().turnRadius();
  }

  private Vector rounded(Vector point) {
    return point.rounded(PARTS, study.units().length());
  }

  private List<Double> encode(PathSketch sketch) {
    List<Vector> points = sketch.points();
    double[] at = new double[2 * pairs()];
    for (int point = 0; point < points.size(); point++) {
      at[2 * point] = x.scale(points.get(point).x());
      at[2 * point + 1] = y.scale(points.get(point).y());
      at[2 * points.size() + point] = PathSketch.DEPTHS.scale(points.get(point).z());
    }
    return Point.of(at).coordinates();
  }

  private PathSketch sketch(List<Double> at) {
    return PathSketch.through(
        IntStream.range(0, points())
            .mapToObj(
                point ->
                    new Vector(
                        x.unscale(at.get(2 * point)),
                        y.unscale(at.get(2 * point + 1)),
                        PathSketch.DEPTHS.unscale(at.get(2 * points() + point))))
            .toList());
  }

  private Range lengths() {
    return well.siting().lengths();
  }

  private double width() {
    return Math.max(x.max() - x.min(), y.max() - y.min());
  }

  /**
   * A little short of the outer columns' edges and of the well's polygons, so that a clipped
   * coordinate is inside them.
   */
  private Extent reach() {
    Extent reach = Extent.of(field.stream().map(shapes::centre).toList()).widenedBy(0.4 * cell);
    for (Region region : study.constraints().land().around(start.name())) {
      reach = reach.sharedWith(region.extent().widenedBy(-MARGIN)).orElse(reach);
    }
    return reach;
  }
}
