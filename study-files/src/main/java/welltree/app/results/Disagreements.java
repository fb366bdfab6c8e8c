package welltree.app.results;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.files.text.Formats;

/** Where the verifier contradicts the simulator of the search. */
final class Disagreements {
  private static final double TOLERATED = 0.03;

  /** Plans that the verifier values within this part of each other are a tie, in either order. */
  private static final double TIE = 0.002;

  private Disagreements() {}

  /** One warning for each kind. {@code rivals} are the plans that compete for the best. */
  static List<String> among(
      Results.@Nullable Value base, List<Results.Plan> plans, List<Results.Plan> rivals) {
    return Stream.of(inValue(base, plans), onTheBest(rivals), onSiblings(plans))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<String> inValue(Results.@Nullable Value base, List<Results.Plan> plans) {
    List<String> apart = new ArrayList<>();
    if (base != null) {
      apart("the base case", base.npv(), base.verifiedNpv()).ifPresent(apart::add);
    }
    plans.forEach(plan -> apart(plan.id(), plan.npv(), plan.verifiedNpv()).ifPresent(apart::add));
    return sentence(
        "The simulators disagree by more than 3%, so trust the verified NPV. The search is off by ",
        apart);
  }

  private static Optional<String> apart(String subject, double npv, @Nullable Double verified) {
    return verified != null && Math.abs(npv - verified) > TOLERATED * Math.abs(verified)
        ? Optional.of(Formats.gain(npv, verified) + " on " + subject)
        : Optional.empty();
  }

  private static Optional<String> onTheBest(List<Results.Plan> rivals) {
    if (rivals.isEmpty()) {
      return Optional.empty();
    }
    Results.Plan searched = Collections.min(rivals, Ranking.BY_NPV);
    Results.Plan verified = Ranking.ranked(rivals).get(0);
    return clearlyBeats(verified, searched)
        ? Optional.of(
            "The simulators disagree on the ranking: the search puts "
                + searched.id()
                + " first, and the verifier "
                + verified.id()
                + ".")
        : Optional.empty();
  }

  private static boolean clearlyBeats(Results.Plan plan, Results.Plan other) {
    Double npv = plan.verifiedNpv();
    Double otherNpv = other.verifiedNpv();
    return npv != null && otherNpv != null && npv - otherNpv > TIE * Math.abs(otherNpv);
  }

  private static boolean isMisordered(List<Results.Plan> siblings) {
    return !Ranking.ranked(siblings).equals(siblings)
        && siblings.stream()
            .anyMatch(
                plan ->
                    siblings.stream()
                        .anyMatch(other -> other.npv() > plan.npv() && clearlyBeats(plan, other)));
  }

  private static Optional<String> onSiblings(List<Results.Plan> plans) {
    List<String> reordered =
        plans.stream()
            .collect(
                Collectors.groupingBy(
                    Results.Plan::branch, LinkedHashMap::new, Collectors.toList()))
            .values()
            .stream()
            .filter(Disagreements::isMisordered)
            .map(
                siblings ->
                    Ranking.ranked(siblings).stream().map(Results.Plan::id).collect(joining(" > ")))
            .toList();
    return sentence("The verifier ranks siblings otherwise than their ids say: ", reordered);
  }

  private static Optional<String> sentence(String opening, List<String> items) {
    return items.isEmpty()
        ? Optional.empty()
        : Optional.of(opening + String.join(", ", items) + ".");
  }
}
