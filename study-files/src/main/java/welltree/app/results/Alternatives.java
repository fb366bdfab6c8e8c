package welltree.app.results;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import welltree.engine.design.Area;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.study.Level;
import welltree.engine.study.Study;
import welltree.engine.tree.Tree;

/** What the plans of a study are to each other: fallbacks for the best, and distances. */
final class Alternatives {
  private final Study study;
  private final List<Results.Plan> rivals;
  private final Map<String, Design> designs = new HashMap<>();

  /** {@code rivals} are the plans that compete for the best. */
  Alternatives(Tree tree, List<Results.Plan> rivals) {
    this.study = tree.exploration(Tree.MAIN).study();
    this.rivals = rivals;
    tree.solutions().forEach(solution -> designs.put(solution.id(), solution.design()));
  }

  /** One for each well of the best plan. Takes the rivals that can be ranked, the best first. */
  List<Results.Fallback> fallbacks(List<Results.Plan> ranked, boolean verified) {
    return ranked.isEmpty()
        ? List.of()
        : design(ranked.get(0)).wells().stream()
            .map(well -> fallback(well, ranked, verified))
            .toList();
  }

  /** Between the layouts that placement levels delivered, where they have the same wells. */
  List<Results.LayoutPair> distances() {
    List<Results.Plan> layouts =
        rivals.stream()
            .filter(
                plan -> plan.level().equals(Level.Variables.PLACEMENT.label()) && !plan.fallback())
            .toList();
    List<Results.LayoutPair> pairs = new ArrayList<>();
    for (int first = 0; first < layouts.size(); first++) {
      Results.Plan a = layouts.get(first);
      for (Results.Plan b : layouts.subList(first + 1, layouts.size())) {
        if (design(a).hasWellsOf(design(b))) {
          pairs.add(
              new Results.LayoutPair(a.id(), b.id(), study.cellsPerWell(design(a), design(b))));
        }
      }
    }
    return pairs;
  }

  private Results.Fallback fallback(WellPlan well, List<Results.Plan> ranked, boolean verified) {
    Area barred = new Area(well.column(), study.selection().fallbackRadius());
    Optional<Results.Plan> survivor =
        ranked.stream().filter(plan -> design(plan).staysOutOf(barred)).findFirst();
    Function<Results.Plan, Double> npvOf =
        plan -> verified ? requireNonNull(plan.verifiedNpv()) : plan.npv();
    double best = npvOf.apply(ranked.get(0));
    Optional<Double> cost = survivor.map(npvOf).map(npv -> best - npv);
    return new Results.Fallback(
        well.name(),
        study.well(well.name()).movable(),
        well.column().i(),
        well.column().j(),
        barred.radiusInCells(),
        survivor.map(Results.Plan::id).orElse(null),
        survivor.map(npvOf).orElse(null),
        cost.orElse(null),
        cost.filter(unused -> best != 0).map(usd -> usd / Math.abs(best)).orElse(null),
        verified);
  }

  private Design design(Results.Plan plan) {
    return requireNonNull(designs.get(plan.id()));
  }
}
