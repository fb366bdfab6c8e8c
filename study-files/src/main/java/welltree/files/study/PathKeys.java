package welltree.files.study;

import static java.util.Comparator.comparingDouble;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import welltree.bridge.grid.Grid;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.DeckWell;
import welltree.engine.decision.DesignValues;
import welltree.engine.field.Bore;
import welltree.engine.field.Column;
import welltree.engine.field.Footprint;
import welltree.engine.field.Range;
import welltree.engine.field.Siting;
import welltree.engine.field.WellPath;
import welltree.engine.geometry.Line;
import welltree.engine.geometry.Vector;
import welltree.engine.input.Entry;
import welltree.engine.units.Dimension;
import welltree.files.document.DocumentNode;
import welltree.files.text.DeckUnits;

/** Reads the {@code path} of a well. */
final class PathKeys {
  /** In metres. Within this of the deck's own ends, a path is the deck's. */
  private static final double SAME_PLACE = 0.1;

  private PathKeys() {}

  /** {@code grid} has shapes. */
  static Siting read(
      DocumentNode entry,
      String name,
      Bore bore,
      boolean movable,
      double turnRadius,
      Reservoir reservoir,
      Footprint grid) {
    DocumentNode node = entry.get("path");
    for (DocumentNode other : List.of(entry.get("at"), entry.get("layers"))) {
      other.forbid(
          "A well with a path is completed from its heel to its toe. Remove this key, or the path.");
    }
    List<Vector> targets =
        Stream.of(List.of(node.get("heel")), guidePoints(node.get("via")), List.of(node.get("toe")))
            .flatMap(List::stream)
            .map(PathKeys::point)
            .toList();
    WellPath path = through(node, targets, turnRadius, name, grid, reservoir);
    Range lengths = node.get("length").optional(PathKeys::lengths).orElse(Siting.ANY_LENGTH);
    Optional<DeckWell> known = reservoir.well(name);
    Optional<Double> skin = node.get("skin").optional(DocumentNode::number);
    boolean isDecks =
        skin.isEmpty()
            && path.via().isEmpty()
            && known
                .filter(well -> well.hasDiameterOf(bore))
                .flatMap(well -> well.section(reservoir.grid()))
                .filter(own -> isAt(own.start(), path.heel()) && isAt(own.end(), path.toe()))
                .isPresent();
    return new Siting(
        path,
        bore,
        movable,
        isDecks ? Set.of(path) : Set.of(),
        lengths,
        skin.or(() -> known.map(DeckWell::skin)).orElse(0.0));
  }

  /**
   * Takes a heel, any guide points and a toe. Refuses a path that could never flow, and says where
   * the reservoir is.
   */
  static WellPath through(
      Entry node,
      List<Vector> targets,
      double turnRadius,
      String name,
      Footprint grid,
      Reservoir reservoir) {
    if (Line.joining(targets).stream().anyMatch(line -> isAt(line.start(), line.end()))) {
      throw node.error(
          (targets.size() == 2
                  ? "The heel and the toe of "
                  : "A guide point and its neighbour on the path of ")
              + name
              + " are one point. Move them apart.");
    }
    DeckUnits units = new DeckUnits(reservoir.units());
    Optional<WellPath> path = grid.path(targets, turnRadius);
    if (path.isPresent()
        && path.get().lines().stream()
            .anyMatch(line -> meetsAnActiveCell(line, reservoir.grid()))) {
      return path.get();
    }
    Vector heel = targets.get(0);
    Column nearest =
        grid.columns()
            .filter(grid::hasActiveCell)
            .min(comparingDouble(column -> grid.shapes().centre(column).minus(heel).length()))
            .orElseThrow();
    Vector centre = grid.shapes().centre(nearest);
    Range depths = grid.shapes().depthsUnder(centre, nearest);
    throw node.error(
        "The path of %s passes through no active cell. Its ends are x, y and depth on the map. The active column nearest to its heel is %s, at x %s and y %s, from a depth of %s to %s."
            .formatted(
                name,
                nearest,
                units.length(centre.x()),
                units.length(centre.y()),
                units.length(depths.min()),
                units.length(depths.max())));
  }

  private static boolean meetsAnActiveCell(Line onMap, Grid grid) {
    return !grid.crossings(grid.mapAxes().toGrid(onMap)).isEmpty();
  }

  /** One may stand alone as [x, y, depth]. */
  private static List<DocumentNode> guidePoints(DocumentNode via) {
    return via.items().stream().allMatch(DocumentNode::isList) ? via.items() : List.of(via);
  }

  private static boolean isAt(Vector a, Vector b) {
    return a.minus(b).length() <= SAME_PLACE;
  }

  private static Vector point(DocumentNode node) {
    node.required("[462191 m, 5934104 m, 1598 m]");
    return DesignValues.point(
        node, node.items().stream().mapToDouble(item -> item.quantity(Dimension.LENGTH)));
  }

  private static Range lengths(DocumentNode node) {
    List<Double> ends =
        node.items().stream().map(end -> Values.notNegative(end, Dimension.LENGTH)).toList();
    node.require(ends.size() == 1 || ends.size() == 2, "one length, or a range as [min, max]");
    double most = ends.get(ends.size() - 1);
    node.require(ends.get(0) <= most, "a range with its least length first");
    node.require(most >= Siting.ANY_LENGTH.min(), "at least 1 m");
    return new Range(Math.max(Siting.ANY_LENGTH.min(), ends.get(0)), most);
  }
}
