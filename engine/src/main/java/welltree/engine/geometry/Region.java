package welltree.engine.geometry;

import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * A part of the map, such as a licence block or a hazard. Its rim belongs to it.
 *
 * @param name by which messages speak of it
 * @param outlines none of which overlaps another
 */
public record Region(String name, List<Outline> outlines) {
  public Region {
    outlines = List.copyOf(outlines);
  }

  /** All that any of these outlines holds within an extent. Takes outlines without a flaw. */
  public static Region union(String name, List<Outline> outlines, Extent extent) {
    Geometry whole = OverlayNGRobust.union(outlines.stream().<Geometry>map(Jts::polygon).toList());
    return new Region(
        name,
        Jts.outlines(
            OverlayNGRobust.overlay(whole, Jts.rectangle(extent), OverlayNG.INTERSECTION)));
  }

  public Extent extent() {
    return Extent.of(
        outlines.stream().flatMap(outline -> outline.rings().get(0).stream()).toList());
  }

  public boolean covers(Region other) {
    return outlines.equals(other.outlines)
        || Jts.polygons(outlines).covers(Jts.polygons(other.outlines));
  }

  public MapShape shape() {
    return new MapShape(Jts.polygons(outlines));
  }
}
