package welltree.app.running;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import welltree.files.results.PlanAims;
import welltree.files.results.ProgressText;
import welltree.files.results.StudyProgress;
import welltree.files.results.StudyResults;
import welltree.files.results.Workload;
import welltree.persistence.query.SimulationCounts;

class ProgressDisplayTest {
  private static final StudyResults RUNNING = withABranchThatIs(StudyResults.Stage.OPEN);
  private static final String SUMMARY =
      "90 simulations done, about 1,200 to go, best 112.0 M USD (+12.0%), about 4 min 10 s left";

  private static StudyResults withABranchThatIs(StudyResults.Stage stage) {
    return new StudyResults(
        1,
        "field",
        StudyResults.Status.RUNNING,
        null,
        "METRIC",
        "USD",
        "builtin",
        null,
        null,
        null,
        "npv",
        new StudyResults.Value(
            100e6, null, null, null, null, new PlanAims(100e6, null, null, List.of())),
        null,
        new SimulationCounts(90, 0, 0, 0),
        null,
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        new StudyProgress(
            List.of(new StudyProgress.BranchProgress("L", "placement", stage, 10, 40, 112e6)),
            90,
            1200,
            12,
            0,
            null,
            250L,
            null));
  }

  private static String shownTwice(boolean terminal) {
    StringWriter err = new StringWriter();
    ProgressDisplay display = new ProgressDisplay(new PrintWriter(err), terminal);
    display.show(RUNNING);
    display.show(RUNNING);
    return err.toString();
  }

  @Test
  void aTerminalIsRedrawnInPlace() {
    assertThat(shownTwice(true)).contains("█████░░░░░░░░░░░░░░░", "10 of 40", SUMMARY, "\u001b[3F");
  }

  @Test
  void aLongFirstBatchShowsItsRunsRatherThanNoneDone() {
    Workload queue = new Workload(46, 2, List.of(), List.of(), null);
    StudyProgress begun = new StudyProgress(List.of(), 0, 1000, 0, 0, null, null, queue);

    assertThat(ProgressText.summary(RUNNING, begun))
        .isEqualTo("First batch: 2 running, 46 waiting, about 1,000 to go");
  }

  @Test
  void aBranchThatDeliversNothingSaysSo() {
    StringWriter err = new StringWriter();
    ProgressDisplay display = new ProgressDisplay(new PrintWriter(err), false);

    display.show(RUNNING);
    display.show(withABranchThatIs(StudyResults.Stage.FINISHED));

    assertThat(err.toString().lines()).contains("Branch L has finished: no plan");
  }

  @Test
  void anythingElseGetsPlainLinesAndFewOfThem() {
    assertThat(shownTwice(false).lines()).containsExactly(SUMMARY);
  }
}
