package welltree.app.slurm;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.actors.work.Allocation;

/** The job of Slurm, LSF or PBS that this process runs in, as its environment describes it. */
public record BatchJob(Map<String, String> environment) {
  /** A job with more time has no limit to speak of. */
  public static final Duration LONGEST_LIMIT = Duration.ofDays(365);

  private static final String SLURM_ID = "SLURM_JOB_ID";
  private static final Duration UNLIMITED = LONGEST_LIMIT.multipliedBy(10);
  private static final Pattern TIME =
      Pattern.compile("(?:(\\d{1,4})-)?(?:(\\d{1,5}):)?([0-5]?\\d):([0-5]\\d)");
  private static final Pattern WORKER = Pattern.compile("job (\\S+) on .*");

  /** The CPUs that it has on this node. */
  public Optional<Integer> cpus() {
    return firstOf("SLURM_CPUS_ON_NODE", "LSB_DJOB_NUMPROC", "NCPUS")
        .filter(count -> count.matches("\\d{1,6}"))
        .map(Integer::valueOf);
  }

  /** Asks Slurm. Nothing if the job has no limit, or is not Slurm's. */
  public Optional<Duration> timeLeft() throws IOException, InterruptedException {
    String id = environment.get(SLURM_ID);
    return id == null
        ? Optional.empty()
        : new SlurmPrograms(null)
            .run("squeue", "--noheader", "--jobs=" + id, "--format=%L").stream()
                .findFirst()
                .flatMap(BatchJob::parseTime);
  }

  /** Starts the job's clock. */
  public Allocation allocation(@Nullable Duration timeLeft, Duration waitForHead) {
    return new Allocation(
        firstOf(SLURM_ID, "LSB_JOBID", "PBS_JOBID").map(id -> "job " + id).orElse("a job"),
        timeLeft == null ? UNLIMITED : timeLeft,
        waitForHead,
        System::nanoTime);
  }

  /** Reads [DAYS-][HOURS:]MINUTES:SECONDS, as Slurm writes times. */
  public static Optional<Duration> parseTime(String text) {
    Matcher time = TIME.matcher(text);
    return time.matches()
        ? Optional.of(
            Duration.ofDays(number(time.group(1)))
                .plusHours(number(time.group(2)))
                .plusMinutes(number(time.group(3)))
                .plusSeconds(number(time.group(4))))
        : Optional.empty();
  }

  /** The job that a worker's name mentions. */
  static Optional<String> idIn(String worker) {
    Matcher name = WORKER.matcher(worker);
    return name.matches() ? Optional.of(name.group(1)) : Optional.empty();
  }

  private static int number(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  private Optional<String> firstOf(String... variables) {
    return Stream.of(variables)
        .flatMap(name -> Stream.ofNullable(environment.get(name)))
        .findFirst();
  }
}
