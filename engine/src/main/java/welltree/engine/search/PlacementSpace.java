package welltree.engine.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Column;
import welltree.engine.field.Footprint;
import welltree.engine.field.Range;
import welltree.engine.field.Well;
import welltree.engine.optimize.Point;
import welltree.engine.select.LayoutDistance;
import welltree.engine.study.Study;

/** The i and j of each movable well. Controls stay as in the starting design. */
final class PlacementSpace implements SearchSpace {
  private record Movable(WellPlan plan, Sites sites, Range i, Range j) {}

  private final Study study;
  private final Design start;
  private final List<Movable> movables = new ArrayList<>();

  PlacementSpace(Study study, Design start, Footprint footprint) {
    this.study = study;
    this.start = start;
    Map<List<Integer>, Sites> sitesByLayers = new HashMap<>();
    for (WellPlan plan : start.wells()) {
      Well well = study.well(plan.name());
      if (well.movable()) {
        Sites sites =
            sitesByLayers.computeIfAbsent(
                well.bore().layers(),
                unused -> new Sites(well.bore(), study.constraints(), footprint));
        movables.add(new Movable(plan, sites, sites.extent(Column::i), sites.extent(Column::j)));
      }
    }
  }

  @Override
  public Point encode(Design design) {
    List<Double> coordinates = new ArrayList<>();
    for (Movable well : movables) {
      Column column = design.well(well.plan().name()).orElseThrow().column();
      coordinates.add(well.i().scale(column.i()));
      coordinates.add(well.j().scale(column.j()));
    }
    return new Point(coordinates);
  }

  @Override
  public Design decode(Point point) {
    Design design = start;
    for (int index = 0; index < movables.size(); index++) {
      Movable well = movables.get(index);
      design = design.with(well.plan().at(well.sites().nearest(columnUnder(point, index))));
    }
    return design;
  }

  @Override
  public Point admit(Point point) {
    // Only displaced wells are rewritten: the others keep their place within the cell.
    List<Double> coordinates = new ArrayList<>(point.coordinates());
    for (int index = 0; index < movables.size(); index++) {
      Movable well = movables.get(index);
      Column wanted = columnUnder(point, index);
      Column given = well.sites().nearest(wanted);
      if (!given.equals(wanted)) {
        coordinates.set(2 * index, well.i().scale(given.i()));
        coordinates.set(2 * index + 1, well.j().scale(given.j()));
      }
    }
    return new Point(coordinates);
  }

  @Override
  public double distance(Design a, Design b) {
    return LayoutDistance.between(layout(a), layout(b), study.selection().matchRoles());
  }

  private Column columnUnder(Point point, int index) {
    Movable well = movables.get(index);
    return new Column(
        (int) Math.round(well.i().unscale(point.get(2 * index))),
        (int) Math.round(well.j().unscale(point.get(2 * index + 1))));
  }

  private List<LayoutDistance.Site> layout(Design design) {
    return design.wells().stream()
        .map(plan -> new LayoutDistance.Site(study.well(plan.name()).role(), plan.column()))
        .toList();
  }
}
