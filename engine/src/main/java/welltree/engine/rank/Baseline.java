package welltree.engine.rank;

import org.jspecify.annotations.Nullable;
import welltree.engine.risk.Valuation;

/**
 * The base case, which stands unless a plan beats it.
 *
 * @param verifiedObjective null unless the verifier has valued it
 * @param isAnAnswer false if it breaks a constraint or a limit, so that even a poorer plan is of
 *     use
 */
public record Baseline(double objective, @Nullable Double verifiedObjective, boolean isAnAnswer) {
  /** Whether a plan may be named the best. The verifier has the last word on its gain. */
  public boolean yieldsTo(Rankable plan) {
    boolean gainsInTheSearch = Valuation.beats(plan.objective(), objective);
    Double verified = plan.verifiedObjective();
    if (verified == null || verifiedObjective == null) {
      return gainsInTheSearch || !isAnAnswer;
    }
    boolean refuted = gainsInTheSearch && Disagreement.inValue(plan.objective(), verified);
    return Valuation.beats(verified, verifiedObjective) || (!isAnAnswer && !refuted);
  }
}
