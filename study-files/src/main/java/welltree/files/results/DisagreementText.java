package welltree.files.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.engine.rank.Disagreement;
import welltree.files.text.DeckUnits;
import welltree.files.text.Formats;

/** Warnings of each {@link Disagreement} between the verifier and the simulator of the search. */
final class DisagreementText {
  private DisagreementText() {}

  /** One warning for each kind. {@code rivals} are the plans that compete for the best. */
  static List<String> among(
      StudyResults.@Nullable Value base,
      List<StudyResults.Plan> plans,
      List<StudyResults.Plan> rivals) {
    return Stream.of(inValue(base, plans), onTheBest(rivals), onSiblings(plans))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<String> inValue(
      StudyResults.@Nullable Value base, List<StudyResults.Plan> plans) {
    List<String> apart = new ArrayList<>();
    if (base != null) {
      apart("the base case", base.npv(), base.verifiedNpv()).ifPresent(apart::add);
    }
    plans.forEach(plan -> apart(plan.id(), plan.npv(), plan.verifiedNpv()).ifPresent(apart::add));
    return sentence(
        "The simulators disagree by more than "
            + DeckUnits.percent(Disagreement.TOLERATED)
            + ", so trust the verified NPV. The search is off by ",
        apart);
  }

  private static Optional<String> apart(String subject, double npv, @Nullable Double verified) {
    return verified != null && Disagreement.inValue(npv, verified)
        ? Optional.of(Formats.gain(npv, verified) + " on " + subject)
        : Optional.empty();
  }

  private static Optional<String> onTheBest(List<StudyResults.Plan> rivals) {
    return Disagreement.onTheBest(rivals)
        .map(
            first ->
                "The simulators disagree on the ranking: the search puts %s first, and the verifier %s."
                    .formatted(first.bySearch(), first.byVerifier()));
  }

  private static Optional<String> onSiblings(List<StudyResults.Plan> plans) {
    return sentence(
        "The verifier ranks siblings otherwise than their ids say: ",
        Disagreement.onSiblings(plans).stream().map(ids -> String.join(" > ", ids)).toList());
  }

  private static Optional<String> sentence(String opening, List<String> items) {
    return items.isEmpty()
        ? Optional.empty()
        : Optional.of(opening + String.join(", ", items) + ".");
  }
}
