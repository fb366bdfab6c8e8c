package welltree.tests.harness;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import welltree.app.cli.Main;

/** Starts Java processes on this one's class path, and kills those that are left when closed. */
public final class Jvms implements AutoCloseable {
  /** Halves the work of starting, where the speed of simulating does not matter. */
  public static final List<String> QUICK_START =
      List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

  private final Path folder;
  private final List<String> options;
  private final List<Jvm> started = new ArrayList<>();

  /** Output and temporary files go to {@code folder}. */
  public Jvms(Path folder, List<String> options) {
    this.folder = folder;
    this.options = List.copyOf(options);
  }

  /** Starts the welltree command. An argument that is a collection stands for its elements. */
  public Jvm welltree(Object... arguments) throws IOException {
    return start(List.of(), Main.class, arguments);
  }

  /**
   * Starts a main class through {@code wrapper}, a command that replaces itself with its arguments.
   */
  public Jvm start(List<String> wrapper, Class<?> main, Object... arguments) throws IOException {
    Path own = Files.createTempDirectory(folder, "jvm-" + (started.size() + 1) + "-");
    List<String> command = new ArrayList<>(wrapper);
    // A background job inherits an ignored SIGINT, which Java would go on ignoring.
    command.addAll(List.of("env", "--default-signal=INT"));
    command.addAll(java(options, main));
    command.add(command.size() - 1, "-Djava.io.tmpdir=" + own);
    command.addAll(words(arguments));
    return start(new ProcessBuilder(command), own);
  }

  /** The arguments as text, with each collection replaced by its elements. */
  public static List<String> words(Object... arguments) {
    return Stream.of(arguments)
        .flatMap(one -> one instanceof Collection<?> several ? several.stream() : Stream.of(one))
        .map(String::valueOf)
        .toList();
  }

  /** Starts a line of the shell through {@code wrapper}, in a working directory. */
  public Jvm shell(List<String> wrapper, Path directory, String line) throws IOException {
    List<String> command = new ArrayList<>(wrapper);
    command.addAll(List.of("sh", "-c", line));
    return start(
        new ProcessBuilder(command).directory(directory.toFile()),
        Files.createTempDirectory(folder, "shell-" + (started.size() + 1) + "-"));
  }

  private Jvm start(ProcessBuilder builder, Path own) throws IOException {
    Path out = own.resolve("out");
    Path err = own.resolve("err");
    builder.redirectOutput(out.toFile()).redirectError(err.toFile());
    builder.environment().put("WELLTREE_JOURNAL_PASSWORD", Postgres.PASSWORD);
    Jvm jvm = new Jvm(builder.start(), out, err);
    started.add(jvm);
    return jvm;
  }

  /** The command that runs a main class in the same Java and source tree as this process. */
  public static List<String> java(List<String> options, Class<?> main) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.addAll(
        List.of(
            "-Dwelltree.root=" + System.getProperty("welltree.root"),
            "-cp",
            classPath().collect(joining(File.pathSeparator)),
            main.getName()));
    return command;
  }

  /** This process's, with the jars first, since an archive of classes can cover no folder. */
  public static Stream<String> classPath() {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getProperty("java.class.path"))
        .filter(entry -> !entry.isEmpty())
        .sorted(comparing(entry -> !isJar(entry)));
  }

  public static boolean isJar(String entry) {
    return entry.endsWith(".jar");
  }

  public List<Jvm> all() {
    return List.copyOf(started);
  }

  @Override
  public void close() {
    started.forEach(Jvm::kill);
  }
}
