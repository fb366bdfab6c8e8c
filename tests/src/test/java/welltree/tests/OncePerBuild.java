package welltree.tests;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;

/** Folders that are slow to fill. The JVMs that run the tests of one build share them. */
final class OncePerBuild {
  private static final Path ROOT = Path.of("target", "once-per-build").toAbsolutePath();
  private static final String BUILD =
      System.getProperty("welltree.build", "process " + ProcessHandle.current().pid());

  interface Filling {
    void fill(Path emptyFolder) throws IOException, InterruptedException;
  }

  private OncePerBuild() {}

  /** The first caller fills the folder, and the others wait for it. */
  static synchronized Path folder(String name, Filling filling)
      throws IOException, InterruptedException {
    Path folder = Files.createDirectories(ROOT.resolve(name));
    Path filledBy = ROOT.resolve(name + ".build");
    try (FileChannel lock = FileChannel.open(ROOT.resolve(name + ".lock"), CREATE, WRITE)) {
      lock.lock();
      if (!Files.exists(filledBy) || !Files.readString(filledBy).equals(BUILD)) {
        PathUtils.deleteDirectory(folder);
        filling.fill(Files.createDirectory(folder));
        Files.writeString(filledBy, BUILD);
      }
    }
    return folder;
  }
}
