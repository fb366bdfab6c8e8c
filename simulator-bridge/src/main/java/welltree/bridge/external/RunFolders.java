package welltree.bridge.external;

import static java.util.Comparator.comparing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The run folders in one work folder. Each holds a marker that says what became of the run, and a
 * folder without one is never touched. The marker also names the machine, since several may share a
 * work folder, and each tidies up only after itself.
 */
final class RunFolders {
  static final int MOST_FAILURES_KEPT = 5;

  private static final String MARKER = ".welltree-run";
  private static final String RUNNING = "running in process ";
  private static final String FAILED = "failed";
  private static final String KEPT = "kept";
  private static final String ON = " on ";
  private static final String THIS_MACHINE = machineName();
  private static final Duration CLOCK_SLACK = Duration.ofMinutes(5);

  private final Path root;
  private final String onThisMachine;
  private final AtomicBoolean swept = new AtomicBoolean();

  RunFolders(Path root) {
    this(root, THIS_MACHINE);
  }

  RunFolders(Path root, String machine) {
    this.root = root.toAbsolutePath();
    this.onThisMachine = ON + machine;
  }

  /** A folder that has never been used, so that no old output can be taken for new. */
  Path create() throws IOException {
    Files.createDirectories(root);
    if (!swept.getAndSet(true)) {
      foldersWhere(this::isAbandoned).forEach(this::delete);
    }
    Path folder = Files.createTempDirectory(root, "run-");
    try {
      Files.writeString(
          folder.resolve(MARKER), RUNNING + ProcessHandle.current().pid() + onThisMachine);
    } catch (IOException e) {
      delete(folder);
      throw e;
    }
    return folder;
  }

  void keep(Path folder) throws IOException {
    mark(folder, KEPT);
  }

  /** Keeps the folder for a look at what went wrong, in place of the oldest such one. */
  synchronized boolean keepFailed(Path folder) {
    try {
      foldersWhere(old -> stateOf(old).equals(FAILED)).stream()
          .sorted(comparing(RunFolders::markedAt).reversed())
          .skip(MOST_FAILURES_KEPT - 1)
          .forEach(this::delete);
      mark(folder, FAILED);
      return true;
    } catch (IOException noRoomEvenForThat) {
      delete(folder);
      return false;
    }
  }

  /** Deletes links, never what they lead to. What will not go is left for a later sweep. */
  void delete(Path folder) {
    Path marker = folder.resolve(MARKER);
    // The marker goes last but for its folder, so that a later sweep still finds what is left.
    Comparator<Path> order =
        Comparator.<Path, Boolean>comparing(folder::equals).thenComparing(marker::equals);
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(order.thenComparing(Comparator.reverseOrder())).toList()) {
        Files.delete(file);
      }
    } catch (IOException | UncheckedIOException stillInUse) {
      swept.set(false);
    }
  }

  private void mark(Path folder, String state) throws IOException {
    if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
      throw new NoSuchFileException(folder.toString());
    }
    Files.deleteIfExists(folder.resolve(MARKER));
    Files.writeString(folder.resolve(MARKER), state + onThisMachine, StandardOpenOption.CREATE_NEW);
  }

  private List<Path> foldersWhere(Predicate<Path> condition) throws IOException {
    try (Stream<Path> entries = Files.list(root)) {
      return entries
          .filter(folder -> String.valueOf(folder.getFileName()).matches("run-\\d+"))
          .filter(
              folder ->
                  Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS) && condition.test(folder))
          .toList();
    }
  }

  /** Empty for a folder of another machine or program. The first release named no machine. */
  private String stateOf(Path folder) {
    try {
      String marker = Files.readString(folder.resolve(MARKER));
      if (marker.endsWith(onThisMachine)) {
        return marker.substring(0, marker.length() - onThisMachine.length());
      }
      return marker.contains(ON) ? "" : marker;
    } catch (IOException notOurs) {
      return "";
    }
  }

  private static Instant markedAt(Path folder) {
    return Instant.ofEpochMilli(folder.resolve(MARKER).toFile().lastModified());
  }

  /** A process that is younger than the marker has merely been given the same id. */
  private boolean isAbandoned(Path folder) {
    String state = stateOf(folder);
    Instant latestStart = markedAt(folder).plus(CLOCK_SLACK);
    return state.matches(RUNNING + "\\d{1,18}")
        && ProcessHandle.of(Long.parseLong(state.substring(RUNNING.length())))
            .filter(owner -> owner.info().startInstant().orElse(Instant.MIN).isBefore(latestStart))
            .isEmpty();
  }

  /** Containers on one host have process ids of their own, so each counts as a machine. */
  private static String machineName() {
    try {
      Path host = Path.of("/proc/sys/kernel/hostname");
      return Files.exists(host)
          ? Files.readString(host).strip()
              + " "
              + Files.readSymbolicLink(Path.of("/proc/self/ns/pid"))
          : InetAddress.getLocalHost().getHostName();
    } catch (IOException nameless) {
      return UUID.randomUUID().toString();
    }
  }
}
