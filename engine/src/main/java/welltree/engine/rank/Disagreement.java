package welltree.engine.rank;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;

/** Judges whether the verifier contradicts the simulator of the search. */
public final class Disagreement {
  /** The part of a verified NPV by which the search may be off. */
  public static final double TOLERATED = 0.03;

  /** Plans that the verifier values within this part of each other are a tie, in either order. */
  private static final double TIE = 0.002;

  /** The ids of the plans that each simulator puts first. */
  public record OnTheBest(String bySearch, String byVerifier) {}

  private Disagreement() {}

  public static boolean inValue(double npv, double verifiedNpv) {
    return Math.abs(npv - verifiedNpv) > TOLERATED * Math.abs(verifiedNpv);
  }

  /** Takes the plans that compete for the best, and compares those that both have valued. */
  public static Optional<OnTheBest> onTheBest(List<? extends Rankable> rivals) {
    List<? extends Rankable> byVerifier = Ranking.forTheBest(rivals, true).plans();
    if (byVerifier.isEmpty()) {
      return Optional.empty();
    }
    Rankable searched = Ranking.bySearch(rivals).plans().get(0);
    Rankable verified = byVerifier.get(0);
    return clearlyBeats(verified, searched)
        ? Optional.of(new OnTheBest(searched.id(), verified.id()))
        : Optional.empty();
  }

  /** For each branch whose plans the verifier clearly reorders, their ids in its order. */
  public static List<List<String>> onSiblings(List<? extends Rankable> plans) {
    return plans.stream()
        .collect(groupingBy(Rankable::branch, LinkedHashMap::new, toList()))
        .values()
        .stream()
        .map(Ranking::ofAll)
        .filter(siblings -> siblings.verified() && isReordered(siblings.plans()))
        .map(siblings -> siblings.plans().stream().map(Rankable::id).toList())
        .toList();
  }

  private static boolean isReordered(List<? extends Rankable> siblings) {
    return siblings.stream()
        .anyMatch(
            plan ->
                siblings.stream()
                    .anyMatch(
                        other ->
                            other.objective() > plan.objective() && clearlyBeats(plan, other)));
  }

  private static boolean clearlyBeats(Rankable plan, Rankable other) {
    Double own = plan.verifiedObjective();
    Double others = other.verifiedObjective();
    return own != null && others != null && own - others > TIE * Math.abs(others);
  }
}
