package welltree.engine.field;

import java.util.List;
import java.util.Optional;
import welltree.engine.geometry.Line;
import welltree.engine.geometry.Vector;

/** Where a well lies: upright in one column, or along a path. */
public sealed interface Placement permits Placement.Vertical, WellPath {
  /** Those that it passes through, from the heel on; at least one. */
  List<Column> columns();

  /** For what only a path has, such as a trajectory. */
  Optional<WellPath> path();

  /** Its completed section. Takes a footprint with shapes. */
  List<Line> onMap(Footprint footprint);

  /** In words that follow a well's name. */
  String inWords();

  default Column heelColumn() {
    return columns().get(0);
  }

  default Column toeColumn() {
    return columns().get(columns().size() - 1);
  }

  /** The least distance between the two completed sections, as seen from above. */
  default double metresTo(Placement other, Footprint footprint) {
    if (this instanceof Vertical own && other instanceof Vertical its) {
      return footprint.metresBetween(own.column(), its.column());
    }
    List<Line> others = other.onMap(footprint);
    return onMap(footprint).stream()
        .flatMapToDouble(line -> others.stream().mapToDouble(line::mapDistanceTo))
        .min()
        .orElseThrow();
  }

  /** A well that is completed in the layers of its {@link Bore}. */
  record Vertical(Column column) implements Placement {
    @Override
    public List<Column> columns() {
      return List.of(column);
    }

    @Override
    public Optional<WellPath> path() {
      return Optional.empty();
    }

    @Override
    public List<Line> onMap(Footprint footprint) {
      Vector centre = footprint.shapes().centre(column);
      return List.of(new Line(centre, centre));
    }

    @Override
    public String inWords() {
      return "at " + column;
    }
  }
}
