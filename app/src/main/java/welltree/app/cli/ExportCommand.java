package welltree.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import welltree.app.console.ExitCodes;
import welltree.app.folder.StudyFolder;
import welltree.bridge.model.Reservoir;
import welltree.bridge.writer.DeckExport;
import welltree.engine.simulation.Scenario;
import welltree.engine.study.Study;
import welltree.engine.tree.Solution;
import welltree.engine.tree.Tree;
import welltree.persistence.study.Verification;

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

  @Override
  int on(StudyFolder folder, PrintWriter out, PrintWriter err) throws IOException {
    Scenario scenario = scenario(folder);
    folder.requireDeckIntact();
    out.println(DeckExport.write(Reservoir.read(folder.deckFile()), scenario, target));
    return ExitCodes.DONE;
  }

  private Scenario scenario(StudyFolder folder) {
    if (id.equalsIgnoreCase(Verification.BASE_CASE)) {
      Study study = folder.load(List.of()).study();
      return study.scenario(study.baseCase());
    }
    Tree tree = folder.read().state().tree();
    Solution solution = tree.solution(id);
    return tree.studyOf(solution).scenario(solution.design());
  }
}
