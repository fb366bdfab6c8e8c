package welltree.dashboard.map;

import java.util.List;
import java.util.stream.Stream;
import welltree.bridge.grid.FaultFaces;
import welltree.bridge.model.Reservoir;
import welltree.engine.design.Land;
import welltree.engine.geometry.Region;
import welltree.engine.geometry.Vector;
import welltree.engine.study.Study;

/**
 * A study's polygons and faults, as lines of points [x, y] on the map, in the deck's unit.
 *
 * @param within the rings of each region that some well stays in; {@code hazards} likewise
 */
public record LandOutlines(
    List<Rings> within, List<Rings> hazards, List<List<List<Double>>> faults) {
  /** The boundaries and the holes of one region. */
  public record Rings(String name, List<List<List<Double>>> rings) {}

  public static LandOutlines of(Study study) {
    Land land = study.constraints().land();
    double unit = study.units().length();
    return new LandOutlines(
        rings(study.wells().stream().flatMap(well -> land.around(well.name()).stream()), unit),
        rings(land.hazards().stream(), unit),
        lines(land.faults().traces().stream(), unit));
  }

  /** Those of the deck's FAULTS, whether or not a study keeps its wells away from them. */
  static List<List<List<Double>>> faultsOf(Reservoir reservoir) {
    if (!reservoir.deck().has("FAULTS")) {
      return List.of();
    }
    FaultFaces faces = new FaultFaces(reservoir.grid().footprintWithShapes());
    faces.add(reservoir.deck());
    return lines(faces.traces().stream(), reservoir.units().length());
  }

  private static List<Rings> rings(Stream<Region> regions, double unit) {
    return regions
        .distinct()
        .map(
            region ->
                new Rings(
                    region.name(),
                    lines(
                        region.outlines().stream().flatMap(outline -> outline.rings().stream()),
                        unit)))
        .toList();
  }

  private static List<List<List<Double>>> lines(Stream<List<Vector>> lines, double unit) {
    return lines
        .map(
            line ->
                line.stream()
                    .map(
                        at ->
                            List.of(
                                FieldMap.hundredths(at.x() / unit),
                                FieldMap.hundredths(at.y() / unit)))
                    .toList())
        .toList();
  }
}
