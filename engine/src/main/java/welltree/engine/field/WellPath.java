package welltree.engine.field;

import java.util.List;
import java.util.Optional;
import welltree.engine.geometry.Line;
import welltree.engine.geometry.Vector;

/**
 * The straight, completed section of a well. {@link Footprint#path} makes one.
 *
 * @param heel in map coordinates and metres, as is {@code toe}
 * @param columns those that it passes through, from the heel on; at least one
 */
public record WellPath(Vector heel, Vector toe, List<Column> columns, List<Vector> via)
    implements Placement {
  public WellPath {
    via = List.copyOf(via);
    columns = List.copyOf(columns);
  }

  public Line line() {
    return new Line(heel, toe);
  }

  @Override
  public Optional<WellPath> path() {
    return Optional.of(this);
  }

  @Override
  public Line onMap(Footprint footprint) {
    return line();
  }

  @Override
  public String inWords() {
    return "on a path from " + heelColumn() + " to " + toeColumn();
  }
}
