package welltree.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import welltree.app.console.ExitCodes;
import welltree.app.console.Warnings;
import welltree.files.folder.SolutionExport;
import welltree.files.folder.StudyFolder;

@Command(
    name = "export",
    description = "Write a solution as a deck that Flow or ECLIPSE runs as it is.",
    footerHeading = "%nExample:%n",
    footer = "  welltree export channels-study L1C1 --to best-plan")
final class ExportCommand extends FolderCommand {

  @Parameters(
      index = "1",
      paramLabel = "ID",
      description = "A solution, such as L1C2, or base for the base case.")
  private String id;

  @Option(
      names = "--to",
      required = true,
      paramLabel = "FOLDER",
      description = "A new or empty folder for the deck and its include files.")
  private Path target;

  @Option(
      names = "--realization",
      paramLabel = "NAME",
      description = "Which realization the deck holds. Default: the first.")
  private @Nullable String realization;

  @Override
  int on(StudyFolder folder) throws IOException {
    List<String> warnings = new ArrayList<>();
    out().println(SolutionExport.write(folder, id, realization, target, warnings::add));
    Warnings.print(err(), warnings);
    if (realization == null && folder.manifest().model().mainFiles().size() > 1) {
      err().println("This is the first realization's deck. --realization chooses another.");
    }
    return ExitCodes.DONE;
  }
}
