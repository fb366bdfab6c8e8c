package welltree.app.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.apache.commons.io.file.PathUtils;
import welltree.bridge.process.Programs;

/** Runs Slurm's own programs. */
final class SlurmPrograms {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  /**
   * sbatch stores its environment with the job, and a worker needs no password. A user's defaults
   * for squeue, scancel and sinfo could hide our jobs, or ask questions.
   */
  private static final Pattern WITHHELD =
      Pattern.compile(
          "WELLTREE_JOURNAL_PASSWORD|PGPASSWORD|(SQUEUE|SCANCEL|SINFO)_.*|SBATCH_(WAIT|ARRAY_INX)");

  private SlurmPrograms() {}

  /**
   * Returns the lines that a command prints.
   *
   * @throws IOException in the program's own words, if it fails
   */
  static List<String> run(List<String> command, String input)
      throws IOException, InterruptedException {
    String program = command.get(0);
    if (Programs.find(program).isEmpty()) {
      throw new IOException(program + " is not on the PATH.");
    }
    Path folder = Files.createTempDirectory("welltree-slurm");
    try {
      Path out = folder.resolve("out");
      Path err = folder.resolve("err");
      ProcessBuilder builder =
          new ProcessBuilder(command)
              .redirectInput(Files.writeString(folder.resolve("in"), input).toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile());
      builder.environment().keySet().removeIf(WITHHELD.asMatchPredicate());
      int exitCode = await(builder.start(), program);
      if (exitCode != 0) {
        String said = textOf(err).strip();
        throw new IOException(said.isEmpty() ? program + " exited with code " + exitCode : said);
      }
      return textOf(out).lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    } finally {
      PathUtils.delete(folder);
    }
  }

  static List<String> run(String... command) throws IOException, InterruptedException {
    return run(List.of(command), "");
  }

  static String textOf(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }

  private static int await(Process process, String program)
      throws IOException, InterruptedException {
    try {
      if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
        throw new IOException(program + " has not answered for " + PATIENCE.toSeconds() + " s.");
      }
      return process.exitValue();
    } finally {
      process.destroyForcibly();
    }
  }
}
