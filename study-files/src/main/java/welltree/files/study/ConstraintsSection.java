package welltree.files.study;

import java.util.List;
import welltree.engine.design.Area;
import welltree.engine.design.Constraints;
import welltree.engine.design.Land;
import welltree.engine.field.Footprint;
import welltree.engine.units.Dimension;
import welltree.files.document.DocumentNode;

/** Reads {@code constraints}. */
final class ConstraintsSection {
  private ConstraintsSection() {}

  static Constraints read(DocumentNode constraints, CapacityKeys facilities, Footprint grid) {
    return new Constraints(
        Values.orZero(constraints.get("min-spacing"), Dimension.LENGTH),
        constraints.get("avoid").items().stream()
            .filter(ConstraintsSection::isCircle)
            .map(area -> area(area, grid))
            .toList(),
        facilities.maxRates(),
        facilities.capacity(),
        Land.ANY);
  }

  /** {@link MapKeys} reads the polygons. */
  private static boolean isCircle(DocumentNode area) {
    if (!area.get("polygon").isGiven()) {
      return true;
    }
    for (String key : List.of("at", "radius")) {
      area.get(key).forbid("An area is a polygon or a circle. Give each an item of its own.");
    }
    return false;
  }

  private static Area area(DocumentNode area, Footprint grid) {
    return new Area(
        Values.column(area.get("at").required("[16, 43]"), grid),
        Values.cells(area.get("radius").required("4")));
  }
}
