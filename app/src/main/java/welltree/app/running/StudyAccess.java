package welltree.app.running;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import welltree.app.console.WorkFailedException;
import welltree.dashboard.api.ApiAddress;
import welltree.dashboard.api.ApiClient;
import welltree.dashboard.api.StudyControl;
import welltree.files.folder.FolderLock;
import welltree.files.folder.StudyFolder;

/** Gets at a study whether or not another process is running it. */
public final class StudyAccess {
  /** Long enough for that process to start serving, or to finish ending. */
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  private static final Duration BETWEEN_TRIES = Duration.ofMillis(200);

  /** Something to do with a study. It must be harmless to repeat. */
  @FunctionalInterface
  public interface Errand<T> {
    T on(StudyControl study) throws IOException, InterruptedException;
  }

  private StudyAccess() {}

  /** Tells a study something, and does none of its work. */
  public static <T> T tell(StudyFolder folder, Errand<T> errand)
      throws IOException, InterruptedException {
    return either(
        folder,
        errand,
        () -> {
          try (OpenStudy study = OpenStudy.open(folder, HostSettings.IDLE, false)) {
            return errand.on(study);
          }
        });
  }

  /** What to do while holding the folder's lock. */
  @FunctionalInterface
  public interface Here<T> {
    T call() throws IOException, InterruptedException;
  }

  /** Does {@code there} through the process that holds the folder, or {@code here} if none does. */
  public static <T> T either(StudyFolder folder, Errand<T> there, Here<T> here)
      throws IOException, InterruptedException {
    String obstacle = "It has left no " + folder.paths().contact().getFileName();
    for (int tries = 0; tries < PATIENCE.dividedBy(BETWEEN_TRIES); tries++) {
      Optional<FolderLock> lock = FolderLock.tryTake(folder.paths());
      if (lock.isPresent()) {
        try (FolderLock held = lock.get()) {
          return here.call();
        }
      }
      Optional<ApiAddress> contact = ApiAddress.in(folder.paths());
      try {
        if (contact.isPresent()) {
          return there.on(new ApiClient(contact.get(), PATIENCE));
        }
      } catch (StudyControl.GoneException e) {
        obstacle = String.valueOf(e.getMessage());
      }
      Thread.sleep(BETWEEN_TRIES.toMillis());
    }
    throw new WorkFailedException(
        "Another process holds "
            + folder.paths().root()
            + " and cannot be reached. "
            + obstacle
            + ". Give this command on the machine where it runs.");
  }
}
