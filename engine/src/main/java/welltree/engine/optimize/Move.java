package welltree.engine.optimize;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A change to some coordinates that has gained, and may gain again at another point.
 *
 * @param from the values of those coordinates before it; {@code to} are those after it
 * @param failures how many combinations with it have not gained
 */
public record Move(
    List<Integer> coordinates, List<Double> from, List<Double> to, double gain, int failures) {
  public Move {
    coordinates = List.copyOf(coordinates);
    from = List.copyOf(from);
    to = List.copyOf(to);
  }

  static Move between(Point before, Point after, double gain) {
    List<Integer> changed =
        IntStream.range(0, before.dimension())
            .filter(index -> before.get(index) != after.get(index))
            .boxed()
            .toList();
    return new Move(changed, valuesOf(before, changed), valuesOf(after, changed), gain, 0);
  }

  /** Makes each move in turn that changes no coordinate that an earlier one has changed. */
  static Point combine(Point start, List<Move> moves) {
    double[] combined = start.toArray();
    Set<Integer> claimed = new HashSet<>();
    for (Move move : moves) {
      if (Collections.disjoint(claimed, move.coordinates)) {
        claimed.addAll(move.coordinates);
        for (int index = 0; index < move.coordinates.size(); index++) {
          combined[move.coordinates.get(index)] = move.to.get(index);
        }
      }
    }
    return Point.of(combined);
  }

  boolean startsAt(Point point) {
    return valuesOf(point, coordinates).equals(from);
  }

  boolean endsAt(Point point) {
    return valuesOf(point, coordinates).equals(to);
  }

  /** The point as it was before this move. */
  Point undone(Point point) {
    return combine(point, List.of(new Move(coordinates, to, from, 0, 0)));
  }

  Move failed() {
    return new Move(coordinates, from, to, gain / 2, failures + 1);
  }

  private static List<Double> valuesOf(Point point, List<Integer> coordinates) {
    return coordinates.stream().map(point::get).toList();
  }
}
