package welltree.app.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import welltree.app.console.ExitCodes;
import welltree.app.console.WorkFailedException;
import welltree.app.selection.TopShare;
import welltree.engine.input.BadInputException;
import welltree.engine.search.Assignment;
import welltree.engine.search.Progress;
import welltree.engine.search.Search;
import welltree.engine.study.Level;
import welltree.engine.tree.Branch;
import welltree.engine.tree.Tree;
import welltree.engine.units.Quantity;
import welltree.files.folder.StudyFolder;
import welltree.files.results.ResultsJson;
import welltree.files.text.DeckUnits;
import welltree.files.text.Formats;
import welltree.files.text.TextTable;
import welltree.persistence.query.StudyView;

/** {@code welltree select}. */
@Command(
    name = "select",
    description = "Show what other values of selection.top would deliver, without simulating.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  welltree select my-study",
      "  welltree select my-study L1C --top 15%%,40%% --json"
    })
final class SelectCommand extends FolderCommand {
  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "BRANCH",
      description = "Such as L or L1C. Default: the first.")
  private @Nullable String branchId;

  @Option(
      names = "--top",
      split = ",",
      paramLabel = "SHARE",
      description = "The values of p. Default: 5, 10, 20, 30, 50 and 100%%.")
  private List<String> shares = List.of("5%", "10%", "20%", "30%", "50%", "100%");

  @Option(names = "--json", description = "Print a JSON array, with one item for each share.")
  private boolean json;

  @Override
  int on(StudyFolder folder) throws IOException {
    List<Double> tops = shares.stream().map(SelectCommand::share).toList();
    StudyView view = folder.read();
    Tree tree = view.state().tree();
    Branch branch = branch(tree);
    Search search = new Search(tree.assignment(branch), folder.footprint());
    Optional<Progress> progress = view.progress(branch.id());
    List<TopShare> rows =
        tops.stream()
            .flatMap(top -> progress.flatMap(done -> TopShare.of(search, done, top)).stream())
            .toList();
    if (rows.isEmpty()) {
      throw new WorkFailedException(branch.id() + " has no design to choose from yet.");
    }
    if (json) {
      out().print(ResultsJson.pretty(rows));
    } else {
      table(rows, view.state().study().economics().currency()).lines().forEach(out()::println);
      out().println();
      out().println(footnote(branch, tree.assignment(branch)));
    }
    return ExitCodes.DONE;
  }

  private Branch branch(Tree tree) {
    List<Branch> searches =
        tree.branches().stream().filter(branch -> !branch.task().seeksFallbacks()).toList();
    String known =
        searches.isEmpty() ? "none yet" : searches.stream().map(Branch::id).collect(joining(", "));
    for (Branch search : searches) {
      if (branchId == null || search.id().equalsIgnoreCase(branchId)) {
        return search;
      }
    }
    throw new BadInputException(
        "The study has no such branch that selects among its designs. It has " + known + ".");
  }

  private static double share(String text) {
    double share = Quantity.fraction(text);
    if (share <= 0 || share > 1) {
      throw new BadInputException(
          "--top " + text + ": a share must be more than 0% and at most 100%.");
    }
    return share;
  }

  private static TextTable table(List<TopShare> rows, String currency) {
    TextTable table =
        new TextTable(
            0,
            "Top",
            "Clustered",
            "Solutions",
            "Best NPV",
            "Mean NPV",
            "Lowest NPV",
            "Mean distance",
            "Least distance");
    for (TopShare row : rows) {
      table.row(
          DeckUnits.percent(row.top()),
          Formats.whole(row.clustered()),
          Formats.whole(row.npvs().size()),
          Formats.money(row.npvs().get(0), currency),
          Formats.money(row.meanNpv(), currency),
          Formats.money(Collections.min(row.npvs()), currency),
          row.meanDistance() == null ? "-" : Formats.decimal(row.meanDistance()),
          row.leastDistance() == null ? "-" : Formats.decimal(row.leastDistance()));
    }
    return table;
  }

  private static String footnote(Branch branch, Assignment assignment) {
    Level level = assignment.level();
    return "Branch "
        + branch.id()
        + (branch.isOpen() ? ", so far" : "")
        + ". Distances are in "
        + level.optimize().distanceUnit()
        + "."
        + (level.breadth().minDistance() > 0
            ? " This level selects by min-distance, so p matters little."
            : "");
  }
}
