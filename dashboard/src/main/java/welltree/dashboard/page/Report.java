package welltree.dashboard.page;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import welltree.app.results.Results;
import welltree.app.results.ResultsJson;
import welltree.app.results.StudyProgress;
import welltree.bridge.model.Reservoir;
import welltree.dashboard.figures.Figures;
import welltree.dashboard.map.FieldMap;
import welltree.engine.input.BadInputException;
import welltree.files.folder.AtomicFile;
import welltree.files.folder.FolderPaths;
import welltree.files.folder.StudyFolder;
import welltree.persistence.query.StudyView;

/** Writes report.html: the page with a study's figures in it. */
public final class Report {
  private static final Logger LOG = LoggerFactory.getLogger(Report.class);

  private Report() {}

  /** Returns the file. {@code results} are those of {@code view}. */
  public static Path write(StudyFolder folder, StudyView view, Results results) throws IOException {
    FolderPaths paths = folder.paths();
    // A report is sent round, so it names no more of its author's disk than the folder.
    Path name = paths.root().toAbsolutePath().normalize().getFileName();
    Update all =
        new Update(
            String.valueOf(name),
            results.with(StudyProgress.of(view)),
            new Figures(folder.footprint()).plans(view, results),
            Figures.traces(view),
            null,
            map(folder),
            LocalDate.now(ZoneId.systemDefault()).toString(),
            null);
    AtomicFile.write(paths.report(), Page.holding(ResultsJson.compact(all)));
    return paths.report();
  }

  /**
   * Writes the report of a finished study unless it has been, which shows in results.json; so call
   * this before that file is written. A failure costs a warning, and never the study's results.
   */
  public static void writeIfDue(StudyFolder folder, StudyView view, Results results) {
    try {
      if (results.status() == Results.Status.FINISHED && !isWritten(folder.paths(), results)) {
        write(folder, view, results);
      }
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      LOG.warn("The report could not be written; `welltree report` tries again. {}", e.toString());
    }
  }

  private static boolean isWritten(FolderPaths paths, Results results) throws IOException {
    return Files.isRegularFile(paths.report())
        && Files.exists(paths.results())
        && Files.readString(paths.results()).equals(ResultsJson.pretty(results));
  }

  /** The other views need no deck, so a deck that cannot be read costs the map alone. */
  private static @Nullable FieldMap map(StudyFolder folder) {
    try {
      return FieldMap.of(Reservoir.read(folder.deckFile()));
    } catch (BadInputException | OutOfMemoryError e) {
      LOG.warn("The report has no map, because the deck cannot be read: {}", e.getMessage());
      return null;
    }
  }
}
