package welltree.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Parameters;
import welltree.files.folder.StudyFolder;

/** A command on a study folder. */
abstract class FolderCommand extends Subcommand {

  @Parameters(index = "0", paramLabel = "DIR", description = "The study's folder.")
  private Path directory;

  /** Returns the exit code. */
  abstract int on(StudyFolder folder) throws IOException, InterruptedException;

  @Override
  public final Integer call() throws IOException, InterruptedException {
    try (StudyFolder folder = StudyFolder.open(directory)) {
      return on(folder);
    }
  }
}
