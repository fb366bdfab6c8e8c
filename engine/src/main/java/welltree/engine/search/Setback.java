package welltree.engine.search;

import java.util.List;
import java.util.Optional;
import welltree.engine.decision.Decisions;
import welltree.engine.decision.PlacementSpace;
import welltree.engine.decision.SearchSpace;
import welltree.engine.decision.StartingLayout;
import welltree.engine.decision.Violations;
import welltree.engine.design.Area;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Footprint;
import welltree.engine.field.Placement;
import welltree.engine.study.Study;

/**
 * The plans that are still possible once one well of a plan cannot be drilled.
 *
 * @param space its start is the nearest of them to the plan
 * @param ground where no well may then stand, but for one that is {@code drilled}
 * @param displaced the pairs of coordinates of the wells that stood there
 */
record Setback(
    SearchSpace space, List<Area> ground, List<String> drilled, List<Integer> displaced) {

  /** It is known before any drilling. Empty if a well has nowhere to go. */
  static Optional<Setback> foreseen(WellPlan well, Design plan, Study study, Footprint footprint) {
    Study restricted = study.pinning(List.of(), groundOf(well, study));
    return of(well, plan, List.of(), restricted, footprint)
        .filter(setback -> Violations.of(setback.space.start(), restricted, footprint).isEmpty());
  }

  /** It shows when the well is drilled, and what has happened by then stays. */
  static Optional<Setback> inPlace(WellPlan well, Design plan, Study study, Footprint footprint) {
    List<String> earlier = study.drilling().drilledBefore(well.name(), plan);
    Study restricted =
        study.pinning(
            plan.wells().stream().filter(other -> earlier.contains(other.name())).toList(),
            groundOf(well, study));
    return of(
        well,
        plan,
        earlier,
        restricted.with(
            restricted.wells(), restricted.constraints(), study.drilling().once(well.name(), plan)),
        footprint);
  }

  boolean allows(Design design) {
    return design.hasWellsOf(space.start())
        && design.wells().stream()
            .allMatch(plan -> drilled.contains(plan.name()) || !plan.enters(ground))
        && drilled.stream()
            .allMatch(name -> placeOf(name, design).equals(placeOf(name, space.start())));
  }

  private static Optional<Setback> of(
      WellPlan well, Design plan, List<String> drilled, Study study, Footprint footprint) {
    return StartingLayout.repaired(plan, study, footprint)
        .map(
            start ->
                new Setback(
                    Decisions.following(study, start, footprint),
                    groundOf(well, study),
                    drilled,
                    new PlacementSpace(study, start, footprint).moved(plan, start)));
  }

  private static List<Area> groundOf(WellPlan well, Study study) {
    return well.ground(study.selection().fallbackRadius());
  }

  private static Placement placeOf(String well, Design design) {
    return design.well(well).orElseThrow().placement();
  }
}
