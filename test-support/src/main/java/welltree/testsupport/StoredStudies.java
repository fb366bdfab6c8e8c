package welltree.testsupport;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Study folders as a release wrote them. They are never rewritten, so tests work on copies. */
public final class StoredStudies {
  private StoredStudies() {}

  /** Where a study such as {@code format-1/killed} is kept. */
  public static Path original(String name) {
    return Prerequisites.projectRoot().resolve("app/src/test/studies").resolve(name);
  }

  /** Copies a study into a new folder inside {@code parent}, and returns that folder. */
  public static Path copy(String name, Path parent) throws IOException {
    Path original = original(name);
    Path copy = Files.createTempDirectory(parent, "stored").resolve("study");
    try (Stream<Path> files = Files.walk(original)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(original.relativize(file).toString()));
      }
    }
    return copy;
  }
}
