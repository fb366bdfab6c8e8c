package welltree.files.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Column;
import welltree.engine.field.Footprint;
import welltree.engine.field.WellPath;
import welltree.engine.geometry.Vector;
import welltree.files.document.DocumentNode;

/** Where a well of a design file lies: its {@code i} and {@code j}, or its heel and its toe. */
final class DesignPlace {
  private DesignPlace() {}

  /** {@code base} moved to where an entry says. */
  static WellPlan read(DocumentNode entry, WellPlan base, LoadedStudy loaded) {
    Footprint grid = loaded.footprint();
    Column column =
        new Column(
            entry
                .get("i")
                .optional(i -> Values.index(i, grid.nx(), grid))
                .orElse(base.column().i()),
            entry
                .get("j")
                .optional(j -> Values.index(j, grid.ny(), grid))
                .orElse(base.column().j()));
    boolean givesEnds = entry.get("heel").isGiven() || entry.get("toe").isGiven();
    WellPath path = base.path();
    if (path == null) {
      if (givesEnds) {
        throw entry.error(
            "Only a well that has a 'path' in the study takes a heel and a toe. Give "
                + base.name()
                + " one there, or use i and j.");
      }
      return column.equals(base.column()) ? base : movedTo(column, entry, base, loaded);
    }
    // Beside a heel, i and j only say which column that is in, as they do in a solution.
    if (!givesEnds && !column.equals(base.column())) {
      throw entry.error(
          base.name() + " follows a path. Give its heel and its toe in place of i and j.");
    }
    double unit = loaded.study().units().length();
    return base.along(
        PathKeys.between(
            entry,
            end(entry.get("heel"), path.heel(), unit),
            end(entry.get("toe"), path.toe(), unit),
            base.name(),
            grid,
            loaded.reservoir()));
  }

  static void write(WellPlan plan, double unit, ObjectNode json) {
    json.put("i", plan.column().i()).put("j", plan.column().j());
    WellPath path = plan.path();
    if (path != null) {
      written(path.heel(), unit).forEach(json.putArray("heel")::add);
      written(path.toe(), unit).forEach(json.putArray("toe")::add);
    }
  }

  private static WellPlan movedTo(
      Column column, DocumentNode entry, WellPlan base, LoadedStudy loaded) {
    Optional<String> fixed = loaded.whyFixed(base.name());
    if (fixed.isPresent()) {
      throw entry.error(fixed.get() + " Leave it at " + base.column() + ".");
    }
    Values.requireActive(
        entry, base.name(), column, loaded.study().well(base.name()).bore(), loaded.footprint());
    return base.at(column);
  }

  /** An end that the study gives in other units than the deck's comes back exactly. */
  private static Vector end(DocumentNode node, Vector usual, double unit) {
    return node.optional(given -> Values.point(given, DocumentNode::number).times(unit))
        .filter(given -> !written(given, unit).equals(written(usual, unit)))
        .orElse(usual);
  }

  private static List<Double> written(Vector point, double unit) {
    return Stream.of(point.x(), point.y(), point.z())
        .map(metres -> Values.written(metres, unit))
        .toList();
  }
}
