package welltree.engine.decision;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import welltree.engine.design.Design;
import welltree.engine.optimize.Point;

/** Several kinds of decision that are searched together. Their coordinates follow each other. */
final class JointSpace implements SearchSpace {
  /** A space, and its coordinates from {@code first} up to {@code end}. */
  private record Part(SearchSpace space, int first, int end) {
    Point of(Point point) {
      return new Point(point.coordinates().subList(first, end));
    }
  }

  private final List<Part> parts = new ArrayList<>();
  private final Design start;

  JointSpace(List<SearchSpace> spaces, Design start) {
    this.start = start;
    int first = 0;
    for (SearchSpace space : spaces) {
      int end = first + space.encode(start).dimension();
      parts.add(new Part(space, first, end));
      first = end;
    }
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
    return joined(part -> part.space().encode(design));
  }

  @Override
  public Design decode(Point point, Design onto) {
    Design design = onto;
    for (Part part : parts) {
      design = part.space().decode(part.of(point), design);
    }
    return design;
  }

  @Override
  public Point admit(Point point) {
    return joined(part -> part.space().admit(part.of(point)));
  }

  @Override
  public Point feasible(Point wanted, Point from) {
    return joined(part -> part.space().feasible(part.of(wanted), part.of(from)));
  }

  @Override
  public List<Point> otherStarts(int count, RandomGenerator random) {
    return Stream.generate(() -> joined(part -> part.space().otherStarts(1, random).get(0)))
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
    return parts.stream()
        .flatMap(part -> part.space().series(part.end() - part.first()).stream())
        .toList();
  }

  @Override
  public double grain(int coordinate) {
    Part owner = parts.stream().filter(part -> coordinate < part.end()).findFirst().orElseThrow();
    return owner.space().grain(coordinate - owner.first());
  }

  @Override
  public double distance(Design a, Design b) {
    return parts.stream()
        .mapToDouble(part -> part.space().distance(a, b))
        .reduce(0, StrictMath::hypot);
  }

  /** Two plans are distinct as soon as one of their decisions is. */
  @Override
  public double separation(Design a, Design b) {
    return parts.stream().mapToDouble(part -> part.space().separation(a, b)).max().orElseThrow();
  }

  private Point joined(Function<Part, Point> pointOf) {
    return new Point(
        parts.stream().flatMap(part -> pointOf.apply(part).coordinates().stream()).toList());
  }
}
