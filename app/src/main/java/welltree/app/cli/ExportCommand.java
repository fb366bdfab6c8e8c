package welltree.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import welltree.app.console.ExitCodes;
import welltree.app.console.Warnings;
import welltree.engine.input.BadInputException;
import welltree.files.folder.SolutionExport;
import welltree.files.folder.StudyFolder;
import welltree.files.results.BestName;
import welltree.files.results.PlanWorkbook;

@Command(
    name = "export",
    description =
        "Write a solution as a deck that Flow or ECLIPSE runs as it is, with each new well's survey; or the plans as a workbook.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  welltree export channels-study L1C1 --to best-plan",
      "  welltree export channels-study --to plans.xlsx"
    })
final class ExportCommand extends FolderCommand {

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "ID",
      description =
          "A solution such as L1C2, best, or base for the base case. Default for a workbook: all.")
  private @Nullable String id;

  @Option(
      names = "--to",
      required = true,
      paramLabel = "PATH",
      description = "A new or empty folder for the deck and its include files, or a new FILE.xlsx.")
  private Path target;

  @Option(
      names = "--realization",
      paramLabel = "NAME",
      description = "Which realization the deck holds. Default: the first.")
  private @Nullable String realization;

  @Override
  int on(StudyFolder folder) throws IOException {
    if (target.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
      return workbook(folder);
    }
    if (id == null) {
      throw new BadInputException(
          "A deck holds one plan. Give its ID, such as L1C1 or base; or export all plans with --to FILE.xlsx.");
    }
    List<String> warnings = new ArrayList<>();
    out()
        .println(
            SolutionExport.write(
                folder, BestName.resolve(id, folder::read), realization, target, warnings::add));
    Warnings.print(err(), warnings);
    if (realization == null && folder.manifest().model().mainFiles().size() > 1) {
      err().println("This is the first realization's deck. --realization chooses another.");
    }
    return ExitCodes.DONE;
  }

  private int workbook(StudyFolder folder) throws IOException {
    if (realization != null) {
      throw new BadInputException(
          "--realization chooses a deck, and a workbook has the mean of all. Leave it out.");
    }
    PlanWorkbook.write(folder, id == null ? null : BestName.resolve(id, folder::read), target);
    out().println(target);
    return ExitCodes.DONE;
  }
}
