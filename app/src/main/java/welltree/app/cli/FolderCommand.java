package welltree.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import welltree.files.folder.StudyFolder;

/** A command on a study folder. */
abstract class FolderCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "DIR", description = "The study's folder.")
  private Path directory;

  /** Returns the exit code. */
  abstract int on(StudyFolder folder, PrintWriter out, PrintWriter err)
      throws IOException, InterruptedException;

  @Override
  public final Integer call() throws IOException, InterruptedException {
    try (StudyFolder folder = StudyFolder.open(directory)) {
      return on(folder, spec.commandLine().getOut(), spec.commandLine().getErr());
    }
  }
}
