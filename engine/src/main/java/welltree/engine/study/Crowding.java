package welltree.engine.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import welltree.engine.design.Constraints;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Column;
import welltree.engine.field.Footprint;

/**
 * Two wells that stand too close.
 *
 * @param severity above 0, and 1 for wells in the same column
 */
public record Crowding(WellPlan first, WellPlan second, double severity) {

  /** Every such pair, but for two pinned wells: they are the user's choice, and stay so. */
  public static List<Crowding> in(Design design, Study study, Footprint footprint) {
    List<WellPlan> plans =
        design.wells().stream().filter(plan -> footprint.contains(plan.column())).toList();
    List<Crowding> found = new ArrayList<>();
    for (int index = 0; index < plans.size(); index++) {
      WellPlan first = plans.get(index);
      for (WellPlan second : plans.subList(index + 1, plans.size())) {
        double severity = study.constraints().crowding(first, second, footprint);
        if (severity > 0
            && (study.well(first.name()).movable() || study.well(second.name()).movable())) {
          found.add(new Crowding(first, second, severity));
        }
      }
    }
    return List.copyOf(found);
  }

  public String inWords(Constraints constraints) {
    String names = first.name() + " and " + second.name();
    for (Column column : first.columns()) {
      if (second.columns().contains(column)) {
        return names + " share the column " + column;
      }
    }

    double spacing = constraints.minSpacing();
    double apart = spacing * (1 - severity);
    return names
        + String.format(
            Locale.ROOT,
            " are %.1f m apart, less than the minimum spacing of %.1f m",
            apart,
            spacing);
  }
}
