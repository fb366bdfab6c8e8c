package welltree.engine.geometry;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Converts between the records that are stored and the geometries of the JTS Topology Suite. */
final class Jts {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private Jts() {}

  static Polygon polygon(Outline outline) {
    List<LinearRing> rings =
        outline.rings().stream().map(ring -> FACTORY.createLinearRing(coordinates(ring))).toList();
    return FACTORY.createPolygon(rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new));
  }

  static Geometry polygons(List<Outline> outlines) {
    return FACTORY.createMultiPolygon(outlines.stream().map(Jts::polygon).toArray(Polygon[]::new));
  }

  static Geometry rectangle(Extent extent) {
    return FACTORY.toGeometry(
        new Envelope(extent.west(), extent.east(), extent.south(), extent.north()));
  }

  static Geometry lines(List<List<Vector>> lines) {
    return FACTORY.createMultiLineString(
        lines.stream()
            .map(line -> FACTORY.createLineString(coordinates(line)))
            .toArray(LineString[]::new));
  }

  /** A line, or a point if the points all lie under each other. */
  static Geometry fromAbove(List<Vector> points) {
    Coordinate[] apart = CoordinateArrays.removeRepeatedPoints(coordinates(points));
    return apart.length == 1 ? FACTORY.createPoint(apart[0]) : FACTORY.createLineString(apart);
  }

  /** Of the parts that have an area. */
  static List<Outline> outlines(Geometry geometry) {
    return parts(geometry)
        .filter(part -> part.getArea() > 0)
        .map(polygon -> new Outline(parts(polygon.norm().getBoundary()).map(Jts::points).toList()))
        .toList();
  }

  static Stream<Geometry> parts(Geometry geometry) {
    return IntStream.range(0, geometry.getNumGeometries()).mapToObj(geometry::getGeometryN);
  }

  static List<Vector> points(Geometry line) {
    return Stream.of(line.getCoordinates()).map(Jts::vector).toList();
  }

  static Vector vector(Coordinate point) {
    return new Vector(point.x, point.y, 0);
  }

  private static Coordinate[] coordinates(List<Vector> points) {
    return points.stream()
        .map(point -> new Coordinate(point.x(), point.y()))
        .toArray(Coordinate[]::new);
  }
}
