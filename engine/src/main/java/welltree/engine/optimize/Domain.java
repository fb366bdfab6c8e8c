package welltree.engine.optimize;

import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;

/** What an optimizer may know of the designs behind its unit cube. */
public interface Domain {
  /** The lengths of the runs of coordinates that are each one control over time, in their order. */
  default List<Integer> series(int dimension) {
    return Collections.nCopies(dimension, 1);
  }

  /**
   * How many coordinates, from the first on, are the places of wells. Each is a series of its own.
   */
  default int places(int dimension) {
    return dimension;
  }

  /**
   * A random move of one of the {@link #series}, which may break a constraint.
   *
   * @param spent the share of the search's budget that is used up
   */
  default Point turned(Point from, int series, double spent, RandomGenerator random) {
    return CoarseToFine.move(from, series(from.dimension()), series, spent, random);
  }

  /** The least change of a coordinate that makes another design. */
  double grain(int coordinate);

  /**
   * For a pair of coordinates that is a part of a well's path, the pairs that can be shifted with
   * it as one, itself included, a heel and a toe first. None for a pair that is a whole well.
   */
  default List<Integer> movingWith(int pair) {
    return List.of();
  }

  /**
   * The point of the nearest design that breaks no constraint. Where wells get in each other's way,
   * those give way that have moved since {@code from}.
   */
  Point feasible(Point wanted, Point from);
}
