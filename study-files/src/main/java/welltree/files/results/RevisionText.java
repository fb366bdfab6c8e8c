package welltree.files.results;

import java.util.List;
import welltree.engine.simulation.SimulatorVersion;
import welltree.engine.tree.Tree;
import welltree.persistence.study.Revisions;
import welltree.persistence.study.StudyState;

/** Tells the user that a simulator has changed under a study, and what follows from that. */
public final class RevisionText {
  private RevisionText() {}

  public static List<String> changes(StudyState state) {
    return state.revisions().changes().stream().map(RevisionText::of).toList();
  }

  /** One for each plan that the present simulator could not run. */
  static List<String> outdatedPlans(Tree tree) {
    return tree.solutions().stream()
        .filter(solution -> !tree.isUpToDate(solution))
        .map(
            solution ->
                solution.id()
                    + " fails on the changed simulator. It keeps its value from "
                    + named(solution.revision())
                    + ", and does not compete for the best plan.")
        .toList();
  }

  private static String of(Revisions.Change change) {
    return "The simulator %s has changed from %s to %s. "
            .formatted(change.simulator().label(), named(change.from()), named(change.to()))
        + (change.ofVerifier()
            ? "The base case and the plans are verified again."
            : "The plans keep their ids and are valued again, and open branches go on from their"
                + " best designs. Earlier iterations in the history keep their old values.");
  }

  private static String named(String revision) {
    return revision.equals(SimulatorVersion.NO_REVISION)
        ? "a version that was not recorded"
        : "version " + revision;
  }
}
