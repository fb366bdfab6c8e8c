package welltree.bridge.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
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
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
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

  /** If srun has started welltree, these would make a simulator's MPI take itself for that task. */
  private static final Pattern OF_A_PARALLEL_TASK =
      Pattern.compile("SLURM_STEP_ID|PMI_.*|PMIX_(?!MCA_).*");

  private final Process process;
  private final boolean supervised;
  private final FutureTask<Integer> exitCode = new FutureTask<>(this::readExitCode);

  ProcessTree(List<String> command, Map<String, String> environment, Path log, boolean supervised)
      throws IOException {
    List<String> arguments = new ArrayList<>();
    if (supervised) {
      arguments.addAll(List.of("setsid", "sh", "-c", SUPERVISOR, "welltree-supervisor"));
    }
    arguments.addAll(command);
    ProcessBuilder builder =
        new ProcessBuilder(arguments).directory(log.resolveSibling(".").toFile());
    if (supervised) {
      builder.redirectError(log.toFile());
    } else {
      builder.redirectErrorStream(true).redirectOutput(log.toFile());
    }
    builder.environment().keySet().removeIf(OF_A_PARALLEL_TASK.asMatchPredicate());
    builder.environment().putAll(environment);
    this.process = builder.start();
    this.supervised = supervised;
    if (!supervised) {
      process.getOutputStream().close();
    }
    Thread reader = new Thread(exitCode, "exit-code-" + process.pid());
    reader.setDaemon(true);
    reader.start();
  }

  /** Starts a command in the folder of {@code log}, which receives all of its output. */
  public static ProcessTree start(List<String> command, Map<String, String> environment, Path log)
      throws IOException {
    return new ProcessTree(command, environment, log, CAN_SUPERVISE);
  }

  /**
   * The program's exit code, or none if it still runs after {@code limit}. What it has started
   * lives on until {@link #close}.
   */
  public OptionalInt awaitExit(@Nullable Duration limit) throws IOException, InterruptedException {
    try {
      return OptionalInt.of(
          limit == null
              ? exitCode.get()
              : exitCode.get(TimeUnit.NANOSECONDS.convert(limit), TimeUnit.NANOSECONDS));
    } catch (TimeoutException stillRunning) {
      return OptionalInt.empty();
    } catch (ExecutionException e) {
      throw new IOException("The program's exit code cannot be read: " + e.getCause(), e);
    }
  }

  /**
   * The supervisor prints the code. If it fails before that, or there is none, the process tells.
   */
  private int readExitCode() throws IOException, InterruptedException {
    try (BufferedReader out = process.inputReader(UTF_8)) {
      String printed = out.readLine();
      return printed == null ? process.waitFor() : Integer.parseInt(printed);
    }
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
