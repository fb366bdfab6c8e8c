package welltree.engine.rank;

import org.jspecify.annotations.Nullable;
import welltree.engine.risk.Valuation;

/**
 * The base case, which stands unless a plan beats it.
 *
 * @param verifiedNpv null unless the verifier has valued it
 * @param isAnAnswer false if it breaks a constraint, so that even a poorer plan is of use
 */
public record Baseline(double npv, @Nullable Double verifiedNpv, boolean isAnAnswer) {
  /** Whether a plan may be named the best. The verifier has the last word on its gain. */
  public boolean yieldsTo(Rankable plan) {
    boolean gainsInTheSearch = Valuation.beats(plan.npv(), npv);
    Double verified = plan.verifiedNpv();
    if (verified == null || verifiedNpv == null) {
      return gainsInTheSearch || !isAnAnswer;
    }
    boolean refuted = gainsInTheSearch && Disagreement.inValue(plan.npv(), verified);
    return Valuation.beats(verified, verifiedNpv) || (!isAnAnswer && !refuted);
  }
}
