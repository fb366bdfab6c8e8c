package welltree.app.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import welltree.bridge.process.Programs;

/**
 * Runs Slurm's own programs, all on the same cluster.
 *
 * @param cluster null for the one that this machine belongs to
 */
record SlurmPrograms(@Nullable String cluster) {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  /**
   * sbatch stores its environment with the job, and a worker needs no password. A user's defaults
   * for squeue, scancel and sinfo could hide our jobs, or ask questions. Of those for sbatch, the
   * ones stay that say what a job needs and who pays for it.
   */
  private static final Pattern WITHHELD =
      Pattern.compile(
          "WELLTREE_JOURNAL_PASSWORD|PGPASSWORD|(SQUEUE|SCANCEL|SINFO)_.*|(SLURM|SBATCH)_CLUSTERS"
              + "|SBATCH_(WAIT|ARRAY_INX|JOB_NAME|INPUT|OUTPUT|ERROR|REQUEUE)");

  /** On the first cluster that the environment names: a job's id means nothing on another. */
  static SlurmPrograms chosenBy(Map<String, String> environment) {
    return new SlurmPrograms(
        Stream.of("SLURM_CLUSTERS", "SBATCH_CLUSTERS")
            .flatMap(name -> Stream.of(environment.getOrDefault(name, "").split(",")))
            .map(String::strip)
            .filter(name -> !name.isEmpty())
            .findFirst()
            .filter(name -> !name.equalsIgnoreCase("all"))
            .orElse(null));
  }

  /**
   * Returns the lines that a command prints.
   *
   * @throws IOException in the program's own words, if it fails
   */
  List<String> run(List<String> command, String input) throws IOException, InterruptedException {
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
      if (cluster != null) {
        builder.environment().put("SLURM_CLUSTERS", cluster);
      }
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

  List<String> run(String... command) throws IOException, InterruptedException {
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
