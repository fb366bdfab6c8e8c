package welltree.engine.field;

import java.util.List;
import welltree.engine.geometry.Line;
import welltree.engine.geometry.Vector;

/**
 * The straight, completed section of a well. {@link Footprint#path} makes one.
 *
 * @param heel in map coordinates and metres, as is {@code toe}
 * @param columns those that it passes through, from the heel on; at least one
 */
public record WellPath(Vector heel, Vector toe, List<Column> columns) {
  public WellPath {
    columns = List.copyOf(columns);
  }

  public Line line() {
    return new Line(heel, toe);
  }

  public Column heelColumn() {
    return columns.get(0);
  }

  public Column toeColumn() {
    return columns.get(columns.size() - 1);
  }
}
