package welltree.app.slurm;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import welltree.engine.digest.Digest;

/**
 * One study's jobs in Slurm. They are found by their name, so none is lost when the process dies
 * between submitting a job and learning its id.
 *
 * @param folder the study's real path
 * @param logs the folder in which the jobs start
 * @param options the user's, for sbatch
 */
record SlurmQueue(
    SlurmPrograms slurm, String folder, Path logs, List<String> options, String script)
    implements BatchQueue {
  /** Slurm gives a cancelled job 30 s by default before it kills it. */
  private static final Duration TIME_TO_END = Duration.ofSeconds(45);

  private static final Duration BETWEEN_LOOKS = Duration.ofSeconds(1);

  String jobName() {
    return "welltree-" + new Digest().add(folder).toName().substring(0, 12);
  }

  static Path logOf(Path logs, String job) {
    return logs.resolve("job-" + job + ".log");
  }

  @Override
  public List<SlurmJob> jobs() throws IOException, InterruptedException {
    return list("--states=all");
  }

  @Override
  public String submit() throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("sbatch", "--nodes=1"));
    command.addAll(options);
    command.addAll(
        List.of(
            "--parsable",
            "--no-requeue",
            "--job-name=" + jobName(),
            "--chdir=" + logs,
            "--output=" + logOf(Path.of(logs.toString().replace("%", "%%")), "%j")));
    List<String> answer = slurm.run(command, script);
    // A site's plugins may print lines of their own, and the id may be followed by a cluster's
    // name.
    return answer.stream()
        .filter(line -> line.matches("\\d+(;.*)?"))
        .map(line -> line.replaceFirst(";.*", ""))
        .findFirst()
        .orElseThrow(() -> new IOException("sbatch named no job: " + String.join(" ", answer)));
  }

  @Override
  public void cancel(List<String> ids) throws IOException, InterruptedException {
    if (!ids.isEmpty()) {
      slurm.run(Stream.concat(Stream.of("scancel", "--quiet"), ids.stream()).toList(), "");
    }
  }

  /** Cancels every job, and waits a bounded time for them to leave the queue. */
  void empty() throws IOException, InterruptedException {
    long deadline = System.nanoTime() + TIME_TO_END.toNanos();
    for (List<SlurmJob> left = list(); !left.isEmpty(); left = list()) {
      cancel(left.stream().filter(job -> !job.isCleaningUp()).map(SlurmJob::id).toList());
      if (System.nanoTime() - deadline > 0) {
        return;
      }
      Thread.sleep(BETWEEN_LOOKS.toMillis());
    }
  }

  private List<SlurmJob> list(String... selection) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "squeue",
                "--me",
                "--all",
                "--noheader",
                "--name=" + jobName(),
                "--format=%i|%T|%r"));
    command.addAll(List.of(selection));
    return slurm.run(command, "").stream()
        .map(line -> line.split("\\|", 3))
        .filter(fields -> fields.length == 3)
        .map(fields -> new SlurmJob(fields[0], fields[1], fields[2]))
        .toList();
  }
}
