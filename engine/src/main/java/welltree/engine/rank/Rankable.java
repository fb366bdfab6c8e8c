package welltree.engine.rank;

import org.jspecify.annotations.Nullable;

/** A plan with what the simulator of the search, and perhaps the verifier, says it is worth. */
public interface Rankable {
  String id();

  /** The id of the branch that delivered it. */
  String branch();

  double npv();

  @Nullable Double verifiedNpv();

  /** What plans are ranked by: the NPV, unless the study maximizes something else. */
  default double objective() {
    return npv();
  }

  default @Nullable Double verifiedObjective() {
    return verifiedNpv();
  }
}
