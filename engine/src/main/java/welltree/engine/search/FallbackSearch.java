package welltree.engine.search;

import java.util.ArrayList;
import java.util.List;
import welltree.engine.decision.PlacementSpace;
import welltree.engine.decision.SearchSpace;
import welltree.engine.decision.StartingLayout;
import welltree.engine.decision.Violations;
import welltree.engine.design.Area;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Footprint;
import welltree.engine.optimize.Optimizer;
import welltree.engine.optimize.Point;
import welltree.engine.optimize.Proposal;
import welltree.engine.optimize.Relocation;
import welltree.engine.select.Candidate;
import welltree.engine.select.Selection;
import welltree.engine.study.Study;

/**
 * One track for each movable well of a plan: it bars the ground around that well, and looks for the
 * best place for the wells that stood there. Everything else stays, the controls too. Where wells
 * that are drilled earlier stand in that ground, a further track leaves them there.
 */
final class FallbackSearch implements Strategy {
  private static final int ITERATIONS_AT_LEAST = 4;

  /** A fallback is the place of one well, which a wide sample finds as well as a long climb. */
  private static final int FEWEST_ROUNDS = 2;

  /** The designs without a well on one well's ground, and the nearest of them to the plan. */
  private record Ground(PlacementSpace space, Design start) {}

  private final Assignment assignment;
  private final SearchSpace layouts;
  private final List<Ground> grounds = new ArrayList<>();

  FallbackSearch(Assignment assignment, SearchSpace layouts, Footprint footprint) {
    this.layouts = layouts;
    this.assignment = assignment;
    Study study = assignment.study();
    Design plan = assignment.task().start();
    List<String> only = assignment.task().inPlaceOnly();
    List<WellPlan> wells =
        study.movable(plan).stream()
            .filter(well -> only.isEmpty() || only.contains(well.name()))
            .toList();
    if (only.isEmpty()) {
      wells.forEach(well -> addGround(well, List.of(), footprint));
    }
    for (WellPlan well : wells) {
      List<String> earlier = study.drilling().drilledBefore(well.name(), plan);
      List<WellPlan> staying =
          plan.wells().stream()
              .filter(other -> earlier.contains(other.name()) && other.enters(groundOf(well)))
              .toList();
      if (!staying.isEmpty() || !only.isEmpty()) {
        addGround(well, staying, footprint);
      }
    }
  }

  /**
   * Adds the designs without a well's ground, but for the wells that stay in it, if there are any.
   */
  private void addGround(WellPlan well, List<WellPlan> staying, Footprint footprint) {
    Study study = assignment.study();
    Study restricted = study.pinning(staying, groundOf(well));
    StartingLayout.repaired(assignment.task().start(), restricted, footprint)
        .filter(
            start -> !staying.isEmpty() || Violations.of(start, restricted, footprint).isEmpty())
        .ifPresent(
            start ->
                grounds.add(new Ground(new PlacementSpace(restricted, start, footprint), start)));
  }

  private List<Area> groundOf(WellPlan well) {
    return well.ground(assignment.study().selection().fallbackRadius());
  }

  @Override
  public List<Track> tracks() {
    return grounds.stream()
        .map(ground -> Track.of(null, optimizer(ground, ground.space().encode(ground.start())), 1))
        .toList();
  }

  @Override
  public Optimizer optimizerAt(int track, Point start, int iterations) {
    return optimizer(grounds.get(track), start);
  }

  @Override
  public SearchSpace space(int track) {
    return grounds.get(track).space();
  }

  @Override
  public int lookahead() {
    return assignment.lookahead(FEWEST_ROUNDS);
  }

  @Override
  public boolean mayDeliver(Proposal proposal) {
    return true;
  }

  /** Each track keeps its best design alone, and each is wanted. */
  @Override
  public Selection select(List<Candidate> candidates) {
    return Selection.ofAll(candidates, layouts::distance);
  }

  private Optimizer optimizer(Ground ground, Point start) {
    int affordable = assignment.designs() / grounds.size() / ITERATIONS_AT_LEAST;
    int batch = Math.max(1, Math.min(Relocation.Settings.DEFAULT.batch(), affordable));
    List<Integer> displaced = ground.space().moved(assignment.task().start(), ground.start());
    return new Relocation.Settings(batch).moving(displaced, start);
  }
}
