package welltree.app.studyfile;

import welltree.app.document.Node;
import welltree.engine.design.Area;
import welltree.engine.design.Constraints;
import welltree.engine.field.Column;
import welltree.engine.field.Footprint;
import welltree.engine.units.Dimension;

/** Reads {@code constraints}. */
final class ConstraintsSection {
  private ConstraintsSection() {}

  static Constraints read(Node constraints, Footprint grid) {
    return new Constraints(
        constraints
            .get("min-spacing")
            .optional(spacing -> Values.notNegative(spacing, Dimension.LENGTH))
            .orElse(0.0),
        constraints.get("avoid").items().stream().map(area -> area(area, grid)).toList());
  }

  private static Area area(Node area, Footprint grid) {
    Column centre = Values.column(area.get("at").required("[16, 43]"), grid);
    Node radius = area.get("radius").required("4");
    radius.require(!radius.text().matches(".*[a-zA-Z]"), "a number of cells, without a unit");
    radius.require(radius.number() >= 0, "zero or more");
    return new Area(centre, radius.number());
  }
}
