package welltree.dashboard.figures;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Column;
import welltree.engine.field.Footprint;
import welltree.engine.field.Well;
import welltree.engine.simulation.Production;
import welltree.engine.study.Study;

/**
 * What the results do not say of a solution or the base case.
 *
 * @param wells those that it drills
 * @param profile null until it has been simulated
 */
record PlanDetail(List<Site> wells, @Nullable Profile profile) {
  /**
   * {@code x} and {@code y} are in the grid's own frame, in which the spacing is measured. In the
   * steps {@code asInDeck} the well follows values of the deck, which its control only comes close
   * to. {@code ends} has x and y on the map of the heel and the toe of a path, and is empty for a
   * well without one.
   */
  record Site(
      String name,
      int i,
      int j,
      double x,
      double y,
      List<Double> controls,
      List<Integer> asInDeck,
      List<Column> columns,
      List<List<Double>> ends) {}

  static PlanDetail of(
      Study study, Design design, Footprint footprint, List<Production> productions) {
    return new PlanDetail(
        design.wells().stream().map(well -> site(well, study, footprint)).toList(),
        productions.isEmpty() ? null : Profile.of(study, design, productions));
  }

  private static Site site(WellPlan plan, Study study, Footprint footprint) {
    double length = study.units().length();
    Well well = study.well(plan.name());
    double unit = well.controlUnit(study.units());
    List<Integer> steps = IntStream.range(0, plan.controls().size()).boxed().toList();
    Column column = plan.column();
    return new Site(
        plan.name(),
        column.i(),
        column.j(),
        hundredths(footprint.x(column) / length),
        hundredths(footprint.y(column) / length),
        steps.stream()
            .map(step -> well.hasControl() ? Thinning.rounded(plan.setting(step, well) / unit) : 0)
            .toList(),
        steps.stream().filter(step -> !plan.hasNumber(step, well)).toList(),
        plan.columns(),
        Stream.ofNullable(plan.path())
            .flatMap(path -> Stream.of(path.heel(), path.toe()))
            .map(end -> List.of(hundredths(end.x() / length), hundredths(end.y() / length)))
            .toList());
  }

  private static double hundredths(double value) {
    return Math.rint(100 * value) / 100;
  }
}
