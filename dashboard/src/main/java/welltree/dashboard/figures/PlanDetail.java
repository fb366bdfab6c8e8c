package welltree.dashboard.figures;

import java.util.List;
import org.jspecify.annotations.Nullable;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Column;
import welltree.engine.field.Footprint;
import welltree.engine.simulation.Production;
import welltree.engine.study.Study;

/**
 * What the results do not say of a solution or the base case.
 *
 * @param wells those that it drills
 * @param profile null until it has been simulated
 */
record PlanDetail(List<Site> wells, @Nullable Profile profile) {
  /** {@code x} and {@code y} are in the grid's own frame, in which the spacing is measured. */
  record Site(String name, int i, int j, double x, double y, List<Double> controls) {}

  static PlanDetail of(
      Study study, Design design, Footprint footprint, List<Production> productions) {
    return new PlanDetail(
        design.wells().stream().map(well -> site(well, study, footprint)).toList(),
        productions.isEmpty() ? null : Profile.of(study, design, productions));
  }

  private static Site site(WellPlan plan, Study study, Footprint footprint) {
    double length = study.units().length();
    double control = study.well(plan.name()).controlUnit(study.units());
    Column column = plan.column();
    return new Site(
        plan.name(),
        column.i(),
        column.j(),
        Math.rint(100 * footprint.x(column) / length) / 100,
        Math.rint(100 * footprint.y(column) / length) / 100,
        plan.controls().stream().map(value -> Thinning.rounded(value / control)).toList());
  }
}
