package welltree.files.results;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import welltree.files.folder.AtomicFile;
import welltree.files.folder.FolderPaths;
import welltree.persistence.query.StudyView;

/** Writes what users read in a study folder. All of it can be written again from the journal. */
public final class ResultFiles {
  private final FolderPaths paths;
  private final Map<String, Integer> loggedInRound = new HashMap<>();

  public ResultFiles(FolderPaths paths) {
    this.paths = paths;
  }

  /** Writes results.json last: a script that waits for "finished" there finds the rest complete. */
  public void write(StudyView view, StudyResults results) throws IOException {
    writeFailureLogs(view);
    AtomicFile.write(paths.history(), CsvTables.history(view));
    AtomicFile.write(paths.solutions(), CsvTables.solutions(results, view.state().tree()));
    AtomicFile.write(paths.cashFlow(), CsvTables.cashFlow(results));
    AtomicFile.write(paths.results(), ResultsJson.pretty(results));
  }

  private void writeFailureLogs(StudyView view) throws IOException {
    Integer round = view.state().activity().round();
    for (String simulation : view.failedSimulations()) {
      if (round.equals(loggedInRound.get(simulation))) {
        continue;
      }
      Files.createDirectories(paths.failures());
      StringBuilder log = new StringBuilder();
      for (var attempt : view.simulation(simulation).failures()) {
        log.append(
            "== Attempt on %s: %s\n%s\n"
                .formatted(attempt.node(), attempt.reason(), attempt.log()));
      }
      AtomicFile.write(paths.failureLog(simulation), log.toString());
      loggedInRound.put(simulation, round);
    }
  }
}
