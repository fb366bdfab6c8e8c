package welltree.engine.simulation;

import java.util.List;
import welltree.engine.geometry.Vector;

/**
 * The straight part of a well that is open to every active cell on its way.
 *
 * @param heel in map coordinates and metres, as is {@code toe}
 */
public record CompletedSection(Vector heel, Vector toe, double skin, List<Vector> via) {
  public CompletedSection {
    via = List.copyOf(via);
  }
}
