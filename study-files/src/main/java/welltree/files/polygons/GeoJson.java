package welltree.files.polygons;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import welltree.engine.geometry.Outline;
import welltree.engine.geometry.Vector;
import welltree.files.document.DocumentNode;

/**
 * The polygons of a GeoJSON document.
 *
 * @param unit of its coordinates, in metres
 */
record GeoJson(double unit) {
  Stream<Outline> outlines(DocumentNode node) {
    DocumentNode type = node.get("type");
    if (!type.isGiven()) {
      throw type.error("This is missing, so the file is not GeoJSON. Export it as that.");
    }
    DocumentNode coordinates = node.get("coordinates");
    return switch (type.text().toLowerCase(Locale.ROOT)) {
      case "featurecollection" -> within(node.get("features"));
      case "feature" -> within(node.get("geometry"));
      case "geometrycollection" -> within(node.get("geometries"));
      case "polygon" -> Stream.of(polygon(coordinates));
      case "multipolygon" -> coordinates.items().stream().map(this::polygon);
      case "linestring" -> Stream.of(closedLine(coordinates));
      case "multilinestring" -> coordinates.items().stream().map(this::closedLine);
      default ->
          throw type.error(
              "A "
                  + type.text()
                  + " encloses no area. Remove it, or make it a polygon with a buffer.");
    };
  }

  private Stream<Outline> within(DocumentNode members) {
    return members.items().stream().flatMap(this::outlines);
  }

  private Outline polygon(DocumentNode rings) {
    return PolygonFile.outline(
        rings.items().stream().map(GeoJson::points).toList(), unit, rings::error);
  }

  private Outline closedLine(DocumentNode line) {
    List<Vector> points = points(line);
    if (!points.isEmpty() && !points.get(0).equals(points.get(points.size() - 1))) {
      throw line.error(
          "This line is open, and encloses no area. Close it, or make it a polygon with a buffer.");
    }
    return PolygonFile.outline(List.of(points), unit, line::error);
  }

  private static List<Vector> points(DocumentNode line) {
    return line.items().stream().map(GeoJson::point).toList();
  }

  private static Vector point(DocumentNode position) {
    List<DocumentNode> items = position.items();
    position.require(items.size() >= 2, "a point as [x, y]");
    return new Vector(items.get(0).number(), items.get(1).number(), 0);
  }
}
