package welltree.files.folder;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.stream.Stream;

/** Keeps a copy from being more open than its sources. It only ever takes rights away. */
final class Permissions {
  private static final int GROUP = 0070;
  private static final int OTHERS = 0007;
  private static final int READ = 0444;
  private static final int SEARCH = 0111;

  private Permissions() {}

  /** Closes a folder to whoever cannot read each source, or cannot get to it. */
  static void limit(Path folder, Collection<Path> sources) throws IOException {
    for (Path source : sources) {
      for (Path step = source.toRealPath(); step != null; step = step.getParent()) {
        limit(folder, step);
      }
    }
  }

  /** Closes a copy to whoever cannot read a file, or cannot enter a folder. */
  static void limit(Path copy, Path source) throws IOException {
    if (!copy.getFileSystem().supportedFileAttributeViews().contains("unix")) {
      return;
    }
    int granted = mode(source) & (Files.isDirectory(source) ? SEARCH : READ);
    if ((granted & OTHERS) != 0) {
      return;
    }
    boolean sameGroup =
        Files.getAttribute(copy, "unix:gid").equals(Files.getAttribute(source, "unix:gid"));
    int denied = sameGroup && (granted & GROUP) != 0 ? OTHERS : GROUP | OTHERS;
    try {
      if ((mode(copy) & denied) != 0) {
        // Unlike setPosixFilePermissions, this keeps the bit by which a folder hands on its group.
        Files.setAttribute(copy, "unix:mode", mode(copy) & ~denied);
      }
    } catch (FileSystemException e) {
      throw new IOException(
          "%s cannot be made as private as %s (%s). Choose a folder of your own."
              .formatted(copy, source, e.getReason()),
          e);
    }
  }

  /** Closes all that is in a folder as the folder is, so that it stays so when it is moved out. */
  static void handDown(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder.toRealPath())) {
      for (Path file : files.toList()) {
        limit(file, folder);
      }
    }
  }

  private static int mode(Path file) throws IOException {
    return (int) Files.getAttribute(file, "unix:mode");
  }
}
