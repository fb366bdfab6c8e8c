package welltree.app.evaluate;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A temporary folder for an external simulator, which deletes its own runs but for the last few
 * that failed and those that the study asks to keep.
 */
public final class ScratchFolder implements AutoCloseable {
  private final Path path;
  private final PrintWriter err;

  public ScratchFolder(PrintWriter err) throws IOException {
    this.path = Files.createTempDirectory("welltree-");
    this.err = err;
  }

  public Path path() {
    return path;
  }

  @Override
  public void close() throws IOException {
    try {
      Files.deleteIfExists(path);
    } catch (DirectoryNotEmptyException e) {
      err.println("Runs are kept in " + path + ". Delete it when you have seen them.");
    }
  }
}
