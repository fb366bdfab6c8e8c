package welltree.dashboard.page;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import welltree.bridge.model.Reservoir;
import welltree.dashboard.figures.Drainage;
import welltree.dashboard.figures.Figures;
import welltree.dashboard.figures.Plans;
import welltree.dashboard.map.FieldMap;
import welltree.engine.input.BadInputException;
import welltree.files.folder.AtomicFile;
import welltree.files.folder.FolderPaths;
import welltree.files.folder.StudyFolder;
import welltree.files.results.BestName;
import welltree.files.results.ResultsJson;
import welltree.files.results.StudyProgress;
import welltree.files.results.StudyResults;
import welltree.persistence.query.StudyView;
import welltree.persistence.study.Verification;

/** Writes report.html: the page with a study's figures in it. */
public final class Report {
  private static final Logger LOG = LoggerFactory.getLogger(Report.class);

  private Report() {}

  /**
   * Returns the file.
   *
   * @param results those of {@code view}
   * @param inDetail the plans to show with their wells' rates and remaining oil; none for the best
   * @throws BadInputException if the study has no such plan
   */
  public static Path write(
      StudyFolder folder, StudyView view, StudyResults results, List<String> inDetail)
      throws IOException, InterruptedException {
    List<String> ids = inDetail.stream().map(id -> idOf(id, view)).toList();
    Plans plans = new Figures(folder.footprint()).plans(view, results);
    FieldMap map = null;
    Map<String, Drainage> drainage = Map.of();
    ReportedHandover handover = ReportedHandover.NONE;
    // The other views need no deck, so a deck that cannot be read costs these alone.
    try {
      Reservoir reservoir = Reservoir.read(folder.deckFile());
      map = FieldMap.of(reservoir);
      drainage = ReportedDrainage.of(reservoir, folder.paths().deck(), view, results, plans, ids);
      handover = ReportedHandover.of(folder, reservoir, view, results, ids);
    } catch (BadInputException | OutOfMemoryError e) {
      LOG.warn(
          "The report has no map{}: {}",
          map == null ? "" : " of the oil left",
          e instanceof OutOfMemoryError
              ? "Java has too little memory for it."
              : "the deck cannot be read. " + e.getMessage());
    }
    FolderPaths paths = folder.paths();
    // A report is sent round, so it names no more of its author's disk than the folder.
    Path name = paths.root().toAbsolutePath().normalize().getFileName();
    Update all =
        new Update(
            String.valueOf(name),
            results.with(StudyProgress.of(view)),
            plans,
            Figures.traces(view),
            null,
            map,
            drainage,
            handover.wellSheets(),
            handover.oilRanges(),
            LocalDate.now(ZoneId.systemDefault()).toString(),
            null);
    AtomicFile.write(paths.report(), Page.holding(ResultsJson.compact(all)));
    return paths.report();
  }

  /**
   * Writes the report of a finished study unless it has been, which shows in results.json; so call
   * this before that file is written. A failure costs a warning, and never the study's results.
   */
  public static void writeIfDue(StudyFolder folder, StudyView view, StudyResults results) {
    try {
      if (results.status() == StudyResults.Status.FINISHED && !isWritten(folder.paths(), results)) {
        write(folder, view, results, List.of());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      LOG.warn("The report was interrupted; `welltree report` writes it.");
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      LOG.warn("The report could not be written; `welltree report` tries again. {}", e.toString());
    }
  }

  private static boolean isWritten(FolderPaths paths, StudyResults results) throws IOException {
    return Files.isRegularFile(paths.report())
        && Files.exists(paths.results())
        && Files.readString(paths.results()).equals(ResultsJson.pretty(results));
  }

  /** As the study spells it. */
  private static String idOf(String typed, StudyView view) {
    String id = BestName.resolve(typed, () -> view);
    return id.equalsIgnoreCase(Verification.BASE_CASE)
        ? Verification.BASE_CASE
        : view.state().tree().solution(id).id();
  }
}
