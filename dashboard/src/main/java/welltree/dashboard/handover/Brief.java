package welltree.dashboard.handover;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import welltree.engine.risk.Valuation;
import welltree.engine.study.Study;
import welltree.engine.tree.Solution;
import welltree.engine.tree.Tree;
import welltree.engine.units.UnitSystem;
import welltree.files.results.PlanReturns;
import welltree.files.results.Spread;
import welltree.files.results.StudyResults;
import welltree.files.text.AimTerms;
import welltree.files.text.DeckUnits;
import welltree.files.text.Formats;
import welltree.persistence.study.Verification;

/**
 * What a plan is worth, for a manager's one page. Sums are by the simulator of the search, unless
 * they are called verified.
 *
 * @param gain over the base case at the same prices; null for that case, and for a plan that an
 *     earlier revision of the simulator has valued
 * @param overNoNewWells null unless the study adds wells to a field
 * @param range null without a gain or without realizations
 * @param payback a date, or why there is none
 * @param breakEven the constant price of oil at which the NPV is zero, or why there is none
 * @param limits those on what the simulations give
 */
public record Brief(
    @Nullable Double gain,
    @Nullable Double verifiedGain,
    @Nullable Double overNoNewWells,
    @Nullable GainRange range,
    String payback,
    String breakEven,
    YearlyCash cash,
    List<Margin> limits) {

  /**
   * A plan's NPV less that of the base case on the same realization. P90 is the low case.
   *
   * @param wins on how many of the {@code realizations} it beats the base case
   */
  record GainRange(
      double least, double p90, double p50, double p10, double most, long wins, int realizations) {
    static GainRange of(Spread plan, Spread base) {
      int size = base.realizations().size();
      List<Double> gains =
          IntStream.range(0, size)
              .mapToObj(
                  index ->
                      plan.realizations().get(index).npv() - base.realizations().get(index).npv())
              .toList();
      DoubleUnaryOperator exceededBy = share -> Valuation.exceededBy(share, gains);
      return new GainRange(
          exceededBy.applyAsDouble(1),
          exceededBy.applyAsDouble(0.9),
          exceededBy.applyAsDouble(0.5),
          exceededBy.applyAsDouble(0.1),
          exceededBy.applyAsDouble(0),
          IntStream.range(0, size)
              .filter(
                  index ->
                      Valuation.beats(
                          plan.realizations().get(index).npv(),
                          base.realizations().get(index).npv()))
              .count(),
          size);
    }
  }

  /** By the id of each solution, and of the base case once it has been simulated. */
  public static Map<String, Brief> allOf(Tree tree, StudyResults results) {
    StudyResults.Value own = results.base();
    if (own == null) {
      return Map.of();
    }
    Map<String, Brief> briefs = new HashMap<>();
    briefs.put(
        Verification.BASE_CASE,
        of(tree.exploration(Tree.MAIN).study(), own, null, results.noNewWells()));
    for (StudyResults.Plan plan : results.solutions()) {
      StudyResults.Value base =
          results.requests().stream()
              .filter(request -> request.id().equals(plan.request()))
              .findFirst()
              .map(StudyResults.Request::base)
              .orElse(own);
      Solution solution = tree.solution(plan.id());
      boolean comparable = tree.isUpToDate(solution);
      briefs.put(
          plan.id(),
          of(
              tree.studyOf(solution),
              new StudyResults.Value(
                  plan.npv(),
                  plan.verifiedNpv(),
                  plan.spread(),
                  plan.volumes(),
                  plan.returns(),
                  plan.aims()),
              comparable ? base : null,
              comparable && plan.competes() ? results.noNewWells() : null));
    }
    return briefs;
  }

  static Brief of(
      Study study,
      StudyResults.Value plan,
      StudyResults.@Nullable Value base,
      StudyResults.@Nullable Value noNewWells) {
    PlanReturns returns = requireNonNull(plan.returns());
    YearlyCash cash = YearlyCash.of(returns, base == null ? null : base.returns());
    return new Brief(
        base == null ? null : plan.npv() - base.npv(),
        base == null || base.verifiedNpv() == null || plan.verifiedNpv() == null
            ? null
            : plan.verifiedNpv() - base.verifiedNpv(),
        noNewWells == null ? null : plan.npv() - noNewWells.npv(),
        base == null || base.spread() == null || plan.spread() == null
            ? null
            : GainRange.of(plan.spread(), base.spread()),
        requireNonNullElse(returns.payback(), cash.total().net() < 0 ? "Never" : "From the start"),
        breakEven(returns.breakEvenOilPrice(), plan.npv(), study),
        cash,
        plan.aims().limits().stream().map(check -> Margin.of(check, AimTerms.of(study))).toList());
  }

  /** In the unit of the study's oil price, with which it will be compared. */
  private static String breakEven(@Nullable Double perDeckUnit, double npv, Study study) {
    if (perDeckUnit == null) {
      return npv >= 0 ? "Pays at any price" : "Pays at no price";
    }
    UnitSystem units = Assumptions.unitsOfOil(study);
    return "%s %s/%s"
        .formatted(
            Formats.decimal(perDeckUnit / study.units().liquidVolume() * units.liquidVolume()),
            study.economics().currency(),
            new DeckUnits(units).liquidVolume());
  }
}
