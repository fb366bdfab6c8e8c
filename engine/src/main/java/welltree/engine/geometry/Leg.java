package welltree.engine.geometry;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A part of a well: an arc that turns from one direction to another, and the straight part after
 * it.
 *
 * @param radius of the arc, in metres; 0 for a corner
 */
record Leg(Vector from, Vector to, double radius, double straight) {
  /** Directions whose cosine is below this are opposite, and no one arc joins them. */
  static final double ABOUT_TURN = -0.9999;

  /** In metres. A target that lies less than this to the side lies straight ahead, or behind. */
  private static final double IN_LINE = 1e-6;

  /**
   * The driller's curve and hold: it turns until it points at a target, and goes on to there. Empty
   * if the target lies inside the turn, or takes half a circle to face.
   *
   * @param way from the leg's start to the target
   */
  static Optional<Leg> curveAndHold(Vector from, Vector way, double radius) {
    double ahead = way.dot(from);
    Vector aside = way.minus(from.times(ahead));
    if (radius == 0 || (aside.length() < IN_LINE && ahead > 0)) {
      return Optional.of(new Leg(from, way.unit(), 0, way.length()));
    }
    // The hold is the tangent from the target to the circle of the turn.
    double hold = Math.sqrt(way.dot(way) - 2 * radius * aside.length());
    double angle =
        StrictMath.atan2(aside.length() - radius, ahead) + StrictMath.atan2(radius, hold);
    if (!(angle > 0 && angle < StrictMath.acos(ABOUT_TURN))) {
      return Optional.empty();
    }
    Vector to = from.times(StrictMath.cos(angle)).plus(aside.unit().times(StrictMath.sin(angle)));
    return Optional.of(new Leg(from, to, radius, hold));
  }

  double angle() {
    return StrictMath.atan2(from.cross(to).length(), from.dot(to));
  }

  double arc() {
    return radius * angle();
  }

  double length() {
    return arc() + straight;
  }

  /** The steps that cross the arc in so many equal pieces. */
  List<Vector> chords(int pieces) {
    double angle = angle();
    return IntStream.range(0, pieces)
        .mapToObj(
            piece ->
                chord(turned(angle * piece / pieces), turned(angle * (piece + 1) / pieces), radius))
        .toList();
  }

  /** From the start of an arc to its end: R tan(θ/2) along each of its two directions. */
  static Vector chord(Vector from, Vector to, double radius) {
    return radius == 0 ? Vector.ZERO : from.plus(to).times(radius * halfTangent(from, to));
  }

  static double halfTangent(Vector from, Vector to) {
    return from.minus(to).length() / from.plus(to).length();
  }

  /** The direction after the arc has turned by an angle. */
  Vector turned(double by) {
    return from.times(StrictMath.sin(angle() - by)).plus(to.times(StrictMath.sin(by))).unit();
  }
}
