package welltree.engine.decision;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import welltree.engine.design.Design;
import welltree.engine.optimize.Point;
import welltree.engine.study.Level;
import welltree.engine.study.Study;

/** Several kinds of decision that are searched together. Their coordinates follow each other. */
final class JointSpace implements SearchSpace {
  /** A space, and its coordinates from {@code first} up to {@code end}. */
  private record Part(SearchSpace space, Level.Variables kind, int first, int end) {
    Point of(Point point) {
      return new Point(point.coordinates().subList(first, end));
    }

    List<Integer> series() {
      return space.series(end - first);
    }
  }

  private final List<Part> parts = new ArrayList<>();
  private final Level.Variables leading;
  private final Study study;
  private final Design start;
  private final UnaryOperator<Design> completed;

  /**
   * @param spaces in the order in which they are decoded
   * @param leading the kind in whose unit distances are measured
   * @param completed adds to a design the wells that the spaces know, and that it leaves undrilled
   */
  JointSpace(
      Map<Decision, SearchSpace> spaces,
      Level.Variables leading,
      Study study,
      Design start,
      UnaryOperator<Design> completed) {
    this.leading = leading;
    this.study = study;
    this.start = start;
    this.completed = completed;
    spaces.forEach(
        (decision, space) -> {
          int first = parts.isEmpty() ? 0 : parts.get(parts.size() - 1).end();
          parts.add(
              new Part(
                  space, decision.level(), first, first + space.encode(space.start()).dimension()));
        });
  }

  @Override
  public Design start() {
    return start;
  }

  @Override
  public int wells() {
    return parts.stream().mapToInt(part -> part.space().wells()).max().orElseThrow();
  }

  @Override
  public Point encode(Design design) {
    Design whole = completed.apply(design);
    return joined(part -> part.space().encode(whole));
  }

  @Override
  public Design decode(Point point, Design onto) {
    Design design = completed.apply(onto);
    for (Part part : parts) {
      design = part.space().decode(part.of(point), design);
    }
    return design;
  }

  @Override
  public Point admit(Point point) {
    return joined(part -> part.space().admit(part.of(point)));
  }

  /** A move that no simulator would notice, as of a well that is left undrilled, is not made. */
  @Override
  public Point feasible(Point wanted, Point from) {
    Point point = joined(part -> part.space().feasible(part.of(wanted), part.of(from)));
    return !wanted.equals(from)
            && study.scenario(decode(point)).equals(study.scenario(decode(from)))
        ? from
        : point;
  }

  /** Only the leading kind starts elsewhere: a layout on random targets would seem a poor one. */
  @Override
  public List<Point> otherStarts(int count, RandomGenerator random) {
    Point usual = encode(start);
    return Stream.generate(
            () ->
                joined(
                    part ->
                        part.kind() == leading
                            ? part.space().otherStarts(1, random).get(0)
                            : part.of(usual)))
        .limit(count)
        .toList();
  }

  @Override
  public boolean hasPlateaus() {
    return parts.stream().anyMatch(part -> part.space().hasPlateaus());
  }

  @Override
  public Point throttled(double share) {
    return joined(part -> part.space().throttled(share));
  }

  @Override
  public List<Integer> series(int dimension) {
    return parts.stream().flatMap(part -> part.series().stream()).toList();
  }

  @Override
  public int places(int dimension) {
    return parts.get(0).space() instanceof PlacementSpace ? parts.get(0).end() : 0;
  }

  @Override
  public List<Integer> movingWith(int pair) {
    return parts.get(0).space().movingWith(pair);
  }

  @Override
  public Point turned(Point from, int series, double spent, RandomGenerator random) {
    int own = series;
    Iterator<Part> rest = parts.iterator();
    Part owner = rest.next();
    for (; own >= owner.series().size(); owner = rest.next()) {
      own -= owner.series().size();
    }
    List<Double> coordinates = new ArrayList<>(from.coordinates());
    Collections.copy(
        coordinates.subList(owner.first(), owner.end()),
        owner.space().turned(owner.of(from), own, spent, random).coordinates());
    return new Point(coordinates);
  }

  @Override
  public double grain(int coordinate) {
    Part owner = parts.stream().filter(part -> coordinate < part.end()).findFirst().orElseThrow();
    return owner.space().grain(coordinate - owner.first());
  }

  @Override
  public double distance(Design a, Design b) {
    return scaled(a, b, space -> space::distance).reduce(0, StrictMath::hypot);
  }

  /** Two plans are distinct as soon as one of their decisions is. */
  @Override
  public double separation(Design a, Design b) {
    return scaled(a, b, space -> space::separation).max().orElseThrow();
  }

  /**
   * Each part's distance, where its kind's usual {@code min-distance} counts as the leading kind's.
   */
  private DoubleStream scaled(
      Design a, Design b, Function<SearchSpace, ToDoubleBiFunction<Design, Design>> measure) {
    Design first = completed.apply(a);
    Design second = completed.apply(b);
    return parts.stream()
        .mapToDouble(
            part ->
                measure.apply(part.space()).applyAsDouble(first, second)
                    / part.kind().usualMinDistance()
                    * leading.usualMinDistance());
  }

  private Point joined(Function<Part, Point> pointOf) {
    return new Point(
        parts.stream().flatMap(part -> pointOf.apply(part).coordinates().stream()).toList());
  }
}
