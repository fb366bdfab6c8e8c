package welltree.engine.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A well from the surface, at depth 0, to its toe: down to the kick-off, through an arc, a tangent
 * and another arc to the heel, and then along its completed section.
 */
public final class Trajectory {
  private static final int MOST_ITERATIONS = 400;

  /** In metres, by which the second arc may miss the heel. */
  private static final double TOLERANCE = 1e-6;

  /** A point of the well, how far along it lies from the surface, and the way the well arrives. */
  public record Station(Vector point, double measuredDepth, Vector direction) {}

  private final Vector kickOff;
  private final List<Leg> legs;

  private Trajectory(Vector kickOff, List<Leg> legs) {
    this.kickOff = kickOff;
    this.legs = legs;
  }

  /** One that turns on the spot at the kick-off and at the heel. No other is shorter. */
  public static Trajectory withCorners(Vector kickOff, Line section) {
    double tangent = section.start().minus(kickOff).length();
    return through(
        kickOff,
        0,
        tangent == 0 ? Vector.DOWN : section.start().minus(kickOff).unit(),
        tangent,
        section);
  }

  /**
   * One whose arcs have this radius. Empty if they leave no room for the tangent, or if that would
   * have to climb.
   */
  public static Optional<Trajectory> from(Vector kickOff, Line section, double radius) {
    Vector arrival = direction(section);
    Vector way = section.start().minus(kickOff);
    Vector tangent = way.length() == 0 ? Vector.DOWN : way.unit();
    // What the two arcs leave of the way must point along the tangent.
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      if (Math.min(tangent.z(), tangent.dot(arrival)) < Leg.ABOUT_TURN && radius > 0) {
        break;
      }
      Vector rest =
          way.minus(Leg.chord(Vector.DOWN, tangent, radius))
              .minus(Leg.chord(tangent, arrival, radius));
      double length = rest.dot(tangent);
      Vector miss = rest.minus(tangent.times(length));
      if (miss.length() < TOLERANCE) {
        return length >= 0 && tangent.z() >= 0
            ? Optional.of(through(kickOff, radius, tangent, length, section))
            : Optional.empty();
      }
      double leverage =
          Math.abs(length)
              + leverage(Vector.DOWN, tangent, radius)
              + leverage(tangent, arrival, radius);
      tangent = tangent.plus(miss.times(1 / Math.max(leverage, miss.length()))).unit();
    }
    return Optional.empty();
  }

  /**
   * One that starts wherever a single arc leads to the heel. Empty if that is above the surface.
   */
  public static Optional<Trajectory> fromAbove(Line section, double radius) {
    Vector arrival = direction(section);
    Vector kickOff = section.start().minus(Leg.chord(Vector.DOWN, arrival, radius));
    return radius == 0 || kickOff.z() >= 0
        ? Optional.of(through(kickOff, radius, Vector.DOWN, 0, section))
        : Optional.empty();
  }

  /**
   * This one, which ends with the {@linkplain Course#first first} part of a course, and the rest of
   * that.
   */
  public Trajectory goingOnAlong(Course course) {
    return new Trajectory(
        kickOff, Stream.concat(legs.stream(), course.afterTheFirst().stream()).toList());
  }

  /** Of the toe, in metres. */
  public double measuredDepth() {
    double depth = kickOff.z();
    for (Leg leg : legs) {
      depth += leg.length();
    }
    return depth;
  }

  /** The ends of each part, and points along the arcs at most {@code spacing} metres apart. */
  public List<Station> stations(double spacing) {
    List<Station> stations = new ArrayList<>(List.of(new Station(kickOff.flat(), 0, Vector.DOWN)));
    advance(stations, Vector.DOWN.times(kickOff.z()), kickOff.z(), Vector.DOWN);
    for (Leg leg : legs) {
      int pieces = (int) Math.ceil(leg.arc() / spacing);
      List<Vector> chords = leg.chords(pieces);
      for (int piece = 1; piece <= pieces; piece++) {
        advance(
            stations,
            chords.get(piece - 1),
            leg.arc() / pieces,
            leg.turned(leg.angle() * piece / pieces));
      }
      advance(stations, leg.to().times(leg.straight()), leg.straight(), leg.to());
    }
    return List.copyOf(stations);
  }

  private static Trajectory through(
      Vector kickOff, double radius, Vector tangent, double length, Line section) {
    return new Trajectory(
        kickOff,
        List.of(
            new Leg(Vector.DOWN, tangent, radius, length),
            new Leg(tangent, direction(section), radius, section.length())));
  }

  private static void advance(
      List<Station> stations, Vector step, double length, Vector direction) {
    if (Math.abs(length) > TOLERANCE) {
      Station last = stations.get(stations.size() - 1);
      stations.add(new Station(last.point().plus(step), last.measuredDepth() + length, direction));
    }
  }

  /** At most how far an arc's end moves for each radian by which one of its directions turns. */
  private static double leverage(Vector from, Vector to, double radius) {
    return radius == 0 ? 0 : radius * Math.max(Leg.halfTangent(from, to), from.cross(to).length());
  }

  private static Vector direction(Line section) {
    return section.end().minus(section.start()).unit();
  }
}
