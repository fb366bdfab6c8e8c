package welltree.app.running;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.Optional;
import welltree.app.console.WorkFailedException;
import welltree.dashboard.api.ApiAddress;
import welltree.dashboard.api.ApiClient;
import welltree.dashboard.api.StudyControl;
import welltree.files.folder.FolderLock;
import welltree.files.folder.StudyFolder;
import welltree.files.text.Formats;

/** Gets at a study whether or not another process is running it. */
public final class StudyAccess {
  /** Long enough for that process to start serving, or to finish ending. */
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  private static final Duration BETWEEN_TRIES = Duration.ofMillis(200);

  /** Something to do with a study. It must be harmless to repeat. */
  @FunctionalInterface
  public interface Action<T> {
    T on(StudyControl study) throws IOException, InterruptedException;
  }

  private StudyAccess() {}

  /** Tells a study something, and does none of its work. */
  public static <T> T tell(StudyFolder folder, Action<T> action)
      throws IOException, InterruptedException {
    return either(
        folder,
        action,
        () -> {
          try (OpenStudy study = OpenStudy.open(folder, HostSettings.IDLE, false)) {
            return action.on(study);
          }
        });
  }

  /** What to do while holding the folder's lock. */
  @FunctionalInterface
  public interface LockedAction<T> {
    T call() throws IOException, InterruptedException;
  }

  /** Does {@code there} through the process that holds the folder, or {@code here} if none does. */
  public static <T> T either(StudyFolder folder, Action<T> there, LockedAction<T> here)
      throws IOException, InterruptedException {
    return either(folder, there, here, PATIENCE);
  }

  static <T> T either(StudyFolder folder, Action<T> there, LockedAction<T> here, Duration patience)
      throws IOException, InterruptedException {
    String obstacle = "It has left no " + folder.paths().apiAddress().getFileName();
    // Counted from the first failure, since `there` may rightly wait for hours before it.
    Long deadline = null;
    while (true) {
      Optional<FolderLock> lock = FolderLock.tryTake(folder.paths());
      if (lock.isPresent()) {
        try (FolderLock held = lock.get()) {
          return here.call();
        }
      }
      if (deadline != null && System.nanoTime() - deadline > 0) {
        throw unreachable(folder, obstacle + ". Give this command on the machine where it runs.");
      }
      Optional<ApiAddress> address = ApiAddress.in(folder.paths());
      try {
        if (address.isPresent()) {
          return there.on(new ApiClient(address.get(), patience));
        }
      } catch (StudyControl.GoneException e) {
        obstacle = String.valueOf(e.getMessage());
      } catch (HttpTimeoutException e) {
        throw unreachable(
            folder,
            "It has not answered for "
                + Formats.duration(patience)
                + ". Check with `welltree status` before you ask again.");
      }
      deadline = requireNonNullElse(deadline, System.nanoTime() + patience.toNanos());
      Thread.sleep(BETWEEN_TRIES.toMillis());
    }
  }

  private static WorkFailedException unreachable(StudyFolder folder, String why) {
    return new WorkFailedException(
        "Another process holds " + folder.paths().root() + " and cannot be reached. " + why);
  }
}
