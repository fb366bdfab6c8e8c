package welltree.engine.search;

import welltree.engine.design.Design;
import welltree.engine.optimize.Point;

/** The designs that one level can reach from a starting design, scaled to the unit cube (Eq. 2). */
interface SearchSpace {
  Point encode(Design design);

  Design decode(Point point);

  /** The point itself if its design needs no repair, else the point of the repaired design. */
  Point admit(Point point);

  /** How unlike two designs of this space are. */
  double distance(Design a, Design b);
}
