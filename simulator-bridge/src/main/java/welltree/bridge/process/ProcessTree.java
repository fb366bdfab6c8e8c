package welltree.bridge.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A program and all that it starts. On Linux a small shell script stands between: it keeps the tree
 * out of reach of the terminal's Ctrl-C and ends it even if this JVM is killed. Elsewhere the JVM
 * itself ends the descendants that it can see.
 */
public final class ProcessTree implements AutoCloseable {
  private static final Duration GRACE = Duration.ofSeconds(3);
  private static final Duration SUPERVISOR_PATIENCE = Duration.ofSeconds(30);
  private static final String SUPERVISOR = supervisorScript();
  private static final boolean CAN_SUPERVISE =
      Files.exists(Path.of("/proc/self/stat"))
          && Stream.of("setsid", "sh", "awk").allMatch(name -> Programs.find(name).isPresent());

  private final Process process;
  private final boolean supervised;

  ProcessTree(List<String> command, Map<String, String> environment, Path log, boolean supervised)
      throws IOException {
    List<String> arguments = new ArrayList<>();
    if (supervised) {
      arguments.addAll(List.of("setsid", "sh", "-c", SUPERVISOR, "welltree-supervisor"));
    }
    arguments.addAll(command);
    ProcessBuilder builder =
        new ProcessBuilder(arguments)
            .directory(log.resolveSibling(".").toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().putAll(environment);
    this.process = builder.start();
    this.supervised = supervised;
    if (!supervised) {
      process.getOutputStream().close();
    }
  }

  /** Starts a command in the folder of {@code log}, which receives all of its output. */
  public static ProcessTree start(List<String> command, Map<String, String> environment, Path log)
      throws IOException {
    return new ProcessTree(command, environment, log, CAN_SUPERVISE);
  }

  /** The exit code, or none if the program still runs after {@code limit}. */
  public OptionalInt awaitExit(@Nullable Duration limit) throws InterruptedException {
    boolean exited =
        limit == null || process.waitFor(TimeUnit.NANOSECONDS.convert(limit), TimeUnit.NANOSECONDS);
    return exited ? OptionalInt.of(process.waitFor()) : OptionalInt.empty();
  }

  /** Ends whatever still runs, with TERM and then KILL, and waits for it even if interrupted. */
  @Override
  public void close() throws IOException {
    if (supervised) {
      process.getOutputStream().close();
      awaitEnd(List.of(process.toHandle()), SUPERVISOR_PATIENCE);
    }
    if (process.isAlive()) {
      List<ProcessHandle> tree =
          Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList();
      tree.forEach(ProcessHandle::destroy);
      awaitEnd(tree, GRACE);
      tree.forEach(ProcessHandle::destroyForcibly);
      awaitEnd(tree, GRACE);
    }
  }

  private static void awaitEnd(List<ProcessHandle> processes, Duration patience) {
    CompletableFuture.allOf(
            processes.stream().map(ProcessHandle::onExit).toArray(CompletableFuture<?>[]::new))
        .completeOnTimeout(null, patience.toMillis(), TimeUnit.MILLISECONDS)
        .join();
  }

  /** Without its comments, since it shows in every listing of processes. */
  private static String supervisorScript() {
    try (InputStream script =
        requireNonNull(ProcessTree.class.getResourceAsStream("supervisor.sh"))) {
      return new String(script.readAllBytes(), UTF_8)
          .lines()
          .map(String::strip)
          .filter(line -> !line.startsWith("#"))
          .collect(joining("\n"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
