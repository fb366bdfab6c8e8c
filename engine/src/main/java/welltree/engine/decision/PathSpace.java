package welltree.engine.decision;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Column;
import welltree.engine.field.ColumnShapes;
import welltree.engine.field.Footprint;
import welltree.engine.field.Range;
import welltree.engine.field.Well;
import welltree.engine.field.WellPath;
import welltree.engine.geometry.Line;
import welltree.engine.geometry.Vector;
import welltree.engine.optimize.Point;
import welltree.engine.study.PathViolations;
import welltree.engine.study.Study;

/**
 * The paths of one well: x and y of its heel, x and y of its toe, and how deep in the reservoir the
 * two lie. The first two pairs move together or apart.
 */
final class PathSpace implements WellSpace {
  static final int PAIRS = 3;

  /** The ends of a path are rounded to this part of the deck's unit of length. */
  private static final double PARTS = 100;

  /** In metres: a length is cut or stretched this far into its range, to survive the rounding. */
  private static final double MARGIN = 0.05;

  /** A step in depth is at least a layer, and at least this part of the reservoir. */
  private static final double FINEST_DEPTH = 1.0 / 12;

  /** A path that is drawn at random is at most this part of the field's width. */
  private static final double LONGEST_SKETCH = 0.3;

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
    x = extent(Vector::x);
    y = extent(Vector::y);
    startCoordinates = encode(start);
  }

  @Override
  public int pairs() {
    return PAIRS;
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
    return sketch(wanted)
        .variations(cell / 2, width())
        .flatMap(sketch -> withAllowedLength(sketch).stream())
        .map(this::encode)
        .filter(coordinates -> planAt(coordinates).filter(hasRoom).isPresent())
        .findFirst();
  }

  @Override
  public boolean isSamePlace(List<Double> a, List<Double> b) {
    return a.equals(b);
  }

  @Override
  public double grain(int coordinate) {
    Range range = coordinate % 2 == 0 ? x : y;
    return coordinate < 4
        ? cell / (range.max() - range.min())
        : Math.max(FINEST_DEPTH, Math.min(0.25, 1.0 / footprint.nz()));
  }

  @Override
  public Stream<Column> columns() {
    return field.stream().filter(column -> !study.constraints().avoids(column));
  }

  /** At any heading, with a length between the present one and a good part of the field. */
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
        new PathSketch(
            middle.minus(half).plus(Vector.DOWN.times(present.heel().z())),
            middle.plus(half).plus(Vector.DOWN.times(present.toe().z()))));
  }

  /** The well with its heel in a column, and its heading and length as they are. */
  Optional<WellPlan> withHeelIn(Column column) {
    PathSketch present = PathSketch.of(startPath, shapes);
    return pathOf(present.moved(shapes.centre(column).minus(present.heel()).flat())).map(start::at);
  }

  /** Empty if the well would break a rule of its own there. */
  private Optional<WellPlan> planAt(List<Double> coordinates) {
    // Coordinates cannot hold every path, and a well that has not been moved must stay exactly.
    return (coordinates.equals(startCoordinates)
            ? Optional.of(startPath)
            : pathOf(sketch(coordinates)))
        .filter(path -> PathViolations.of(path, well, study, footprint).isEmpty())
        .map(start::at);
  }

  private Optional<WellPath> pathOf(PathSketch sketch) {
    return sketch
        .inDepth(shapes)
        .map(this::withAllowedLength)
        .flatMap(line -> footprint.path(rounded(line.start()), rounded(line.end())));
  }

  /** So that the coordinates of a toe say where it is, and not where it was cut back from. */
  private Optional<PathSketch> withAllowedLength(PathSketch sketch) {
    return pathOf(sketch).map(path -> PathSketch.of(path, shapes));
  }

  private Line withAllowedLength(Line line) {
    double margin = lengths().isFixed() ? 0 : MARGIN;
    double length = line.length();
    double allowed = Math.max(lengths().min() + margin, Math.min(lengths().max() - margin, length));
    Vector direction = length > 0 ? line.end().minus(line.start()).unit() : PathSketch.heading(0);
    return new Line(line.start(), line.start().plus(direction.times(allowed)));
  }

  private Vector rounded(Vector point) {
    return point.rounded(PARTS, study.units().length());
  }

  private List<Double> encode(PathSketch sketch) {
    return Point.of(
            x.scale(sketch.heel().x()),
            y.scale(sketch.heel().y()),
            x.scale(sketch.toe().x()),
            y.scale(sketch.toe().y()),
            PathSketch.DEPTHS.scale(sketch.heel().z()),
            PathSketch.DEPTHS.scale(sketch.toe().z()))
        .coordinates();
  }

  private PathSketch sketch(List<Double> at) {
    return new PathSketch(
        new Vector(
            x.unscale(at.get(0)), y.unscale(at.get(1)), PathSketch.DEPTHS.unscale(at.get(4))),
        new Vector(
            x.unscale(at.get(2)), y.unscale(at.get(3)), PathSketch.DEPTHS.unscale(at.get(5))));
  }

  private Range lengths() {
    return well.siting().lengths();
  }

  private double width() {
    return Math.max(x.max() - x.min(), y.max() - y.min());
  }

  /** A little short of the outer columns' edges, so that a clipped coordinate is on the grid. */
  private Range extent(ToDoubleFunction<Vector> coordinate) {
    DoubleSummaryStatistics centres =
        field.stream().map(shapes::centre).mapToDouble(coordinate).summaryStatistics();
    return new Range(centres.getMin() - 0.4 * cell, centres.getMax() + 0.4 * cell);
  }
}
