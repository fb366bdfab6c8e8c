package welltree.engine.simulation;

import java.util.List;
import java.util.stream.Stream;
import welltree.engine.geometry.Line;
import welltree.engine.geometry.Vector;

/**
 * The part of a well that is open to every active cell on its way.
 *
 * @param heel in map coordinates and metres, as are {@code toe} and {@code via}
 * @param via the points between the two at which it bends. It is straight from each to the next
 */
public record CompletedSection(Vector heel, Vector toe, double skin, List<Vector> via) {
  public CompletedSection {
    via = List.copyOf(via);
  }

  /** From the heel to the toe. */
  public List<Line> lines() {
    return Line.joining(Stream.of(List.of(heel), via, List.of(toe)).flatMap(List::stream).toList());
  }
}
