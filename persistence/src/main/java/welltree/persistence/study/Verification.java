package welltree.persistence.study;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import welltree.engine.rank.Agenda;
import welltree.engine.rank.Delivery;
import welltree.engine.risk.Attainment;
import welltree.engine.tree.Tree;

/**
 * What the verifying simulator has said so far.
 *
 * @param npvs by solution, at the prices of the solution's exploration
 * @param attainments likewise, where more than the NPV counts
 * @param failures by solution, or under {@link #BASE_CASE}
 */
public record Verification(
    @Nullable BaseCase baseCase,
    Map<String, Double> npvs,
    Map<String, Attainment> attainments,
    Map<String, Failure> failures) {
  public static final String BASE_CASE = "base";

  static final Verification NONE = new Verification(null, Map.of(), Map.of(), Map.of());

  public Verification {
    npvs = Map.copyOf(npvs);
    attainments = Map.copyOf(attainments);
    failures = Map.copyOf(failures);
  }

  /** Whether there is neither a figure nor a failure for a solution or the base case. */
  public boolean awaits(String subject) {
    boolean verified = subject.equals(BASE_CASE) ? baseCase != null : npvs.containsKey(subject);
    return !verified && !failures.containsKey(subject);
  }

  Delivery delivery(Tree tree) {
    Map<String, Double> objectives = new HashMap<>(npvs);
    Set<String> refuted = new HashSet<>();
    attainments.forEach(
        (solution, attainment) -> {
          objectives.put(solution, attainment.objective());
          if (!attainment.keepsLimits()) {
            refuted.add(solution);
          }
        });
    return new Delivery(tree, objectives, refuted);
  }

  Agenda.BaseCheck baseCheck() {
    if (baseCase != null) {
      return Agenda.BaseCheck.DONE;
    }
    return failures.containsKey(BASE_CASE) ? Agenda.BaseCheck.FAILED : Agenda.BaseCheck.NOT_RUN;
  }

  Verification apply(StudyEvent event) {
    if (event instanceof StudyEvent.BaseCaseVerified verified) {
      return new Verification(verified.baseCase(), npvs, attainments, failures);
    } else if (event instanceof StudyEvent.SolutionVerified verified) {
      Attainment attainment = verified.attainment();
      return new Verification(
          baseCase,
          plus(npvs, verified.solution(), verified.npv()),
          attainment == null ? attainments : plus(attainments, verified.solution(), attainment),
          failures);
    } else if (event instanceof StudyEvent.VerificationFailed failed) {
      return new Verification(
          baseCase, npvs, attainments, plus(failures, failed.subject(), failed.failure()));
    } else if (event instanceof StudyEvent.Resumed) {
      return new Verification(baseCase, npvs, attainments, Map.of());
    }
    return this;
  }

  static <V> Map<String, V> plus(Map<String, V> map, String key, V value) {
    Map<String, V> larger = new HashMap<>(map);
    larger.put(key, value);
    return larger;
  }
}
