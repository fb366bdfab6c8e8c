package welltree.engine.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Footprint;
import welltree.engine.field.Range;
import welltree.engine.field.Well;

/** Says in words which of a study's constraints a design breaks. */
public final class Violations {
  /** Control values that went through a file may be off by a rounding. */
  private static final double RELATIVE_TOLERANCE = 1e-6;

  private Violations() {}

  /** One sentence for each breach; none for a design that may be delivered. */
  public static List<String> of(Design design, Study study, Footprint footprint) {
    List<String> found = new ArrayList<>();
    List<WellPlan> plans = design.wells();
    for (int a = 0; a < plans.size(); a++) {
      WellPlan plan = plans.get(a);
      placement(plan, study, footprint).ifPresent(found::add);
      controls(plan, study.well(plan.name())).ifPresent(found::add);
      for (WellPlan other : plans.subList(a + 1, plans.size())) {
        spacing(plan, other, study, footprint).ifPresent(found::add);
      }
    }
    return List.copyOf(found);
  }

  private static Optional<String> placement(WellPlan plan, Study study, Footprint footprint) {
    Well well = study.well(plan.name());
    String subject = plan.name() + " at " + plan.column();
    boolean moved = !plan.column().equals(well.column());
    if (moved && !well.movable()) {
      return Optional.of(subject + " is pinned to " + well.column());
    }
    // A pinned well may be deviated, and then its head need not stand over the reservoir.
    if (well.movable() && !footprint.connects(plan.column(), well.bore())) {
      return Optional.of(subject + " has no active cell in its layers");
    }
    if (study.constraints().avoids(plan.column())) {
      return Optional.of(subject + " is in an area to avoid");
    }
    return Optional.empty();
  }

  private static Optional<String> controls(WellPlan plan, Well well) {
    Range range = well.controlRange();
    double slack = RELATIVE_TOLERANCE * range.max();
    for (int step = 0; step < plan.controls().size(); step++) {
      double control = plan.controls().get(step);
      if (control < range.min() - slack || control > range.max() + slack) {
        return Optional.of(
            plan.name() + " is outside the bounds of its control in step " + (step + 1));
      }
    }
    return Optional.empty();
  }

  private static Optional<String> spacing(
      WellPlan a, WellPlan b, Study study, Footprint footprint) {
    // Two pinned wells are the user's own choice, and no search could part them.
    boolean bothPinned = !study.well(a.name()).movable() && !study.well(b.name()).movable();
    if (bothPinned
        || !footprint.contains(a.column())
        || !footprint.contains(b.column())
        || study.constraints().crowding(a.column(), b.column(), footprint) == 0) {
      return Optional.empty();
    }
    String pair = a.name() + " and " + b.name();
    if (a.column().equals(b.column())) {
      return Optional.of(pair + " share the column " + a.column());
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "%s are %.1f m apart, less than the minimum spacing of %.1f m",
            pair,
            footprint.metresBetween(a.column(), b.column()),
            study.constraints().minSpacing()));
  }
}
