package welltree.engine.geometry;

import java.util.Collection;
import java.util.List;
import org.locationtech.jts.dissolve.LineDissolver;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * Polygons or lines, indexed for many questions. Each question is about a well as seen from above:
 * one point, or points that are joined by straight lines.
 */
public final class MapShape {
  /** In metres. It keeps round-off from deciding about a well that lies on a rim. */
  private static final double TOLERANCE = 1e-6;

  private final PreparedGeometry shape;
  private final IndexedFacetDistance rim;

  MapShape(Geometry geometry) {
    shape = PreparedGeometryFactory.prepare(geometry);
    rim = new IndexedFacetDistance(geometry);
  }

  /** Takes at least one line. */
  public static MapShape ofLines(List<List<Vector>> lines) {
    return new MapShape(Jts.lines(lines));
  }

  /**
   * The same lines, with those that continue each other joined, in fewer points. Takes at least
   * one.
   */
  public static List<List<Vector>> joined(Collection<Line> lines) {
    Geometry all =
        Jts.lines(lines.stream().map(line -> List.of(line.start(), line.end())).toList());
    return Jts.parts(DouglasPeuckerSimplifier.simplify(LineDissolver.dissolve(all), TOLERANCE))
        .map(Jts::points)
        .filter(points -> !points.isEmpty())
        .toList();
  }

  /** Whether all of the well lies in it. */
  public boolean covers(List<Vector> well) {
    Geometry seen = Jts.fromAbove(well);
    return shape.covers(seen)
        || (seen.getDimension() == 0 && rim.isWithinDistance(seen, TOLERANCE));
  }

  /** Whether any of the well lies in it. */
  public boolean meets(List<Vector> well) {
    Geometry seen = Jts.fromAbove(well);
    return shape.intersects(seen) || rim.isWithinDistance(seen, TOLERANCE);
  }

  /** Whether the well comes nearer than this to a line or a rim. */
  public boolean isNearerThan(double metres, List<Vector> well) {
    return metresTo(well) < metres - TOLERANCE;
  }

  /** From the nearest line or rim. */
  public double metresTo(List<Vector> well) {
    return rim.distance(Jts.fromAbove(well));
  }
}
