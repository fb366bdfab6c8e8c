package welltree.files.results;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Range;
import welltree.engine.field.Role;
import welltree.engine.field.Well;
import welltree.engine.rank.Delivery;
import welltree.engine.risk.Valuation;
import welltree.engine.search.ScreenHistory;
import welltree.engine.simulation.Production;
import welltree.engine.study.Study;
import welltree.engine.tree.Branch;
import welltree.engine.tree.Solution;
import welltree.engine.tree.Tree;
import welltree.files.study.LevelSize;
import welltree.files.text.DeckUnits;
import welltree.files.text.Formats;
import welltree.persistence.query.BranchHistory;
import welltree.persistence.query.HistoryRow;
import welltree.persistence.query.StudyView;
import welltree.persistence.study.StudyState;

/** Warnings about how the search went: what it could not find, and what stood in its way. */
final class SearchText {
  /** A well whose mean rate is below this share of its target is held back by something else. */
  private static final double REACHED = 0.9;

  private static final long NOTABLE_SAVING = 100;

  private final StudyView view;
  private final StudyState state;
  private final Tree tree;

  SearchText(StudyView view) {
    this.view = view;
    this.state = view.state();
    this.tree = state.tree();
  }

  /** {@code rivals} are the plans that compete for the best. */
  List<String> warnings(StudyResults.@Nullable Value base, List<StudyResults.Plan> rivals) {
    List<String> warnings = new ArrayList<>();
    for (Branch branch : tree.branches()) {
      BranchHistory history = view.history(branch.id());
      history.screenDropped().ifPresent(verdict -> warnings.add(screenDropped(branch, verdict)));
      if (history.beganOnAPlateau()) {
        warnings.add(plateau(branch));
      }
      long saved = branch.task().allowance() - history.simulations();
      if (branch.status() == Branch.Status.FINISHED
          && history.simulations() > 0
          && saved >= Math.max(NOTABLE_SAVING, branch.task().allowance() / 10)) {
        warnings.add(
            "%s stopped with no gain in sight, and saved %s of its %s."
                .formatted(
                    branch.id(),
                    Formats.whole(saved),
                    Formats.count(branch.task().allowance(), "simulation")));
      }
      Optional<Solution> parent = tree.toImproveOn(branch);
      // A parent that breaks a limit is not shown, and goes on to the next level by itself.
      if (branch.status() == Branch.Status.FINISHED
          && branch.solutions().isEmpty()
          && parent.stream().allMatch(plan -> plan.valuation().keepsLimits())) {
        String designs = Formats.count(history.rows().size(), "design");
        warnings.add(
            parent.isPresent() && history.bestNpv().isPresent()
                ? "%s stands: none of the %s of %s gains on it."
                    .formatted(parent.get().id(), designs, branch.id())
                : branch.id() + " has no solution, because " + whyNoSolution(branch, history));
      }
    }
    if (base != null && state.agenda().isDone(Tree.MAIN)) {
      noGain(base, rivals).ifPresent(warnings::add);
    }
    return warnings;
  }

  private String screenDropped(Branch branch, ScreenHistory.Verdict verdict) {
    String real = state.study().simulators().search().kind().label();
    String designs = Formats.count(verdict.designs(), "design");
    Double correlation = verdict.correlation();
    return "The screen was dropped in %s, because it %s. The branch went on with %s alone."
        .formatted(
            branch.id(),
            correlation == null
                ? "failed on " + designs
                : String.format(
                    Locale.ROOT,
                    "ranked %s otherwise than %s does (rank correlation %.2f)",
                    designs,
                    real,
                    correlation),
            real);
  }

  private String plateau(Branch branch) {
    List<String> wells = branch.parent() == null ? wellsBelowTheirRates(branch) : List.of();
    return branch.id()
        + " began on a plateau: small changes to the controls did not change the NPV, since they never bind there. "
        + (wells.isEmpty() ? "" : "In the base case, " + String.join("; ", wells) + ". ")
        + "The search tried far lower settings too. A range that ends nearer to what the wells reach is searched better.";
  }

  private List<String> wellsBelowTheirRates(Branch branch) {
    Study study = state.study();
    DeckUnits units = new DeckUnits(study.units());
    Production base = requireNonNull(state.baseCase()).productions().get(0);
    List<String> wells = new ArrayList<>();
    for (WellPlan plan : branch.task().start().wells()) {
      Well well = study.well(plan.name());
      Production.WellTotals totals = base.wells().get(plan.name());
      if (totals != null && well.controlsRate() && !well.controlRange().isFixed()) {
        double mean = volume(well, totals) / study.schedule().horizon();
        double target =
            IntStream.range(0, plan.controls().size())
                .mapToDouble(step -> plan.setting(step, well))
                .average()
                .orElseThrow();
        if (mean < REACHED * target) {
          wells.add(
              "%s averages %s of its rate of %s"
                  .formatted(
                      well.name(),
                      Formats.whole(Math.round(100 * mean / target)) + "%",
                      units.rates(Range.fixed(target), well.mode())));
        }
      }
    }
    return wells;
  }

  /** Of what the well's rate measures; NaN for a reservoir volume, which is not on record. */
  private static double volume(Well well, Production.WellTotals totals) {
    boolean injects = well.role() == Role.INJECTOR;
    return switch (well.mode()) {
      case LIQUID -> totals.oil() + totals.water();
      case OIL -> totals.oil();
      case WATER -> injects ? totals.injected() : totals.water();
      case GAS -> injects ? totals.gasInjected() : totals.gas();
      case RESERVOIR -> Double.NaN;
    };
  }

  private String whyNoSolution(Branch branch, BranchHistory history) {
    if (history.simulations() == 0) {
      return "no well has room to move.";
    }
    if (history.bestNpv().isEmpty()) {
      return history.rows().stream().allMatch(row -> row.npv() == null)
              || tree.assignment(branch).study().aims().limits().isEmpty()
          ? "all of its candidates failed."
          : "none of its designs keeps the limits.";
    }
    List<HistoryRow> rows = history.rows();
    double best = history.bestNpv().getAsDouble();
    Study study = tree.assignment(branch).study();
    double base = state.valueAt(study, requireNonNull(state.baseCase())).asSearched().npv();
    Double start = requireNonNull(branch.selection()).startNpv();
    long failed = rows.stream().filter(row -> row.failure() != null).count();
    long variables = LevelSize.of(study).get(branch.task().levelIndex()).variables();
    String why = "";
    boolean byNpv = study.aims().areNpvAlone();
    if (byNpv && start != null && Valuation.beats(base, start) && !branch.task().seeksFallbacks()) {
      why =
          " The base case lies outside the study's ranges or limits, and the best design within them is worth "
              + Formats.money(base - best, study.economics().currency())
              + " less.";
    } else if (2 * failed > rows.size()) {
      why = " " + Formats.whole(failed) + " of them failed.";
    } else if (byNpv
        && rows.size() > 1
        && rows.stream().allMatch(row -> row.npv() == null || Valuation.isSame(row.npv(), base))
        && rows.stream().filter(row -> row.npv() != null).count() > 1) {
      why = " They are all worth the same: what this level changes has no effect on the NPV.";
    } else if (rows.size() < 2 * variables) {
      why =
          " That is few for "
              + Formats.count(variables, "variable")
              + ": raise the level's budget.";
    }
    return "none of its " + Formats.count(rows.size(), "design") + " beats the base case." + why;
  }

  private Optional<String> noGain(StudyResults.Value base, List<StudyResults.Plan> rivals) {
    if (rivals.isEmpty() || !base.aims().broken().isEmpty()) {
      return Optional.empty();
    }
    if (rivals.stream()
        .noneMatch(plan -> Valuation.beats(plan.objective(), base.aims().objective()))) {
      return Optional.of(
          tree.exploration(Tree.MAIN).mayKeepTheBaseCase()
              ? "No plan beats the base case."
              : "No plan beats the base case, but that breaks a constraint. The best plan that keeps them is delivered.");
    }
    Double verifiedBase = base.aims().verifiedObjective();
    List<Double> verified =
        rivals.stream().flatMap(plan -> Stream.ofNullable(plan.verifiedObjective())).toList();
    return verifiedBase != null
            && !verified.isEmpty()
            && !Valuation.beats(Collections.max(verified), verifiedBase)
        ? Optional.of(
            "No plan beats the base case by the verifier. The gains of the search come from a difference between the simulators.")
        : Optional.empty();
  }

  /** A what-if always has an answer, even if that is the plan which it questions. */
  List<String> answersThatChangeNothing() {
    List<String> remarks = new ArrayList<>();
    for (Solution answer : tree.solutions()) {
      Branch branch = tree.branchOf(answer);
      Solution parent = answer.parent() == null ? null : tree.solution(answer.parent());
      if (parent != null
          && !tree.branchOf(parent).exploration().equals(branch.exploration())
          && parent.design().equals(answer.design())
          && answer.equals(branch.solutions().get(0))) {
        remarks.add(parent.id() + " stands: " + answer.id() + " is the same plan.");
      }
    }
    return remarks;
  }

  Optional<String> missingFallbacks() {
    if (!state.isCreated() || !state.agenda().isDone(Tree.MAIN)) {
      return Optional.empty();
    }
    Delivery delivery = state.delivery();
    return delivery.lateLeader(Tree.MAIN).flatMap(leader -> missingFallbacks(leader, delivery));
  }

  private static Optional<String> missingFallbacks(Solution leader, Delivery delivery) {
    List<String> wells =
        delivery.wellsWithoutFallback(leader).stream().map(WellPlan::name).toList();
    return wells.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "No in-place fallback was found for %s after %s took the lead. Raise the level's share for fallbacks, or run `welltree branch --from %2$s`."
                .formatted(String.join(", ", wells), leader.id()));
  }
}
