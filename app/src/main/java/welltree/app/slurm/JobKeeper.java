package welltree.app.slurm;

import static java.util.Comparator.comparing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import welltree.actors.work.QueueStatus;
import welltree.files.results.Workload;

/** Keeps a number of jobs in the queue, and notices when replacing them leads nowhere. */
final class JobKeeper {
  static final String REFUSED = "Slurm refuses the worker jobs:\n";

  private static final Logger LOG = LoggerFactory.getLogger(JobKeeper.class);

  /** All jobs may fail at once for a passing cause. Their replacements may fail this often. */
  private static final int FAILED_REPLACEMENTS = 3;

  /** Each has taken a whole time limit, and only one job at a time may have had the base case. */
  private static final int MOST_TIMEOUTS = 3;

  private static final int MOST_REFUSALS = 5;
  private static final int LOG_LINES = 20;

  private final BatchQueue queue;
  private final int wanted;
  private final Path logs;

  /** The jobs whose end has not been seen. */
  private final Set<String> watched = new HashSet<>();

  private final Set<String> withResults = new HashSet<>();
  private Map<String, Long> resultsByNode = Map.of();

  /** Jobs that have failed without a result, since any job last gave one. */
  private int failures;

  /** Jobs that have been submitted since the queue last listed a new one. */
  private final Set<String> unlisted = new LinkedHashSet<>();

  private int timeouts;
  private int refusals;
  private @Nullable String whyHopeless;

  JobKeeper(BatchQueue queue, int wanted, Path logs) {
    this.queue = queue;
    this.wanted = wanted;
    this.logs = logs;
  }

  /** Takes note of which jobs have given results. */
  void observe(List<QueueStatus.NodeLoad> nodes) {
    Map<String, Long> results = new HashMap<>();
    for (QueueStatus.NodeLoad node : nodes) {
      results.put(node.node(), node.succeeded());
      Optional<String> job = BatchJob.idIn(node.node());
      if (job.isPresent() && node.succeeded() > resultsByNode.getOrDefault(node.node(), 0L)) {
        withResults.add(job.get());
        failures = 0;
        timeouts = 0;
      }
    }
    resultsByNode = results;
  }

  /** Replaces the jobs that have ended, and returns those that are then in the queue. */
  Workload.Jobs replenish() throws IOException, InterruptedException {
    List<SlurmJob> listed = queue.jobs();
    requireListed(listed);
    List<SlurmJob> ended =
        listed.stream()
            .filter(job -> watched.contains(job.id()) && !job.isAlive() && !job.isCleaningUp())
            .toList();
    ended.forEach(this::judge);
    watched.clear();
    listed.stream()
        .filter(job -> job.isAlive() || job.isCleaningUp())
        .forEach(job -> watched.add(job.id()));
    withResults.retainAll(watched);
    // A suspended or held job would otherwise come back beside its replacement.
    queue.cancel(ended.stream().map(SlurmJob::id).toList());

    List<SlurmJob> alive =
        listed.stream().filter(SlurmJob::isAlive).sorted(comparing(SlurmJob::isWaiting)).toList();
    queue.cancel(alive.stream().skip(wanted).map(SlurmJob::id).toList());
    List<SlurmJob> kept = alive.stream().limit(wanted).toList();
    List<SlurmJob> waiting = kept.stream().filter(SlurmJob::isWaiting).toList();
    int added = whyHopeless == null ? topUp(kept.size()) : 0;
    return new Workload.Jobs(
        waiting.size() + added,
        kept.size() - waiting.size(),
        waiting.stream()
            .map(SlurmJob::reason)
            .filter(reason -> !reason.equals("None"))
            .distinct()
            .toList());
  }

  /** Why the study should pause, if it should. */
  Optional<String> whyHopeless() {
    return Optional.ofNullable(whyHopeless);
  }

  /** Returns how many it has submitted. A site's limit may allow fewer than are wanted. */
  private int topUp(int present) throws InterruptedException {
    int added = 0;
    try {
      for (; present + added < wanted; added++) {
        String id = queue.submit();
        watched.add(id);
        unlisted.add(id);
        LOG.info("Submitted job {}", id);
      }
      refusals = 0;
    } catch (IOException refusal) {
      LOG.warn("Slurm refuses a worker job: {}", refusal.getMessage());
      refusals = present + added > 0 ? 0 : refusals + 1;
      if (refusals >= MOST_REFUSALS) {
        whyHopeless = REFUSED + refusal.getMessage();
      }
    }
    return added;
  }

  /** Jobs that squeue never shows would be replaced without end, and never be cancelled. */
  private void requireListed(List<SlurmJob> listed) {
    if (listed.stream().map(SlurmJob::id).anyMatch(unlisted::contains)) {
      unlisted.clear();
    } else if (unlisted.size() >= wanted + FAILED_REPLACEMENTS) {
      whyHopeless =
          "sbatch has taken the jobs %s, but squeue lists none of them. Does the site send them to another cluster? Name that in SLURM_CLUSTERS, and cancel them there."
              .formatted(String.join(", ", unlisted));
    }
  }

  private void judge(SlurmJob job) {
    if (!job.hasFailed()) {
      LOG.info("Job {} has ended as {}", job.id(), job.state());
      return;
    }
    Path log = SlurmQueue.logOf(logs, job.id());
    LOG.warn("Job {} has ended as {}. Its log is {}.", job.id(), job.state(), log);
    if (withResults.contains(job.id())) {
      return;
    }
    failures++;
    timeouts += job.state().equals("TIMEOUT") ? 1 : 0;
    if (failures >= wanted + FAILED_REPLACEMENTS || timeouts >= MOST_TIMEOUTS) {
      whyHopeless =
          "%d worker jobs in a row have failed without a result. The last, job %s, ended as %s.%s%n%s"
              .formatted(failures, job.id(), job.state(), remedy(job), endOf(log));
    }
  }

  private static String remedy(SlurmJob job) {
    return switch (job.state()) {
      case "TIMEOUT" -> " Give jobs more time, as in --sbatch=--time=8:00:00.";
      case "OUT_OF_MEMORY" -> " Give jobs more memory, as in --sbatch=--mem=16G.";
      default -> "";
    };
  }

  private static String endOf(Path log) {
    try {
      List<String> lines = SlurmPrograms.textOf(log).lines().toList();
      return "Its log, %s, ends:%n  %s"
          .formatted(
              log,
              String.join(
                  "\n  ", lines.subList(Math.max(0, lines.size() - LOG_LINES), lines.size())));
    } catch (IOException absent) {
      return "It has left no %s. The compute nodes must see the study's folder at the same path."
          .formatted(log);
    }
  }
}
