package welltree.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import picocli.CommandLine.Command;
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
  @Override
  int on(StudyFolder folder, PrintWriter out, PrintWriter err) throws IOException {
    try (LogRoute warnings = LogRoute.warningsTo(err::println)) {
      out.println(new StudyReader(folder).writeReport());
    }
    return ExitCodes.DONE;
  }
}
