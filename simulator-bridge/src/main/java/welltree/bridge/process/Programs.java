package welltree.bridge.process;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds programs as a shell would. */
public final class Programs {
  private static final List<String> SUFFIXES =
      File.separatorChar == '\\' ? List.of(".exe", ".bat", ".cmd", "") : List.of("");

  private Programs() {}

  /** The executable file that a path leads to, or that a bare name has on the PATH. */
  public static Optional<Path> find(String program) {
    boolean isPath = program.contains("/") || program.contains(File.separator);
    Stream<String> folders =
        isPath
            ? Stream.of("")
            : Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""));
    return folders
        .flatMap(
            folder ->
                SUFFIXES.stream().flatMap(suffix -> executable(folder, program + suffix).stream()))
        .findFirst();
  }

  private static Optional<Path> executable(String folder, String name) {
    try {
      return Optional.of(Path.of(folder, name).toAbsolutePath())
          .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file));
    } catch (InvalidPathException impossibleName) {
      return Optional.empty();
    }
  }
}
