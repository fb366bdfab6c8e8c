package welltree.benchmarks.comparison;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import welltree.files.folder.AtomicFile;

/** Runs a command of any checkout of welltree in a process of its own, for its CPU time. */
public final class TimedCommand {
  /**
   * The shell counts the time of all that the command starts. It prints user and system seconds.
   */
  private static final String TIMED =
      "TIMEFORMAT='%U %S'; log=$1; shift; { time \"$@\" >\"$log\" 2>&1; } 2>&1";

  private TimedCommand() {}

  /**
   * Returns the seconds of CPU time, which it keeps in {@code folder} with the command's output. A
   * command that has ended there before is not run again.
   */
  public static double cpuSeconds(Path checkout, List<String> arguments, Path folder)
      throws IOException, InterruptedException {
    Path kept = folder.resolve("cpu-seconds");
    if (!Files.exists(kept)) {
      if (Files.exists(folder)) {
        throw new IOException(
            folder + " holds a run that was cut short, whose time is lost. Delete it.");
      }
      Path log = Files.createDirectories(folder).resolve("output.txt");
      // The first command of a checkout builds it.
      run(checkout, List.of("--version"), log);
      AtomicFile.write(kept, Double.toString(run(checkout, arguments, log)));
    }
    return Double.parseDouble(Files.readString(kept));
  }

  private static double run(Path checkout, List<String> arguments, Path log)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("bash", "-c", TIMED, "bash", log.toString()));
    command.add(checkout.resolve("welltree").toString());
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("LC_ALL", "C.UTF-8");
    Process process = builder.start();
    String times = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException("welltree has failed; see " + log);
    }
    return Stream.of(times.trim().split(" ", -1)).mapToDouble(Double::parseDouble).sum();
  }
}
