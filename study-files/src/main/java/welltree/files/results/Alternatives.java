package welltree.files.results;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import welltree.engine.design.Area;
import welltree.engine.design.Design;
import welltree.engine.rank.Ranking;
import welltree.engine.rank.WellFallback;
import welltree.engine.study.Level;
import welltree.engine.study.Study;
import welltree.engine.tree.Tree;

/** What the plans of a study are to each other: fallbacks for the best, and distances. */
final class Alternatives {
  private final Study study;
  private final List<StudyResults.Plan> rivals;
  private final Map<String, Design> designs = new HashMap<>();

  /** {@code rivals} are the plans that compete for the best. */
  Alternatives(Tree tree, List<StudyResults.Plan> rivals) {
    this.study = tree.exploration(Tree.MAIN).study();
    this.rivals = rivals;
    tree.solutions().forEach(solution -> designs.put(solution.id(), solution.design()));
  }

  /** One for each well of the best plan. */
  List<StudyResults.Fallback> fallbacks(Ranking<StudyResults.Plan> ranking) {
    return WellFallback.forEachWell(ranking, rivals, this::design, study).stream()
        .map(fallback -> asResult(fallback, ranking.verified()))
        .toList();
  }

  /** Between the layouts that placement levels delivered, where they have the same wells. */
  List<StudyResults.LayoutPair> distances() {
    List<StudyResults.Plan> layouts =
        rivals.stream()
            .filter(
                plan ->
                    plan.level().contains(Level.Variables.PLACEMENT.label()) && !plan.fallback())
            .toList();
    List<StudyResults.LayoutPair> pairs = new ArrayList<>();
    for (int first = 0; first < layouts.size(); first++) {
      StudyResults.Plan a = layouts.get(first);
      for (StudyResults.Plan b : layouts.subList(first + 1, layouts.size())) {
        if (design(a).hasWellsOf(design(b))) {
          pairs.add(
              new StudyResults.LayoutPair(
                  a.id(), b.id(), study.cellsPerWell(design(a), design(b))));
        }
      }
    }
    return pairs;
  }

  private StudyResults.Fallback asResult(WellFallback fallback, boolean verified) {
    Area ground = fallback.ground().get(0);
    WellFallback.Choice choice = fallback.anywhere();
    WellFallback.Choice inPlace = fallback.inPlace();
    return new StudyResults.Fallback(
        fallback.well(),
        study.well(fallback.well()).movable(),
        ground.centre().i(),
        ground.centre().j(),
        ground.radiusInCells(),
        choice == null ? null : choice.plan(),
        choice == null ? null : choice.npv(),
        choice == null ? null : choice.cost(),
        choice == null ? null : choice.costShare(),
        choice == null ? verified : choice.verified(),
        inPlace == null
            ? null
            : new StudyResults.InPlace(
                inPlace.plan(),
                inPlace.npv(),
                inPlace.cost(),
                inPlace.costShare(),
                inPlace.verified()));
  }

  private Design design(StudyResults.Plan plan) {
    return requireNonNull(designs.get(plan.id()));
  }
}
