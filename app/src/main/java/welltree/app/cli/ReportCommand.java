package welltree.app.cli;

import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import welltree.app.console.ExitCodes;
import welltree.app.logging.LogRoute;
import welltree.app.running.StudyReader;
import welltree.files.folder.StudyFolder;

@Command(
    name = "report",
    description = "Write DIR/report.html, one file that opens offline and can be sent round.",
    footerHeading = "%nExample:%n",
    footer = "  welltree report my-study")
final class ReportCommand extends FolderCommand {
  @Option(
      names = "--plan",
      paramLabel = "ID",
      description =
          "Show this plan with its wells' rates and the oil that it leaves, which takes one more"
              + " simulation. Repeatable. Default: as many as the grid's size allows.")
  List<String> plans = List.of();

  @Override
  int on(StudyFolder folder) throws IOException, InterruptedException {
    try (LogRoute warnings = LogRoute.warningsTo(err()::println)) {
      out().println(new StudyReader(folder).writeReport(plans));
    }
    return ExitCodes.DONE;
  }
}
