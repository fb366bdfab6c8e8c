package welltree.app.slurm;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import welltree.actors.cluster.ClusterNetwork;
import welltree.actors.node.StudyClient;
import welltree.files.folder.SlurmSettings;
import welltree.files.results.Workload;
import welltree.persistence.journal.JournalException;
import welltree.persistence.study.StudyState;

/**
 * Keeps a study's worker jobs in the queue while it runs, and none while it does not. It has a
 * thread of its own, since Slurm may be slow to answer.
 */
public final class WorkerJobs implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(WorkerJobs.class);
  private static final Duration BETWEEN_LOOKS = Duration.ofMillis(500);
  private static final Workload.Jobs NONE = new Workload.Jobs(0, 0, List.of());

  private final SlurmQueue queue;
  private final int wanted;
  private final Duration pollInterval;
  private final StudyClient study;
  private final Supplier<StudyState> state;
  private final Thread thread = new Thread(this::run, "worker-jobs");

  /** For SIGHUP, as when the user's terminal closes. */
  private final Thread onShutdown = new Thread(this::stopAndEmpty, "cancel-worker-jobs");

  private volatile Workload.Jobs jobs = NONE;

  /** Null while the study is not running. */
  private @Nullable JobKeeper keeper;

  private int round;
  private long nextPollNanos = System.nanoTime();

  public WorkerJobs(
      SlurmFolder folder,
      SlurmSettings settings,
      ClusterNetwork head,
      Duration pollInterval,
      StudyClient study,
      Supplier<StudyState> state)
      throws IOException {
    this.queue = folder.queue(settings.sbatch(), JobScript.forWorkerOf(head, settings.jobSlots()));
    this.wanted = settings.jobs();
    this.pollInterval = pollInterval;
    this.study = study;
    this.state = state;
  }

  /** Returns the name by which squeue knows the jobs. */
  public String start() {
    Runtime.getRuntime().addShutdownHook(onShutdown);
    thread.setDaemon(true);
    thread.start();
    return queue.jobName();
  }

  public Workload.Jobs jobs() {
    return jobs;
  }

  /** Submits no more. {@link SlurmFolder#release} then cancels the jobs. */
  @Override
  public void close() throws InterruptedException {
    thread.interrupt();
    thread.join();
    Runtime.getRuntime().removeShutdownHook(onShutdown);
  }

  private void run() {
    try {
      while (true) {
        try {
          look();
        } catch (IOException e) {
          // An interrupt can come as a closed channel.
          if (!Thread.currentThread().isInterrupted()) {
            LOG.warn("Slurm does not answer, and is asked again: {}", e.getMessage());
          }
        } catch (JournalException e) {
          LOG.warn("Waiting for the journal", e);
        }
        Thread.sleep(BETWEEN_LOOKS.toMillis());
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  private void look() throws IOException, InterruptedException {
    StudyState now = state.get();
    if (!now.isRunning()) {
      if (keeper != null && isPollDue()) {
        queue.empty();
        keeper = null;
        jobs = NONE;
      }
      return;
    }
    if (keeper == null || round != now.activity().round()) {
      keeper = new JobKeeper(queue, wanted, queue.logs());
      round = now.activity().round();
    }
    JobKeeper current = keeper;
    study.queueStatus().ifPresent(status -> current.observe(status.nodes()));
    if (isPollDue()) {
      jobs = current.replenish();
    }
    current.whyHopeless().ifPresent(cause -> study.fail(round, cause));
  }

  private boolean isPollDue() {
    boolean due = System.nanoTime() - nextPollNanos >= 0;
    if (due) {
      nextPollNanos = System.nanoTime() + pollInterval.toNanos();
    }
    return due;
  }

  private void stopAndEmpty() {
    try {
      thread.interrupt();
      thread.join();
      queue.empty();
    } catch (IOException | InterruptedException e) {
      LOG.warn("The worker jobs could not be cancelled", e);
    }
  }
}
