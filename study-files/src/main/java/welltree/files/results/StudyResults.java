package welltree.files.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import welltree.engine.rank.Rankable;
import welltree.persistence.query.SimulationCounts;

/**
 * The content of results.json. Names and meanings are a promise to users' scripts: add, and never
 * change. Money is in {@code currency}, and gains are fractions of the base case at the same
 * prices.
 *
 * @param error what paused the study, unless a user did
 * @param simulatorVersion that the NPVs come from; null if it names none, as for the verifier
 * @param verifier null if nothing verifies the solutions
 * @param objective {@code npv}, {@code oil}, {@code gas}, or {@code weighted} for a list
 * @param noNewWells the base case without the wells that the study adds to a field; null if it adds
 *     none
 * @param best the id of the best solution at the study's own prices and within its constraints;
 *     null if the base case stands
 * @param fallbacks one for each well of the best solution
 * @param progress absent from the file
 */
public record StudyResults(
    int format,
    String name,
    Status status,
    @Nullable String error,
    String units,
    String currency,
    String simulator,
    @Nullable String simulatorVersion,
    @Nullable String verifier,
    @Nullable String verifierVersion,
    String objective,
    @Nullable Value base,
    @Nullable Value noNewWells,
    SimulationCounts simulations,
    @Nullable String best,
    List<Plan> solutions,
    List<Fallback> fallbacks,
    List<LayoutPair> layoutDistances,
    List<Request> requests,
    List<String> warnings,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable StudyProgress progress) {
  static final int FORMAT = 1;

  /** The {@code objective} of a study that maximizes a weighted sum. */
  static final String WEIGHTED = "weighted";

  /** Written in lower case. */
  public enum Status {
    RUNNING,
    PAUSED,
    /** Unfinished, with no process at work on it. */
    INTERRUPTED,
    FINISHED;

    @Override
    @JsonValue
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Of a branch or a what-if. Written in lower case. */
  public enum Stage {
    OPEN,
    FINISHED,
    CANCELLED;

    @Override
    @JsonValue
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public record Value(
      double npv,
      @Nullable Double verifiedNpv,
      @Nullable Spread spread,
      @Nullable Volumes volumes,
      @JsonUnwrapped @Nullable PlanReturns returns,
      @JsonUnwrapped PlanAims aims) {}

  /**
   * A solution. With its {@code wells} it is also a design file.
   *
   * @param request the id of the what-if that it answers; null for the study's own
   * @param fallback whether it was sought as a fallback for a well of its parent
   * @param competes whether it is at the study's own prices and within its constraints
   * @param change from the base case, in words
   * @param differs what most sets it apart from the first plan of its branch; null for that one,
   *     and for a fallback
   */
  public record Plan(
      String id,
      @Nullable String parent,
      String level,
      String branch,
      @Nullable String request,
      boolean fallback,
      boolean competes,
      double npv,
      @Nullable Double verifiedNpv,
      @Nullable Double gain,
      @Nullable Double verifiedGain,
      @Nullable Spread spread,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Unseen unseen,
      String change,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String differs,
      JsonNode wells,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) JsonNode groups,
      @Nullable Volumes volumes,
      @JsonUnwrapped @Nullable PlanReturns returns,
      @JsonUnwrapped PlanAims aims)
      implements Rankable {
    @Override
    public double objective() {
      return aims.objective();
    }

    @Override
    public @Nullable Double verifiedObjective() {
      return aims.verifiedObjective();
    }
  }

  /**
   * The best plan that has no well within {@code radius} cells of a well of the best plan.
   *
   * @param plan null if there is none, as are the figures then
   * @param cost the NPV that it gives up; {@code costShare} is that as a part of the best NPV
   * @param verified whether the figures are the verifier's
   */
  public record Fallback(
      String well,
      boolean movable,
      int i,
      int j,
      double radius,
      @Nullable String plan,
      @Nullable Double npv,
      @Nullable Double cost,
      @Nullable Double costShare,
      boolean verified,
      @Nullable InPlace inPlace) {}

  /** A fallback that also leaves the wells drilled before the impossible one as they are. */
  public record InPlace(
      String plan, double npv, double cost, @Nullable Double costShare, boolean verified) {}

  /** Algorithm 1 between the layouts of two solutions, divided by the number of movable wells. */
  public record LayoutPair(String a, String b, double cellsPerWell) {}

  /**
   * A what-if.
   *
   * @param base the base case at its prices
   */
  public record Request(
      String id, @Nullable String from, String asked, Stage status, @Nullable Value base) {}

  public StudyResults with(StudyProgress latest) {
    return new StudyResults(
        format,
        name,
        status,
        error,
        units,
        currency,
        simulator,
        simulatorVersion,
        verifier,
        verifierVersion,
        objective,
        base,
        noNewWells,
        simulations,
        best,
        solutions,
        fallbacks,
        layoutDistances,
        requests,
        warnings,
        latest);
  }
}
