package welltree.app.cli;

import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import welltree.app.console.ExitCodes;
import welltree.app.running.StudyAccess;
import welltree.files.folder.StudyFolder;

@Command(
    name = "cancel",
    description = "Stop a branch for good. It delivers no solution.",
    footerHeading = "%nExamples:%n",
    footer = {"  welltree cancel my-study L2C", "  welltree cancel my-study B1"})
final class CancelCommand extends FolderCommand {
  @Parameters(
      index = "1",
      paramLabel = "BRANCH",
      description =
          "A branch (L2C), or a solution (L2) or what-if (B1) for all the branches below it.")
  private String branch;

  @Override
  int on(StudyFolder folder) throws IOException, InterruptedException {
    List<String> cancelled = StudyAccess.tell(folder, study -> study.cancel(branch));
    out().println("Cancelled " + String.join(", ", cancelled) + ".");
    return ExitCodes.DONE;
  }
}
