package welltree.engine.rank;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import welltree.engine.study.Study;
import welltree.engine.tree.Solution;
import welltree.engine.tree.Tree;

/**
 * Plans in the order of one simulator, the best first. A figure of the verifier is never ranked
 * against one of the search.
 *
 * @param verified whether that simulator is the verifier
 */
public record Ranking<P extends Rankable>(List<P> plans, boolean verified) {
  public Ranking {
    plans = List.copyOf(plans);
  }

  /** Of all these plans: by the verifier if it has valued each, else by the search. */
  public static <P extends Rankable> Ranking<P> ofAll(List<P> plans) {
    return plans.stream().allMatch(Ranking::isVerified) ? byVerifier(plans) : bySearch(plans);
  }

  /**
   * The ranking whose first plan is the study's best. Once verification is over, it leaves out the
   * plans that the verifier has not valued, unless that is all of them.
   */
  public static <P extends Rankable> Ranking<P> forTheBest(
      List<P> rivals, boolean verificationIsOver) {
    return verificationIsOver && rivals.stream().anyMatch(Ranking::isVerified)
        ? byVerifier(rivals)
        : bySearch(rivals);
  }

  /**
   * Whether a solution may be the study's best: it is valued at the study's own prices, on the same
   * simulator as the others, and it keeps the study's own constraints.
   */
  public static boolean competes(Solution solution, Tree tree) {
    Study own = tree.exploration(Tree.MAIN).study();
    Study its = tree.studyOf(solution);
    return tree.isUpToDate(solution)
        && its.economics().undated().equals(own.economics().undated())
        && its.constraints().imply(own.constraints())
        && its.aims().imply(own.aims());
  }

  /** From its first plan that may be the study's best on; empty if the base case stands. */
  public Ranking<P> above(Baseline base) {
    return new Ranking<>(plans.stream().dropWhile(plan -> !base.yieldsTo(plan)).toList(), verified);
  }

  /** By the simulator that ranks the plans here. */
  public double npvOf(Rankable plan) {
    return verified ? requireNonNull(plan.verifiedNpv()) : plan.npv();
  }

  static <P extends Rankable> Ranking<P> bySearch(List<P> plans) {
    return new Ranking<>(
        plans.stream().sorted(comparingDouble(Rankable::objective).reversed()).toList(), false);
  }

  private static <P extends Rankable> Ranking<P> byVerifier(List<P> plans) {
    return new Ranking<>(
        plans.stream()
            .filter(Ranking::isVerified)
            .sorted(
                Comparator.<P>comparingDouble(plan -> requireNonNull(plan.verifiedObjective()))
                    .reversed())
            .toList(),
        true);
  }

  private static boolean isVerified(Rankable plan) {
    return plan.verifiedNpv() != null;
  }
}
