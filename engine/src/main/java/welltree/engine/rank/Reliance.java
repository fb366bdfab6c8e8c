package welltree.engine.rank;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Well;
import welltree.engine.field.Zone;
import welltree.engine.field.Zoning;
import welltree.engine.study.Study;

/**
 * Work on a well that a plan counts on, and that may fail.
 *
 * @param work such as "conversion", "zone upper" or "shut-off of zone upper"
 * @param without the plan if it does fail, with all else as it is
 */
public record Reliance(String well, String work, Design without) {
  /** All that is still to be done in a plan. */
  public static List<Reliance> of(Design design, Study study) {
    List<Reliance> all = new ArrayList<>();
    for (WellPlan plan : design.wells()) {
      Well well = study.well(plan.name());
      int passed = study.stepsPassed(well.name());
      if (well.isConvertible() && plan.converted() != null && !plan.injectsIn(passed - 1)) {
        all.add(new Reliance(well.name(), "conversion", design.with(plan.convertedIn(null))));
      }
      boolean settled = passed > 0 && well.zoning().control() == Zoning.Control.ONCE;
      for (int index = 0; !settled && index < well.zoning().zones().size(); index++) {
        Zone zone = well.zoning().zones().get(index);
        List<Double> openings = plan.zones(well).get(index);
        boolean hasFlowed =
            zone.usual() == Zone.Usual.PERFORATED
                || openings.stream().limit(passed).anyMatch(opening -> opening > 0);
        List<Double> shut = from(passed, 0, openings);
        if (!hasFlowed && !shut.equals(openings)) {
          all.add(
              new Reliance(
                  well.name(),
                  "zone " + zone.name(),
                  design.with(plan.withZone(index, shut, well))));
        }
        int firstOpen =
            hasFlowed ? passed : (int) openings.stream().takeWhile(opening -> opening == 0).count();
        List<Double> open = from(firstOpen, 1, openings);
        if (!open.equals(openings)) {
          all.add(
              new Reliance(
                  well.name(),
                  "shut-off of zone " + zone.name(),
                  design.with(plan.withZone(index, open, well))));
        }
      }
    }
    return all;
  }

  /** The most that any plan of a study can have. */
  public static int most(Study study) {
    return study.wells().stream()
        .mapToInt(
            well ->
                (well.isConvertible() ? 1 : 0)
                    + well.zoning().zones().size()
                        * (well.zoning().control() == Zoning.Control.ONCE ? 1 : 2))
        .sum();
  }

  /** Tells it from all others of its plan, and from the name of any well. */
  public String key() {
    return well + ": " + work;
  }

  /** The openings, with one value from a control step on. */
  private static List<Double> from(int first, double value, List<Double> openings) {
    return IntStream.range(0, openings.size())
        .mapToObj(step -> step < first ? openings.get(step) : value)
        .toList();
  }
}
