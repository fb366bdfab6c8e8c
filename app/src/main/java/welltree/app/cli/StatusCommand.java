package welltree.app.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import welltree.app.console.ExitCodes;
import welltree.app.console.Warnings;
import welltree.app.running.StudyReader;
import welltree.files.folder.StudyFolder;
import welltree.files.results.ProgressText;
import welltree.files.results.ResultsJson;
import welltree.files.results.StudyResults;
import welltree.files.results.TreeText;

@Command(
    name = "status",
    description = "Show a study's progress and its tree, while it runs or after.",
    footerHeading = "%nExamples:%n",
    footer = {"  welltree status my-study", "  welltree status my-study --json > status.json"})
final class StatusCommand extends FolderCommand {
  @Option(names = "--json", description = "Print results.json, with the progress added.")
  private boolean json;

  @Override
  int on(StudyFolder folder) throws IOException, InterruptedException {
    StudyResults results = new StudyReader(folder).status();
    if (json) {
      out().print(ResultsJson.pretty(results));
      return ExitCodes.DONE;
    }
    out().println("Study " + results.name() + ": " + results.status());
    if (results.error() != null) {
      out().println(results.error());
    }
    if (results.status() != StudyResults.Status.FINISHED) {
      ProgressText.block(results, requireNonNull(results.progress())).forEach(out()::println);
    }
    out().println();
    TreeText.lines(results).forEach(out()::println);
    Warnings.print(err(), results.warnings());
    if (results.status() == StudyResults.Status.PAUSED
        || results.status() == StudyResults.Status.INTERRUPTED) {
      err().println("Continue it with: " + folder.resumeCommand());
    }
    return ExitCodes.DONE;
  }
}
