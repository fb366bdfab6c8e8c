package welltree.files.results;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import welltree.engine.tree.Tree;
import welltree.files.text.Formats;
import welltree.files.text.TextTable;

/** A study's progress for people. */
public final class ProgressText {
  private static final int BAR_WIDTH = 20;
  private static final int MAX_BRANCHES = 12;

  private ProgressText() {}

  /** One line, for a log. */
  public static String summary(StudyResults results, StudyProgress progress) {
    if (results.base() == null) {
      return "Simulating the base case" + waiting(progress);
    }
    StringJoiner line = new StringJoiner(", ");
    line.add(done(progress));
    if (progress.simulationsLeft() > 0) {
      line.add("about " + Formats.whole(progress.simulationsLeft()) + " to go");
    }
    StudyProgress.Survey survey = progress.survey();
    if (survey != null) {
      line.add(
          "surveying on the screen (%s of %s runs)"
              .formatted(
                  Formats.whole(survey.done()), Formats.whole(survey.done() + survey.left())));
    }
    if (progress.verificationsLeft() > 0) {
      line.add(Formats.count(progress.verificationsLeft(), "solution") + " to verify");
    }
    if (results.simulations().failed() > 0) {
      line.add(results.simulations().failed() + " failed");
    }
    Spread spread = results.base().spread();
    double base =
        spread == null || spread.searchNpv() == null ? results.base().npv() : spread.searchNpv();
    progress.branches().stream()
        .filter(branch -> !branch.id().startsWith(Tree.REQUEST_PREFIX))
        .flatMap(branch -> Stream.ofNullable(branch.bestNpv()))
        .max(Double::compare)
        .ifPresent(
            best ->
                line.add(
                    "best "
                        + Formats.money(best, results.currency())
                        + " ("
                        + Formats.gain(best, base)
                        + ")"));
    Long secondsLeft = progress.secondsLeft();
    if (secondsLeft != null) {
      line.add(
          "about " + Formats.duration(Duration.ofSeconds(Math.max(10, secondsLeft))) + " left");
    }
    return line + waiting(progress);
  }

  /** The open branches, the summary, and the nodes if there are several. */
  public static List<String> block(StudyResults results, StudyProgress progress) {
    List<StudyProgress.BranchProgress> open =
        progress.branches().stream()
            .filter(branch -> branch.status() == StudyResults.Stage.OPEN)
            .toList();
    List<String> lines = new ArrayList<>();
    if (!open.isEmpty()) {
      TextTable table = new TextTable(3, "Branch", "Level", "", "Iteration", "Best NPV");
      open.stream()
          .limit(MAX_BRANCHES)
          .forEach(branch -> table.row(cells(branch, results.currency())));
      lines.addAll(table.lines());
    }
    if (open.size() > MAX_BRANCHES) {
      lines.add("and " + (open.size() - MAX_BRANCHES) + " more");
    }
    lines.add(summary(results, progress));
    Workload queue = progress.queue();
    if (queue != null && queue.nodes().size() > 1) {
      lines.add(
          "%s, %s of %s busy, %s waiting"
              .formatted(
                  Formats.count(queue.nodes().size(), "node"),
                  queue.nodes().stream().mapToInt(Workload.NodeSlots::busy).sum(),
                  Formats.count(queue.slots(), "slot"),
                  queue.waiting()));
    }
    return lines;
  }

  /** On a slow simulator, the first simulation may take hours. */
  private static String done(StudyProgress progress) {
    Workload queue = progress.queue();
    return progress.simulationsDone() == 0
            && progress.survey() == null
            && queue != null
            && queue.running() > 0
        ? "First batch: %d running, %d waiting".formatted(queue.running(), queue.waiting())
        : Formats.count(progress.simulationsDone(), "simulation") + " done";
  }

  private static String[] cells(StudyProgress.BranchProgress branch, String currency) {
    int filled = BAR_WIDTH * branch.iterationsDone() / Math.max(1, branch.iterations());
    Double best = branch.bestNpv();
    return new String[] {
      branch.id(),
      branch.level(),
      "█".repeat(filled) + "░".repeat(BAR_WIDTH - filled),
      branch.iterationsDone() + " of " + branch.iterations(),
      best == null ? "-" : Formats.money(best, currency)
    };
  }

  private static String waiting(StudyProgress progress) {
    Workload queue = progress.queue();
    if (queue == null) {
      return "";
    }
    Workload.Jobs jobs = queue.jobs();
    // Until a job runs, its reason for waiting says more than the simulator that is lacking.
    boolean stranded = !queue.stranded().isEmpty() && (jobs == null || queue.slots() > 0);
    return (jobs == null ? "" : "; " + inWords(jobs))
        + (stranded
            ? "; waiting for a node that can run " + String.join(" and ", queue.stranded())
            : "");
  }

  private static String inWords(Workload.Jobs jobs) {
    return "Slurm jobs: %d running, %d waiting".formatted(jobs.running(), jobs.waiting())
        + (jobs.reasons().isEmpty() ? "" : " (" + String.join(", ", jobs.reasons()) + ")");
  }
}
