package welltree.engine.optimize;

import java.util.List;

/**
 * A shift across the map, for coordinates that come in pairs.
 *
 * @param angle in radians, from the first coordinate's axis towards the second's
 */
public record Step(double cells, double angle) {

  /** The step that leads from one pair of a point to another. */
  static Step between(Point point, int from, int to, Domain domain) {
    double x = (point.get(2 * to) - point.get(2 * from)) / domain.grain(2 * to);
    double y = (point.get(2 * to + 1) - point.get(2 * from + 1)) / domain.grain(2 * to + 1);
    return new Step(StrictMath.hypot(x, y), StrictMath.atan2(y, x));
  }

  /** The point with these pairs shifted, which may break a constraint. */
  public Point taken(Point from, List<Integer> pairs, Domain domain) {
    double[] moved = from.toArray();
    for (int pair : pairs) {
      moved[2 * pair] += cells * StrictMath.cos(angle) * domain.grain(2 * pair);
      moved[2 * pair + 1] += cells * StrictMath.sin(angle) * domain.grain(2 * pair + 1);
    }
    return Point.of(moved);
  }
}
