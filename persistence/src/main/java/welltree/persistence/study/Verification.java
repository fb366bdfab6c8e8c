package welltree.persistence.study;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import welltree.engine.rank.Agenda;

/**
 * What the verifying simulator has said so far.
 *
 * @param npvs by solution, at the prices of the solution's exploration
 * @param failures by solution, or under {@link #BASE_CASE}
 */
public record Verification(
    @Nullable BaseCase baseCase, Map<String, Double> npvs, Map<String, Failure> failures) {
  public static final String BASE_CASE = "base";

  static final Verification NONE = new Verification(null, Map.of(), Map.of());

  public Verification {
    npvs = Map.copyOf(npvs);
    failures = Map.copyOf(failures);
  }

  /** Whether there is neither a figure nor a failure for a solution or the base case. */
  public boolean awaits(String subject) {
    boolean verified = subject.equals(BASE_CASE) ? baseCase != null : npvs.containsKey(subject);
    return !verified && !failures.containsKey(subject);
  }

  Agenda.BaseCheck baseCheck() {
    if (baseCase != null) {
      return Agenda.BaseCheck.DONE;
    }
    return failures.containsKey(BASE_CASE) ? Agenda.BaseCheck.FAILED : Agenda.BaseCheck.NOT_RUN;
  }

  Verification apply(StudyEvent event) {
    if (event instanceof StudyEvent.BaseCaseVerified verified) {
      return new Verification(verified.baseCase(), npvs, failures);
    } else if (event instanceof StudyEvent.SolutionVerified verified) {
      return new Verification(baseCase, plus(npvs, verified.solution(), verified.npv()), failures);
    } else if (event instanceof StudyEvent.VerificationFailed failed) {
      return new Verification(baseCase, npvs, plus(failures, failed.subject(), failed.failure()));
    } else if (event instanceof StudyEvent.Resumed) {
      return new Verification(baseCase, npvs, Map.of());
    }
    return this;
  }

  private static <V> Map<String, V> plus(Map<String, V> map, String key, V value) {
    Map<String, V> larger = new HashMap<>(map);
    larger.put(key, value);
    return larger;
  }
}
