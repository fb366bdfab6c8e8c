package welltree.engine.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A completed section that passes through given points. It runs straight from the first to the
 * second, and reaches each further one by a curve and a hold.
 */
public final class Course {
  /** In radians. The straight pieces that stand for an arc turn by no more than this. */
  private static final double PIECE = Math.toRadians(3);

  /** In metres. A shorter arc or hold needs no point of its own. */
  private static final double NEGLIGIBLE = 0.01;

  private final List<Vector> targets;
  private final List<Leg> legs;

  private Course(List<Vector> targets, List<Leg> legs) {
    this.targets = List.copyOf(targets);
    this.legs = List.copyOf(legs);
  }

  /**
   * Empty if no arcs of this radius join the points. With a radius of 0 it has a corner at each.
   *
   * @param targets at least two, none of them the same as the one before
   */
  public static Optional<Course> through(List<Vector> targets, double radius) {
    List<Leg> legs = new ArrayList<>();
    Vector direction = targets.get(1).minus(targets.get(0)).unit();
    for (Line line : Line.joining(targets)) {
      Optional<Leg> leg =
          Leg.curveAndHold(direction, line.end().minus(line.start()), legs.isEmpty() ? 0 : radius);
      if (leg.isEmpty()) {
        return Optional.empty();
      }
      legs.add(leg.get());
      direction = leg.get().to();
    }
    return Optional.of(new Course(targets, legs));
  }

  /** Likewise, but with corners if no arcs join the points, so that any path has a course. */
  public static Course nearestTo(List<Vector> targets, double radius) {
    return through(targets, radius).or(() -> through(targets, 0)).orElseThrow();
  }

  public double length() {
    return legs.stream().map(Leg::length).reduce(0.0, Double::sum);
  }

  /** The straight part with which it begins. */
  public Line first() {
    return new Line(targets.get(0), targets.get(1));
  }

  /** The targets, and between them enough points on the arcs for straight lines to join them. */
  public List<Vector> points() {
    List<Vector> points = new ArrayList<>(List.of(targets.get(0)));
    for (int index = 0; index < legs.size(); index++) {
      Leg leg = legs.get(index);
      Vector target = targets.get(index + 1);
      Vector reached = targets.get(index);
      for (Vector step :
          leg.chords(leg.arc() < NEGLIGIBLE ? 0 : (int) Math.ceil(leg.angle() / PIECE))) {
        reached = reached.plus(step);
        if (reached.minus(target).length() > NEGLIGIBLE) {
          points.add(reached);
        }
      }
      points.add(target);
    }
    return points;
  }

  List<Leg> afterTheFirst() {
    return legs.subList(1, legs.size());
  }
}
