package welltree.files.study;

import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import welltree.bridge.deck.Deck;
import welltree.bridge.grid.FaultFaces;
import welltree.bridge.model.Reservoir;
import welltree.engine.design.Land;
import welltree.engine.field.Footprint;
import welltree.engine.field.Well;
import welltree.engine.geometry.MapAxes;
import welltree.engine.geometry.MapShape;
import welltree.engine.geometry.Region;
import welltree.engine.geometry.Vector;
import welltree.engine.simulation.Schedule;
import welltree.engine.units.Dimension;
import welltree.files.document.DocumentNode;

/** Reads the keys that place things on the map. */
final class MapKeys {
  private static final ValueShape POLYGON =
      ValueShape.TEXT.or(ValueShape.QUANTITY.or(ValueShape.NUMBER).list(2).list());

  static final List<StudyKeys.Key> KEYS =
      List.of(
          new StudyKeys.Key("constraints.within", POLYGON),
          new StudyKeys.Key("wells[].within", POLYGON),
          new StudyKeys.Key("constraints.avoid[].polygon", POLYGON),
          new StudyKeys.Key("constraints.fault-distance", ValueShape.QUANTITY));

  private final DocumentNode root;
  private final Reservoir reservoir;
  private final Footprint grid;
  private final PolygonKey polygons;
  private final Consumer<String> warn;

  /**
   * @param grid has shapes
   * @param files finds the file that a value names
   */
  MapKeys(
      DocumentNode root,
      Reservoir reservoir,
      Footprint grid,
      Function<DocumentNode, Path> files,
      Consumer<String> warn) {
    this.root = root;
    this.reservoir = reservoir;
    this.grid = grid;
    this.polygons = new PolygonKey(reservoir, grid.activeExtent(), files, warn);
    this.warn = warn;
  }

  /** Whether a study has any of them. */
  static boolean areIn(DocumentNode root) {
    return polygonsIn(root).findAny().isPresent()
        || root.get("constraints").get("fault-distance").isGiven();
  }

  /** The values that are polygons. */
  static Stream<DocumentNode> polygonsIn(DocumentNode root) {
    DocumentNode constraints = root.get("constraints");
    return Stream.of(
            Stream.of(constraints.get("within")),
            root.get("wells").items().stream().map(well -> well.get("within")),
            constraints.get("avoid").items().stream().map(area -> area.get("polygon")))
        .flatMap(nodes -> nodes)
        .filter(DocumentNode::isGiven);
  }

  Land read(List<Well> wells, Schedule schedule, List<DeckVersion> decks) {
    DocumentNode constraints = root.get("constraints");
    Set<String> drilled =
        wells.stream()
            .map(Well::name)
            .filter(well -> reservoir.isDrilled(well, schedule))
            .collect(toSet());
    Map<String, Region> wellsWithin = new HashMap<>();
    for (DocumentNode entry : root.get("wells").items()) {
      entry
          .get("within")
          .optional(node -> within(node, "its own polygon"))
          .ifPresent(
              region ->
                  WellNames.of(entry, reservoir).forEach(well -> wellsWithin.put(well, region)));
    }
    return new Land(
        reservoir.grid().mapAxes(),
        constraints
            .get("within")
            .optional(node -> within(node, "the study's polygon"))
            .orElse(null),
        wellsWithin,
        hazards(constraints.get("avoid").items()),
        faults(constraints.get("fault-distance"), decks),
        drilled,
        List.of());
  }

  private Region within(DocumentNode node, String name) {
    Region region = polygons.read(node, name);
    if (!holdsAColumn(region)) {
      throw node.error(
          "The polygon holds the centre of no column with an active cell. "
              + polygons.besideTheGrid(region.extent()));
    }
    return region;
  }

  private List<Region> hazards(List<DocumentNode> areas) {
    List<Region> hazards = new ArrayList<>();
    for (DocumentNode area : areas) {
      DocumentNode node = area.get("polygon");
      if (node.isGiven()) {
        Region region = polygons.read(node, "polygon " + (hazards.size() + 1));
        if (!holdsAColumn(region)) {
          warn.accept(
              node.remark(
                  "The polygon holds the centre of no column with an active cell, so it bars no vertical well. "
                      + polygons.besideTheGrid(region.extent())));
        }
        hazards.add(region);
      }
    }
    return hazards;
  }

  private boolean holdsAColumn(Region region) {
    MapShape shape = region.shape();
    MapAxes axes = reservoir.grid().mapAxes();
    return grid.columns()
        .filter(grid::hasActiveCell)
        .anyMatch(column -> shape.covers(List.of(axes.toMap(grid.centre(column)))));
  }

  /** A plan must fit every realization, so a fault of any of them counts. */
  private Land.Faults faults(DocumentNode node, List<DeckVersion> decks) {
    double distance = Values.orZero(node, Dimension.LENGTH);
    if (distance == 0) {
      return Land.Faults.NONE;
    }
    FaultFaces faces = new FaultFaces(grid);
    faces.add(reservoir.deck());
    decks.stream()
        .skip(1)
        .forEach(other -> faces.add(Deck.read(other.mainFile(), other.substitutes())));
    List<List<Vector>> traces = faces.traces();
    if (traces.isEmpty()) {
      throw node.error(
          "The deck has no FAULTS beside an active cell. Add them, give the faults as polygons in constraints.avoid, or remove this key.");
    }
    return new Land.Faults(traces, distance);
  }
}
