package welltree.engine.optimize;

import java.util.Collections;
import java.util.List;

/** What an optimizer may know of the designs behind its unit cube. */
public interface Domain {
  /** The lengths of the runs of coordinates that are each one control over time, in their order. */
  default List<Integer> series(int dimension) {
    return Collections.nCopies(dimension, 1);
  }

  /** The least change of a coordinate that makes another design. */
  double grain(int coordinate);

  /**
   * For a pair of coordinates that is a part of a well's path, the pairs that can be shifted with
   * it as one, itself included. None for a pair that is a whole well.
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
