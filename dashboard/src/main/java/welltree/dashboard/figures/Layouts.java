package welltree.dashboard.figures;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Placement;
import welltree.engine.rank.Ranking;
import welltree.engine.risk.Aims;
import welltree.engine.study.Study;
import welltree.files.results.StudyResults;

/**
 * Tells the layouts that are real alternatives from near copies of a better one.
 *
 * @param entries the layouts that compete for the best plan, the best first
 * @param distinctCells how far the movable wells of two layouts lie apart on average, at the least,
 *     to make two plans
 * @param toleratedCost the share of the best NPV that a real alternative may give up
 */
record Layouts(List<Entry> entries, int distinctCells, double toleratedCost) {
  private static final int DISTINCT_CELLS = 4;
  private static final double TOLERATED_COST = 0.05;

  /**
   * A layout, under the best plan that has it.
   *
   * @param cellsPerWell how far it lies from the best plan's; null if it has other wells
   * @param near a better layout that it is a near copy of; null if it is distinct from all
   * @param alternative whether it is distinct, beats the base case and costs little
   */
  record Entry(
      String plan, @Nullable Double cellsPerWell, @Nullable String near, boolean alternative) {}

  /** {@code designOf} gives a solution's design by its id. */
  static Layouts of(
      Study study,
      List<StudyResults.Plan> plans,
      @Nullable String best,
      Function<String, Design> designOf) {
    List<StudyResults.Plan> ranked =
        new ArrayList<>(
            Ranking.ofAll(plans.stream().filter(StudyResults.Plan::competes).toList()).plans());
    if (best == null) {
      ranked.clear();
    }
    ranked.sort(comparing(plan -> !plan.id().equals(best)));
    Set<Map<String, Placement>> seen = new HashSet<>();
    List<String> distinct = new ArrayList<>();
    List<Entry> entries = new ArrayList<>();
    for (StudyResults.Plan plan : ranked) {
      Design design = designOf.apply(plan.id());
      if (seen.add(placements(design))) {
        Optional<String> near =
            distinct.stream().filter(id -> areNear(study, design, designOf.apply(id))).findFirst();
        if (near.isEmpty()) {
          distinct.add(plan.id());
        }
        entries.add(
            new Entry(
                plan.id(),
                cellsPerWell(study, design, designOf.apply(ranked.get(0).id())),
                near.orElse(null),
                near.isEmpty()
                    && !entries.isEmpty()
                    && isWorthHaving(plan, ranked.get(0), study.aims())));
      }
    }
    return new Layouts(entries, DISTINCT_CELLS, TOLERATED_COST);
  }

  private static Map<String, Placement> placements(Design design) {
    return design.wells().stream().collect(Collectors.toMap(WellPlan::name, WellPlan::placement));
  }

  private static boolean areNear(Study study, Design a, Design b) {
    Double cells = cellsPerWell(study, a, b);
    return cells != null && cells < DISTINCT_CELLS;
  }

  private static @Nullable Double cellsPerWell(Study study, Design a, Design b) {
    return a.hasWellsOf(b) ? study.cellsPerWell(a, b) : null;
  }

  /** By the verifier if it has valued both plans, else by the search. */
  private static boolean isWorthHaving(StudyResults.Plan plan, StudyResults.Plan best, Aims aims) {
    Double own = plan.verifiedObjective();
    Double top = best.verifiedObjective();
    // A plan that keeps a limit, or serves another objective, need not gain in NPV.
    return (own != null && top != null)
        ? isNear(own, top) && (!aims.areNpvAlone() || gains(own, plan.verifiedGain()))
        : isNear(plan.objective(), best.objective())
            && (!aims.areNpvAlone() || gains(plan.npv(), plan.gain()));
  }

  /** A plan has no gain if the base case is worth nothing. */
  private static boolean gains(double npv, @Nullable Double gain) {
    return (gain == null ? npv : gain) > 0;
  }

  private static boolean isNear(double objective, double best) {
    return best - objective <= TOLERATED_COST * Math.abs(best);
  }
}
