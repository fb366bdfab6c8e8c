package welltree.app.running;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import welltree.files.results.ProgressText;
import welltree.files.results.StudyProgress;
import welltree.files.results.StudyResults;
import welltree.files.text.Formats;

/** Shows progress: redrawn in place on a terminal, and as a line now and then elsewhere. */
public final class ProgressDisplay implements AutoCloseable {
  private static final Duration BETWEEN_LINES = Duration.ofSeconds(15);
  private static final String UP_AND_ERASE = "\u001b[%dF\u001b[J";

  /** A wrapped line would take two rows and spoil the count of rows to erase. */
  private static final String WITHOUT_WRAPPING = "\u001b[?7l%s\u001b[?7h";

  private final PrintWriter err;
  private final boolean terminal;
  private final Set<String> announced = new HashSet<>();
  private int rows;
  private long lastLineNanos;
  private boolean started;

  ProgressDisplay(PrintWriter err, boolean terminal) {
    this.err = err;
    this.terminal = terminal;
  }

  public static ProgressDisplay on(PrintWriter err) {
    return new ProgressDisplay(err, isTerminal());
  }

  /** Prints a line that stays. */
  public synchronized void say(String line) {
    erase();
    err.println(line);
  }

  public synchronized void show(StudyResults results) {
    StudyProgress progress = requireNonNull(results.progress());
    for (StudyProgress.BranchProgress branch : progress.branches()) {
      if (branch.status() == StudyResults.Stage.FINISHED && announced.add(branch.id()) && started) {
        say(delivered(branch.id(), results));
      }
    }
    if (results.status() != StudyResults.Status.RUNNING) {
      erase();
    } else if (terminal) {
      List<String> block = ProgressText.block(results, progress);
      erase();
      err.print(WITHOUT_WRAPPING.formatted(String.join("\n", block) + "\n"));
      rows = block.size();
    } else if (!started || System.nanoTime() - lastLineNanos > BETWEEN_LINES.toNanos()) {
      err.println(ProgressText.summary(results, progress));
      lastLineNanos = System.nanoTime();
    }
    err.flush();
    started = true;
  }

  @Override
  public synchronized void close() {
    erase();
    err.flush();
  }

  private void erase() {
    if (rows > 0) {
      err.print(UP_AND_ERASE.formatted(rows));
      rows = 0;
    }
  }

  private static String delivered(String branch, StudyResults results) {
    String plans =
        results.solutions().stream()
            .filter(plan -> plan.branch().equals(branch))
            .map(plan -> plan.id() + " at " + Formats.money(plan.npv(), results.currency()))
            .collect(joining(", "));
    return "Branch " + branch + " has finished: " + (plans.isEmpty() ? "no plan" : plans);
  }

  /** System.console() speaks of standard output, which is often redirected while this is not. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    if (System.getenv().getOrDefault("TERM", "dumb").equals("dumb")) {
      return false;
    }
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
          .toString()
          .matches("/dev/(pts/|tty).*");
    } catch (IOException notLinux) {
      return System.console() != null;
    }
  }
}
