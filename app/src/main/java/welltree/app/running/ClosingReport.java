package welltree.app.running;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.util.List;
import welltree.app.console.ExitCodes;
import welltree.app.console.Warnings;
import welltree.app.console.WorkFailedException;
import welltree.files.folder.FolderPaths;
import welltree.files.folder.StudyFolder;
import welltree.files.results.StudyResults;
import welltree.files.results.TreeText;
import welltree.persistence.study.Failure;
import welltree.persistence.study.StudyState;
import welltree.persistence.study.Verification;

/** Tells the user how a study stands when a command ends, and chooses the exit code. */
public record ClosingReport(StudyFolder folder, PrintWriter out, PrintWriter err) {

  public int report(StudyState state, StudyResults results) {
    FolderPaths paths = folder.paths();
    if (results.base() != null) {
      TreeText.lines(results).forEach(out::println);
    }
    Warnings.print(err, results.warnings());
    if (results.simulations().failed() > 0) {
      Warnings.print(
          err,
          List.of(
              "Some simulations failed and were left out. Their logs are in "
                  + paths.failures()
                  + "."));
    }
    Failure failure = state.activity().failure();
    if (failure != null) {
      String log =
          failure.simulation() == null
              ? ""
              : "\nThe simulator's log is in " + paths.failureLog(failure.simulation()) + ".";
      throw new WorkFailedException(
          failure.cause()
              + log
              + "\nThe study is paused and has lost nothing. Mend the cause, then: "
              + folder.resumeCommand());
    }
    if (state.verification().failures().containsKey(Verification.BASE_CASE) && !state.isRunning()) {
      throw new WorkFailedException(
          "The solutions are not verified, because "
              + results.verifier()
              + " failed on the base case. Mend the cause, then: "
              + folder.resumeCommand());
    }
    if (results.status() == StudyResults.Status.PAUSED) {
      err.println("The study is paused. Continue it with: " + folder.resumeCommand());
    } else {
      err.println("The results are in " + paths.results() + ".");
      if (results.status() == StudyResults.Status.FINISHED && Files.isRegularFile(paths.report())) {
        err.println("The report is " + paths.report() + ".");
      }
    }
    return ExitCodes.DONE;
  }
}
