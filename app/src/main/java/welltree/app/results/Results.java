package welltree.app.results;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import welltree.files.results.StudyResults;

/**
 * The plans of a finished study, named as in results.json, which has the rest.
 *
 * @param best the id of the best plan; null if none gains anything
 */
public record Results(
    @Nullable Value base, @Nullable String best, List<Plan> solutions, List<String> warnings) {

  /**
   * The base case, in the study's currency. {@code verifiedNpv} is the verifier's, if it has run.
   */
  public record Value(double npv, @Nullable Double verifiedNpv) {}

  /** A solution. Its gains are fractions of the base case. */
  public record Plan(
      String id,
      @Nullable String parent,
      String level,
      double npv,
      @Nullable Double verifiedNpv,
      @Nullable Double gain,
      @Nullable Double verifiedGain,
      JsonNode wells) {}

  public static Results of(StudyResults study) {
    StudyResults.Value base = study.base();
    return new Results(
        base == null ? null : new Value(base.npv(), base.verifiedNpv()),
        study.best(),
        study.solutions().stream().map(Results::plan).toList(),
        study.warnings());
  }

  private static Plan plan(StudyResults.Plan of) {
    return new Plan(
        of.id(),
        of.parent(),
        of.level(),
        of.npv(),
        of.verifiedNpv(),
        of.gain(),
        of.verifiedGain(),
        of.wells());
  }
}
