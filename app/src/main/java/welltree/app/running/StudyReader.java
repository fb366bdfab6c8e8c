package welltree.app.running;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import welltree.app.console.WorkFailedException;
import welltree.dashboard.api.ApiAddress;
import welltree.dashboard.api.ApiClient;
import welltree.dashboard.page.Report;
import welltree.files.folder.FolderLock;
import welltree.files.folder.StudyFolder;
import welltree.files.results.ResultFiles;
import welltree.files.results.ResultsReader;
import welltree.files.results.StudyProgress;
import welltree.files.results.StudyResults;
import welltree.persistence.journal.Heads;
import welltree.persistence.query.StudyView;

/** Reads a study that this process does not run. */
public record StudyReader(StudyFolder folder) {
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  /**
   * The results with their progress, from the running process if it answers, else from the journal.
   */
  public StudyResults status() throws IOException, InterruptedException {
    boolean held = FolderLock.isHeld(folder.paths());
    Optional<StudyResults> live = held ? askTheProcess() : Optional.empty();
    if (live.isPresent()) {
      return live.get();
    }
    StudyView view = read(held);
    StudyResults results = resultsOf(view, held);
    if (isShared() && Files.isWritable(folder.paths().root())) {
      catchUp(view, results);
    }
    return results.with(StudyProgress.of(view));
  }

  /**
   * Writes the {@linkplain Report#write report} of the study as it stands, and returns the file.
   */
  public Path writeReport(List<String> inDetail) throws IOException, InterruptedException {
    boolean held = FolderLock.isHeld(folder.paths());
    StudyView view = read(held);
    return Report.write(folder, view, resultsOf(view, held), inDetail);
  }

  private StudyView read(boolean held) {
    StudyView view = folder.read();
    if (!view.state().isCreated()) {
      throw new WorkFailedException(
          "The study in "
              + folder.paths().root()
              + (held
                  ? " is just starting. Ask again in a moment."
                  : " has not begun. Start it with `welltree resume`."));
    }
    return view;
  }

  private StudyResults resultsOf(StudyView view, boolean held) {
    return ResultsReader.of(view, held || (isShared() && new Heads(folder.journal()).anyAlive()));
  }

  private boolean isShared() {
    return folder.manifest().isShared();
  }

  /** Other heads have no access to the folder, so their work reaches its files here. */
  private void catchUp(StudyView view, StudyResults results) throws IOException {
    Optional<FolderLock> lock = FolderLock.tryTake(folder.paths());
    if (lock.isPresent()) {
      try (FolderLock held = lock.get()) {
        Report.writeIfDue(folder, view, results);
        new ResultFiles(folder.paths()).write(view, results);
      }
    }
  }

  private Optional<StudyResults> askTheProcess() throws InterruptedException {
    try {
      Optional<ApiAddress> contact = ApiAddress.in(folder.paths());
      return contact.isEmpty()
          ? Optional.empty()
          : Optional.of(new ApiClient(contact.get(), PATIENCE).status());
    } catch (IOException busyOrSomeoneElses) {
      return Optional.empty();
    }
  }
}
