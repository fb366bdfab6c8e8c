package welltree.engine.search;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Range;
import welltree.engine.optimize.Point;
import welltree.engine.study.Study;

/** Each control step of each well that has a range. The layout stays as in the starting design. */
final class ControlSpace implements SearchSpace {
  /** No valve is set finer than this part of its range, and round values read better. */
  private static final double SETTINGS_PER_RANGE = 10_000;

  private record Controlled(WellPlan plan, Range range) {}

  private final Design start;
  private final List<Controlled> wells;

  ControlSpace(Study study, Design start) {
    this.start = start;
    this.wells =
        start.wells().stream()
            .map(plan -> new Controlled(plan, study.well(plan.name()).controlRange()))
            .filter(well -> !well.range().isFixed())
            .toList();
  }

  @Override
  public Point encode(Design design) {
    List<Double> coordinates = new ArrayList<>();
    for (Controlled well : wells) {
      for (double control : design.well(well.plan().name()).orElseThrow().controls()) {
        coordinates.add(well.range().scale(control));
      }
    }
    return new Point(coordinates);
  }

  @Override
  public Design decode(Point point) {
    Design design = start;
    Iterator<Double> coordinates = point.coordinates().iterator();
    for (Controlled well : wells) {
      List<Double> controls = new ArrayList<>();
      for (int step = 0; step < well.plan().controls().size(); step++) {
        double rounded = Math.rint(coordinates.next() * SETTINGS_PER_RANGE) / SETTINGS_PER_RANGE;
        controls.add(well.range().unscale(rounded));
      }
      design = design.with(well.plan().withControls(controls));
    }
    return design;
  }

  @Override
  public Point admit(Point point) {
    return point;
  }

  @Override
  public double distance(Design a, Design b) {
    return encode(a).distanceTo(encode(b));
  }
}
