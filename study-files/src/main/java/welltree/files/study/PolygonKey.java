package welltree.files.study;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import welltree.bridge.model.Reservoir;
import welltree.engine.geometry.Extent;
import welltree.engine.geometry.Outline;
import welltree.engine.geometry.Region;
import welltree.engine.geometry.Vector;
import welltree.engine.input.BadInputException;
import welltree.engine.units.Dimension;
import welltree.engine.units.UnitSystem;
import welltree.engine.units.Units;
import welltree.files.document.DocumentNode;
import welltree.files.polygons.PolygonFile;
import welltree.files.text.DeckUnits;

/** Reads a key whose value is a polygon: a list of corners, or a file. */
final class PolygonKey {
  private final Reservoir reservoir;
  private final Extent grid;
  private final Function<DocumentNode, Path> files;
  private final Consumer<String> warn;

  /**
   * @param grid of the columns that have an active cell
   * @param files finds the file that a value names
   */
  PolygonKey(
      Reservoir reservoir, Extent grid, Function<DocumentNode, Path> files, Consumer<String> warn) {
    this.reservoir = reservoir;
    this.grid = grid;
    this.files = files;
    this.warn = warn;
  }

  /** {@code name} is that of a polygon which has no file to be called after. */
  Region read(DocumentNode node, String name) {
    node.require(
        !node.hasKeys(), "the name of a file, or a list of corners as [[x, y], [x, y], [x, y]]");
    if (node.isList()) {
      List<Vector> corners = node.items().stream().map(this::corner).toList();
      return onGrid(node, name, List.of(PolygonFile.outline(List.of(corners), 1, node::error)));
    }
    Path file = files.apply(node);
    return onGrid(node, String.valueOf(file.getFileName()), inFile(node, file));
  }

  /** A sentence with both extents, by which a user can tell other units or another projection. */
  String besideTheGrid(Extent polygon) {
    return "It spans %s, and the grid's active cells span %s. Check its units and its projection, and the deck's MAPAXES and MAPUNITS."
        .formatted(inWords(polygon), inWords(grid));
  }

  private List<Outline> inFile(DocumentNode node, Path file) {
    try {
      return PolygonFile.read(file, reservoir.grid().mapUnit());
    } catch (BadInputException e) {
      throw new BadInputException(node.remark(String.valueOf(e.getMessage())), e);
    }
  }

  private Region onGrid(DocumentNode node, String name, List<Outline> all) {
    List<Outline> near = all.stream().filter(outline -> outline.meets(grid)).toList();
    if (near.isEmpty()) {
      throw node.error(
          "The polygon misses the grid. " + besideTheGrid(new Region(name, all).extent()));
    }
    // A file may hold a whole coast, and what is kept of it goes into the journal.
    Region region = Region.union(name, near, grid.widenedBy(grid.longerSide()));
    if (region.outlines().size() < near.size()
        && near.stream().anyMatch(outer -> near.stream().anyMatch(outer::surrounds))) {
      warn.accept(
          node.remark(
              "One of its polygons lies inside another, and so has no effect. If it is meant as a hole, give the two as one GeoJSON polygon."));
    }
    return region;
  }

  private Vector corner(DocumentNode node) {
    node.require(node.items().size() == 2, "a corner on the map as [x, y]");
    return new Vector(metres(node.items().get(0)), metres(node.items().get(1)), 0);
  }

  private double metres(DocumentNode coordinate) {
    return coordinate.text().matches(".*\\p{L}\\s*")
        ? coordinate.quantity(Dimension.LENGTH)
        : coordinate.number() * reservoir.grid().mapUnit();
  }

  private String inWords(Extent extent) {
    double unit = reservoir.grid().mapUnit();
    DeckUnits units = new DeckUnits(unit == Units.FOOT ? UnitSystem.FIELD : UnitSystem.METRIC);
    return "x from %s to %s and y from %s to %s"
        .formatted(
            units.length(extent.west()),
            units.length(extent.east()),
            units.length(extent.south()),
            units.length(extent.north()));
  }
}
