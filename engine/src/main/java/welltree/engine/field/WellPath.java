package welltree.engine.field;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import welltree.engine.geometry.Course;
import welltree.engine.geometry.Line;
import welltree.engine.geometry.Vector;

/**
 * The completed section of a well. {@link Footprint#path} makes one.
 *
 * @param heel in map coordinates and metres, as are {@code toe} and {@code via}
 * @param columns those that it passes through, from the heel on; at least one
 * @param via the guide points between heel and toe
 * @param turnRadius in metres, of its turn at each guide point; 0 for corners, or without any
 */
public record WellPath(
    Vector heel, Vector toe, List<Column> columns, List<Vector> via, double turnRadius)
    implements Placement {
  public WellPath {
    via = List.copyOf(via);
    columns = List.copyOf(columns);
  }

  /** One without columns, until a footprint gives it some. */
  static WellPath through(List<Vector> targets, double turnRadius) {
    List<Vector> via = targets.subList(1, targets.size() - 1);
    return new WellPath(
        targets.get(0),
        targets.get(targets.size() - 1),
        List.of(),
        via,
        via.isEmpty() ? 0 : turnRadius);
  }

  WellPath in(List<Column> passed) {
    return new WellPath(heel, toe, passed, via, turnRadius);
  }

  /** The heel, the guide points and the toe. */
  public List<Vector> targets() {
    return Stream.of(List.of(heel), via, List.of(toe)).flatMap(List::stream).toList();
  }

  public boolean keepsDoglegLimit() {
    return Course.through(targets(), turnRadius).isPresent();
  }

  /** With corners if it cannot keep the dogleg limit, so that any design can be simulated. */
  public Course course() {
    return Course.nearestTo(targets(), turnRadius);
  }

  /** The straight pieces of its course. */
  public List<Line> lines() {
    return Line.joining(course().points());
  }

  /** The points of its course between heel and toe. */
  public List<Vector> bends() {
    List<Vector> points = course().points();
    return points.subList(1, points.size() - 1);
  }

  @Override
  public Optional<WellPath> path() {
    return Optional.of(this);
  }

  @Override
  public List<Line> onMap(Footprint footprint) {
    return lines();
  }

  @Override
  public String inWords() {
    return "with heel " + heelColumn() + " and toe " + toeColumn();
  }
}
