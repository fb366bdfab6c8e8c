package welltree.engine.decision;

import java.util.List;
import java.util.random.RandomGenerator;
import welltree.engine.design.Design;
import welltree.engine.optimize.Domain;
import welltree.engine.optimize.Point;

/** The designs that can be reached from a starting design, scaled to the unit cube (Eq. 2). */
public interface SearchSpace extends Domain {
  Design start();

  /** How many wells it can change. */
  int wells();

  Point encode(Design design);

  /** A design with the choices of a point, and otherwise as it was. */
  Design decode(Point point, Design onto);

  default Design decode(Point point) {
    return decode(point, start());
  }

  /** The point itself if {@link #decode} has nothing to mend, else the point of what it gives. */
  Point admit(Point point);

  /** Feasible points, spread widely, from which a search might do well. */
  List<Point> otherStarts(int count, RandomGenerator random);

  /** Whether designs may differ and yet be one plan, as with targets that no well reaches. */
  default boolean hasPlateaus() {
    return false;
  }

  /** The start, with each well only a share as far open, which may lead off a plateau. */
  default Point throttled(double share) {
    return encode(start());
  }

  /** How unlike two designs of this space are. */
  double distance(Design a, Design b);

  /** How far apart two designs are, in the unit of a level's {@code min-distance}. */
  default double separation(Design a, Design b) {
    return distancePerWell(a, b);
  }

  default double distancePerWell(Design a, Design b) {
    return distance(a, b) / Math.max(1, wells());
  }
}
