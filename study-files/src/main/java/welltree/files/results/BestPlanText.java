package welltree.files.results;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.engine.rank.Disagreement;
import welltree.engine.risk.Measure;
import welltree.engine.units.UnitSystem;
import welltree.files.text.AimTerms;
import welltree.files.text.Formats;

/** What a study has found, in a few sentences. The verifier's figures come first. */
record BestPlanText(StudyResults results, StudyResults.Value base) {
  List<String> lines() {
    return results.solutions().stream()
        .filter(plan -> plan.id().equals(results.best()))
        .findFirst()
        .map(this::about)
        .orElseGet(this::withoutABest);
  }

  boolean hasOtherObjective() {
    return !results.objective().equals(Measure.NPV.key());
  }

  /** A value of the study's objective, with its unit. */
  String objective(double value) {
    return terms()
        .amount(
            results.objective().equals(StudyResults.WEIGHTED)
                ? Measure.NPV
                : Measure.named(results.objective()),
            value);
  }

  private List<String> about(StudyResults.Plan best) {
    return Stream.of(
            onUnseen(best).stream(),
            Stream.of(headline(best)),
            byTheObjective(best).stream(),
            newWells(best).stream(),
            best.aims().limits().stream().map(this::kept),
            ending(best.returns()).stream())
        .flatMap(lines -> lines)
        .toList();
  }

  /**
   * The gain where the search could not fit the plan, and which such figure no choice has touched.
   */
  private List<String> onUnseen(StudyResults.Plan best) {
    Unseen own = best.unseen();
    if (own == null) {
      return List.of();
    }
    String gain =
        "On %s that the search never saw, %s gains %s%s, and beats the base case on %s."
            .formatted(
                Formats.count(own.realizations(), "realization"),
                best.id(),
                own.gainInWords(),
                own.verifiedGain() == null
                    ? ""
                    : ", or "
                        + Formats.signedPercent(own.verifiedGain())
                        + " by "
                        + results.verifier(),
                own.wins());
    if (own.untouched()) {
      return List.of(
          gain, "The search would pick this plan by itself, so no choice has touched that figure.");
    }
    String untouched =
        results.solutions().stream()
            .flatMap(
                plan ->
                    Stream.ofNullable(plan.unseen())
                        .filter(Unseen::untouched)
                        .map(
                            unseen ->
                                " Untouched by any choice is the search's own pick, %s, with %s."
                                    .formatted(plan.id(), unseen.gainInWords())))
            .collect(joining());
    return List.of(
        gain, "Those realizations helped to pick it, which may flatter that figure." + untouched);
  }

  private List<String> withoutABest() {
    if (results.status() != StudyResults.Status.FINISHED) {
      return List.of();
    }
    return List.of(
        base.aims().broken().isEmpty()
            ? "Best plan: none. Nothing was found that beats the base case, which stands."
            : "Best plan: none. Nothing was found that keeps the limits.");
  }

  private String headline(StudyResults.Plan best) {
    Double checked = best.verifiedNpv();
    Double gain = checked == null ? best.gain() : best.verifiedGain();
    String source;
    if (checked == null) {
      source = results.simulator().equals("builtin") ? "not verified" : "by " + results.simulator();
    } else {
      source =
          (Disagreement.inValue(best.npv(), checked) ? "corrected by " : "confirmed by ")
              + results.verifier();
    }
    return "Best plan: %s, %s, %s%s%s."
        .formatted(
            best.id(),
            money(requireNonNullElse(checked, best.npv())),
            overNoNewWells(best),
            gain == null ? "" : Formats.signedPercent(gain) + " over the base case, ",
            source);
  }

  /** On the verifier if that has run both, and else in the search. */
  private String overNoNewWells(StudyResults.Plan best) {
    StudyResults.Value without = results.noNewWells();
    if (without == null) {
      return "";
    }
    Double own = best.verifiedNpv();
    Double other = without.verifiedNpv();
    return (own != null && other != null
            ? Formats.gain(own, other)
            : Formats.gain(best.npv(), without.npv()))
        + " over no new wells"
        + (own != null && other == null ? " in the search, " : ", ");
  }

  private Optional<String> byTheObjective(StudyResults.Plan best) {
    Double own = best.verifiedObjective();
    Double other = base.aims().verifiedObjective();
    boolean verified = own != null && other != null;
    double value = own != null && verified ? own : best.objective();
    return Optional.of(
            "It is the best by the study's objective: %s, %s over the base case."
                .formatted(
                    objective(value),
                    Formats.gain(
                        value, other != null && verified ? other : base.aims().objective())))
        .filter(unused -> hasOtherObjective());
  }

  private Optional<String> newWells(StudyResults.Plan best) {
    String each =
        best.wells().properties().stream()
            .filter(well -> well.getValue().has("adds"))
            .map(well -> well.getKey() + " " + money(well.getValue().get("adds").asDouble()))
            .collect(joining(", "));
    return each.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "What each new well adds to it, by " + results.simulator() + ": " + each + ".");
  }

  private String kept(PlanAims.Check limit) {
    Double verified = limit.verifiedWorst();
    return "It keeps %s: the worst is %s by %s."
        .formatted(
            limit.inWords(terms()),
            terms().amount(limit.measure(), requireNonNullElse(verified, limit.worst())),
            verified == null ? results.simulator() : results.verifier());
  }

  private static Optional<String> ending(@Nullable PlanReturns returns) {
    return Optional.ofNullable(returns)
        .map(known -> known.verifiedEnds() != null ? known.verifiedEnds() : known.ends())
        .map(date -> "Under that plan, the field runs until " + date + ".");
  }

  private String money(double sum) {
    return Formats.money(sum, results.currency());
  }

  private AimTerms terms() {
    return new AimTerms(UnitSystem.valueOf(results.units()), results.currency());
  }
}
