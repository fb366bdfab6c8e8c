package welltree.engine.search;

import java.util.List;
import java.util.random.RandomGenerator;
import welltree.engine.design.Design;
import welltree.engine.optimize.Domain;
import welltree.engine.optimize.Point;

/** The designs that one level can reach from a starting design, scaled to the unit cube (Eq. 2). */
interface SearchSpace extends Domain {
  /** How many wells it can change. */
  int wells();

  Point encode(Design design);

  Design decode(Point point);

  /** The point itself if {@link #decode} has nothing to mend, else the point of what it gives. */
  Point admit(Point point);

  /** Feasible points, spread widely, from which a search might do well. */
  List<Point> otherStarts(int count, RandomGenerator random);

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
