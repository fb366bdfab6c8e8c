package welltree.app.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import welltree.persistence.query.SimulationCounts;

/**
 * The content of results.json. Names and meanings are a promise to users' scripts: add, and never
 * change. Money is in USD, and gains are fractions of the base case at the same prices.
 *
 * @param error what paused the study, unless a user did
 * @param verifier null if nothing verifies the solutions
 * @param best the id of the best solution at the study's own prices and within its constraints
 * @param progress absent from the file
 */
public record Results(
    int format,
    String name,
    Status status,
    @Nullable String error,
    String units,
    String simulator,
    @Nullable String verifier,
    @Nullable Value base,
    SimulationCounts simulations,
    @Nullable String best,
    List<Plan> solutions,
    List<Request> requests,
    List<String> warnings,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable StudyProgress progress) {
  static final int FORMAT = 1;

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

  public record Value(double npv, @Nullable Double verifiedNpv) {}

  /**
   * A solution. With its {@code wells} it is also a design file.
   *
   * @param request the id of the what-if that it answers; null for the study's own
   */
  public record Plan(
      String id,
      @Nullable String parent,
      String level,
      String branch,
      @Nullable String request,
      double npv,
      @Nullable Double verifiedNpv,
      @Nullable Double gain,
      @Nullable Double verifiedGain,
      JsonNode wells) {}

  /**
   * A what-if.
   *
   * @param base the base case at its prices
   */
  public record Request(
      String id, @Nullable String from, String asked, Stage status, @Nullable Value base) {}

  public Results with(StudyProgress latest) {
    return new Results(
        format,
        name,
        status,
        error,
        units,
        simulator,
        verifier,
        base,
        simulations,
        best,
        solutions,
        requests,
        warnings,
        latest);
  }
}
