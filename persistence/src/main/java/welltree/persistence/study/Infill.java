package welltree.persistence.study;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import welltree.engine.design.Design;
import welltree.engine.study.Study;
import welltree.engine.tree.Solution;

/**
 * What is known so far of the worth of the wells that a study adds to a field.
 *
 * @param searched the base case without them, on the simulator of the search
 * @param verified the same on the verifier
 * @param adds by solution and new well, the NPV that the solution loses without the well, on the
 *     simulator of the search
 * @param failures by solution, or under {@link #noNewWells}
 */
public record Infill(
    @Nullable BaseCase searched,
    @Nullable BaseCase verified,
    Map<String, Map<String, Double>> adds,
    Map<String, Failure> failures) {
  public static final Infill NONE = new Infill(null, null, Map.of(), Map.of());

  public Infill {
    adds = Map.copyOf(adds);
    failures = Map.copyOf(failures);
  }

  /** What messages call the field without its new wells, on one of the two simulators. */
  public static String noNewWells(boolean byVerifier) {
    return "The field without new wells" + (byVerifier ? ", on the verifier," : "");
  }

  /** The base case without the study's new wells. */
  public static Design withoutNewWells(Study study) {
    Design design = study.baseCase();
    for (String well : study.aims().newWells()) {
      design = design.without(well);
    }
    return design;
  }

  public boolean awaitsNoNewWells(boolean byVerifier) {
    return (byVerifier ? verified : searched) == null
        && !failures.containsKey(noNewWells(byVerifier));
  }

  public boolean awaitsAdds(Solution solution) {
    return !adds.containsKey(solution.id()) && !failures.containsKey(solution.id());
  }

  Infill apply(StudyEvent event) {
    if (event instanceof StudyEvent.NoNewWellsSimulated run) {
      return run.byVerifier()
          ? new Infill(searched, run.result(), adds, failures)
          : new Infill(run.result(), verified, adds, failures);
    } else if (event instanceof StudyEvent.NewWellsValued valued) {
      return new Infill(
          searched, verified, Verification.plus(adds, valued.solution(), valued.adds()), failures);
    } else if (event instanceof StudyEvent.InfillFailed failed) {
      return new Infill(
          searched,
          verified,
          adds,
          Verification.plus(failures, failed.subject(), failed.failure()));
    } else if (event instanceof StudyEvent.Resumed) {
      return new Infill(searched, verified, adds, Map.of());
    }
    return this;
  }

  /** Without the values of a simulator that has changed. */
  Infill forgetting(boolean search, boolean verifier) {
    return new Infill(
        search ? null : searched, verifier ? null : verified, search ? Map.of() : adds, failures);
  }
}
