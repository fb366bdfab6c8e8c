package welltree.files.folder;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import welltree.engine.input.BadInputException;

/** The right to work in a study folder. The system takes it back from a process that dies. */
public final class FolderLock implements AutoCloseable {
  /**
   * A look by {@link #isHeld} blocks the lock for an instant, and a process that ends for longer.
   */
  private static final int TRIES = 10;

  private static final Duration BETWEEN_TRIES = Duration.ofMillis(100);

  /** Closing any channel on a file drops the whole process's lock, so these are never reopened. */
  private static final Set<Path> HELD_HERE = new HashSet<>();

  private final Path file;
  private final FileChannel channel;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /**
   * Takes the lock.
   *
   * @throws BadInputException if another process has it
   */
  public static FolderLock take(FolderPaths paths) throws IOException, InterruptedException {
    for (int tries = 0; tries < TRIES; tries++) {
      Optional<FolderLock> lock = tryTake(paths);
      if (lock.isPresent()) {
        return lock.get();
      }
      Thread.sleep(BETWEEN_TRIES.toMillis());
    }
    throw new BadInputException(
        "Another welltree process is running the study in "
            + paths.root()
            + ". Watch it with `welltree status`, or stop it with `welltree pause`.");
  }

  public static synchronized Optional<FolderLock> tryTake(FolderPaths paths) throws IOException {
    Path file = realFile(paths);
    if (HELD_HERE.contains(file)) {
      return Optional.empty();
    }
    FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (channel.tryLock() == null) {
      channel.close();
      return Optional.empty();
    }
    HELD_HERE.add(file);
    return Optional.of(new FolderLock(file, channel));
  }

  /** Writes nothing, so it works on a folder that may only be read. */
  public static synchronized boolean isHeld(FolderPaths paths) throws IOException {
    Path file = realFile(paths);
    if (HELD_HERE.contains(file)) {
      return true;
    }
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ)) {
      return channel.tryLock(0, Long.MAX_VALUE, true) == null;
    } catch (NoSuchFileException neverTaken) {
      return false;
    }
  }

  @Override
  public void close() throws IOException {
    synchronized (FolderLock.class) {
      HELD_HERE.remove(file);
      channel.close();
    }
  }

  private static Path realFile(FolderPaths paths) throws IOException {
    return new FolderPaths(paths.root().toRealPath()).lock();
  }
}
