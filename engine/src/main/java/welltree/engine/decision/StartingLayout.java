package welltree.engine.decision;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Column;
import welltree.engine.field.Footprint;
import welltree.engine.field.WellPath;
import welltree.engine.input.BadInputException;
import welltree.engine.study.Study;

/** Makes a search start from a deliverable layout, so that it always has something to deliver. */
public final class StartingLayout {
  private StartingLayout() {}

  /**
   * Moves each movable well that breaks a constraint to the nearest place where it breaks none. The
   * other wells stay.
   *
   * @throws BadInputException if a well has nowhere to go
   */
  public static Design repair(Design design, Study study, Footprint footprint) {
    List<WellPlan> placed = new ArrayList<>(pinned(design, study, footprint));
    Predicate<WellPlan> hasRoom = plan -> study.constraints().leaveRoom(plan, placed, footprint);
    List<WellPlan> displaced = new ArrayList<>();
    for (WellPlan plan : design.wells()) {
      if (study.well(plan.name()).movable()) {
        boolean stays =
            WellPlacement.violation(plan, study, footprint).isEmpty() && hasRoom.test(plan);
        (stays ? placed : displaced).add(plan);
      }
    }
    Design repaired = design;
    for (WellPlan plan : displaced) {
      WellPlan moved =
          nearest(plan, hasRoom, study, footprint)
              .orElseThrow(() -> nowhereFor(plan, study, footprint));
      placed.add(moved);
      repaired = repaired.with(moved);
    }
    return repaired;
  }

  /** A well moved to a column. A path takes its heel there. Empty if that ends beside the grid. */
  public static Optional<WellPlan> movedTo(
      Column column, WellPlan plan, Study study, Footprint footprint) {
    return plan.placement() instanceof WellPath path
        ? new PathSpace(plan, path, study, footprint).withHeelIn(column)
        : Optional.of(plan.at(column));
  }

  /** The wells that the movable ones must keep their distance from. */
  static List<WellPlan> pinned(Design design, Study study, Footprint footprint) {
    return design.wells().stream()
        .filter(plan -> !study.well(plan.name()).movable() && footprint.contains(plan.column()))
        .toList();
  }

  /** As {@link #repair}, but empty if a well has nowhere to go. */
  public static Optional<Design> repaired(Design design, Study study, Footprint footprint) {
    try {
      return Optional.of(repair(design, study, footprint));
    } catch (BadInputException noRoom) {
      return Optional.empty();
    }
  }

  private static Optional<WellPlan> nearest(
      WellPlan plan, Predicate<WellPlan> hasRoom, Study study, Footprint footprint) {
    if (plan.placement() instanceof WellPath path) {
      PathSpace paths = new PathSpace(plan, path, study, footprint);
      return paths.nearest(paths.encode(plan), hasRoom).map(paths::decode);
    }
    return Sites.of(plan.name(), study, footprint)
        .nearest(plan.column(), column -> hasRoom.test(plan.at(column)))
        .map(plan::at);
  }

  private static BadInputException nowhereFor(WellPlan plan, Study study, Footprint footprint) {
    if (plan.placement() instanceof WellPath) {
      return new BadInputException(
          WellPlacement.violation(plan, study, footprint)
                  .orElse(plan.name() + " is too close to another well")
              + ", and no path was found for it that keeps every rule. Move it, or relax its length,"
              + " drilling.max-dogleg or the constraints.");
    }
    return new BadInputException(
        "No column is left for "
            + plan.name()
            + " that is active, within its polygons, outside the areas to avoid and far enough from"
            + " faults and the other wells. Shrink the areas, constraints.fault-distance or constraints.min-spacing.");
  }
}
