package welltree.app.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import picocli.CommandLine.Command;
import welltree.app.console.ExitCodes;
import welltree.app.console.WorkFailedException;
import welltree.app.logging.LogRoute;
import welltree.app.running.StudyAccess;
import welltree.app.running.StudyReader;
import welltree.app.slurm.SlurmFolder;
import welltree.dashboard.api.ApiAddress;
import welltree.files.folder.FolderLock;
import welltree.files.folder.StudyFolder;
import welltree.files.results.StudyResults;

@Command(
    name = "pause",
    description = "Stop a study so that it can resume. Runs in flight are aborted.",
    footerHeading = "%nExample:%n",
    footer = "  welltree pause my-study")
final class PauseCommand extends FolderCommand {
  private static final Duration TIME_TO_END = Duration.ofMinutes(1);

  @Override
  int on(StudyFolder folder) throws IOException, InterruptedException {
    boolean staysUp = ApiAddress.in(folder.paths()).filter(ApiAddress::staysUp).isPresent();
    StudyAccess.tell(
        folder,
        study -> {
          study.pause();
          return study;
        });
    // A `resume` that follows in a script must find the folder free.
    long deadline = System.nanoTime() + TIME_TO_END.toNanos();
    while (!staysUp && FolderLock.isHeld(folder.paths()) && System.nanoTime() - deadline < 0) {
      Thread.sleep(100);
    }
    // A process that was killed may have left jobs.
    Optional<FolderLock> lock = FolderLock.tryTake(folder.paths());
    if (lock.isPresent()) {
      try (FolderLock held = lock.get();
          LogRoute warnings = LogRoute.warningsTo(err()::println)) {
        new SlurmFolder(folder).release();
      }
    }
    StudyResults.Status status = new StudyReader(folder).status().status();
    if (status == StudyResults.Status.FINISHED) {
      err().println("The study has finished already.");
    } else if (status == StudyResults.Status.PAUSED) {
      err().println("The study is paused. Continue it with: " + folder.resumeCommand());
    } else {
      throw new WorkFailedException("The study was paused, but another command has resumed it.");
    }
    return ExitCodes.DONE;
  }
}
