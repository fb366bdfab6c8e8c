package welltree.engine.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import welltree.engine.design.Constraints;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Column;
import welltree.engine.field.Footprint;
import welltree.engine.field.Well;
import welltree.engine.input.BadInputException;
import welltree.engine.study.Study;

/** Makes a search start from a deliverable layout, so that it always has something to deliver. */
public final class StartingLayout {
  private StartingLayout() {}

  /**
   * Moves each movable well that breaks a constraint to the nearest column where it breaks none.
   * The other wells stay.
   *
   * @throws BadInputException if a well has nowhere to go
   */
  public static Design repair(Design design, Study study, Footprint footprint) {
    List<Column> taken = new ArrayList<>();
    design.wells().stream()
        .filter(plan -> !study.well(plan.name()).movable() && footprint.contains(plan.column()))
        .forEach(plan -> taken.add(plan.column()));
    Constraints constraints = study.constraints();
    Predicate<Column> roomy = column -> constraints.leaveRoom(column, taken, footprint);

    List<WellPlan> displaced = new ArrayList<>();
    for (WellPlan plan : design.wells()) {
      Well well = study.well(plan.name());
      Column column = plan.column();
      if (!well.movable()) {
        continue;
      }
      if (footprint.connects(column, well.bore())
          && !constraints.avoids(column)
          && roomy.test(column)) {
        taken.add(column);
      } else {
        displaced.add(plan);
      }
    }

    Design repaired = design;
    for (WellPlan plan : displaced) {
      Column column =
          new Sites(study.well(plan.name()).bore(), constraints, footprint)
              .nearest(plan.column(), roomy)
              .orElseThrow(() -> nowhereFor(plan));
      taken.add(column);
      repaired = repaired.with(plan.at(column));
    }
    return repaired;
  }

  /** As {@link #repair}, but empty if a well has nowhere to go. */
  static Optional<Design> repaired(Design design, Study study, Footprint footprint) {
    try {
      return Optional.of(repair(design, study, footprint));
    } catch (BadInputException noRoom) {
      return Optional.empty();
    }
  }

  private static BadInputException nowhereFor(WellPlan plan) {
    return new BadInputException(
        "No column is left for "
            + plan.name()
            + " that is active, outside the areas to avoid and far enough from the other wells."
            + " Shrink the areas or constraints.min-spacing.");
  }
}
