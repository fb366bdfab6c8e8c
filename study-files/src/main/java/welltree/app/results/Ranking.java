package welltree.app.results;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;

/** Orders of plans, the best first. */
public final class Ranking {
  static final Comparator<Results.Plan> BY_NPV = comparingDouble(Results.Plan::npv).reversed();

  /** For plans that are all verified. */
  static final Comparator<Results.Plan> BY_VERIFIED_NPV =
      Comparator.<Results.Plan>comparingDouble(plan -> requireNonNull(plan.verifiedNpv()))
          .reversed();

  private Ranking() {}

  /** By the verifier if it has valued them all, else by the search. */
  public static List<Results.Plan> ranked(List<Results.Plan> plans) {
    boolean verified = plans.stream().allMatch(plan -> plan.verifiedNpv() != null);
    return plans.stream().sorted(verified ? BY_VERIFIED_NPV : BY_NPV).toList();
  }
}
