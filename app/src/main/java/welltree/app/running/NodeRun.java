package welltree.app.running;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import welltree.actors.node.Node;
import welltree.actors.node.NodeSettings;
import welltree.actors.work.Allocation;
import welltree.actors.work.DeckCache;
import welltree.actors.work.SimulationRunner;
import welltree.app.console.ExitCodes;
import welltree.app.console.StopSignals;
import welltree.app.console.WorkFailedException;
import welltree.app.logging.LogRoute;
import welltree.app.slurm.BatchJob;
import welltree.files.text.Formats;
import welltree.persistence.journal.Journal;
import welltree.persistence.journal.JournalException;

/**
 * Runs a node that has no study folder, until a signal comes or its allocation ends.
 *
 * @param allocation null outside a batch job
 */
public record NodeRun(
    NodeSettings settings, int slots, @Nullable Allocation allocation, PrintWriter err) {
  private static final Duration POLL = Duration.ofMillis(250);
  private static final DateTimeFormatter CLOCK =
      DateTimeFormatter.ofPattern("HH:mm:ss ", Locale.ROOT);
  private static final Duration BETWEEN_TRIES = Duration.ofSeconds(2);
  private static final Logger LOG = LoggerFactory.getLogger(NodeRun.class);

  /** Returns the exit code. Without a work folder, a temporary one is made and removed. */
  public int untilStopped(@Nullable Path workFolder) throws IOException {
    Path folder =
        workFolder == null
            ? Files.createTempDirectory("welltree-node")
            : Files.createDirectories(workFolder);
    try (StopSignals signals = StopSignals.install();
        LogRoute activity =
            LogRoute.activityTo(
                line -> err.println(CLOCK.format(LocalTime.now(ZoneId.systemDefault())) + line));
        LogRoute log = LogRoute.toFile(folder.resolve("welltree.log"))) {
      awaitJournal();
      return work(folder, signals);
    } catch (InterruptedException e) {
      return ExitCodes.INTERRUPTED;
    } finally {
      if (workFolder == null) {
        PathUtils.delete(folder);
      }
    }
  }

  /** After a power cut, a head may be up before its database. */
  private void awaitJournal() throws InterruptedException {
    Journal journal = settings.journal();
    while (journal != null) {
      try {
        journal.prepare();
        return;
      } catch (JournalException e) {
        if (!e.isOutage()) {
          throw e;
        }
        LOG.warn("Waiting for the journal", e);
        Thread.sleep(BETWEEN_TRIES.toMillis());
      }
    }
  }

  private int work(Path folder, StopSignals signals) throws InterruptedException {
    DeckCache deckCache = new DeckCache(folder.resolve("decks"), Map.of());
    try (Node node =
        Node.start(
            settings,
            new SimulationRunner(
                slots, new LocalSimulators(folder.resolve("runs"), null), deckCache, allocation))) {
      LOG.info("Offering {}", Formats.count(slots, "slot"));
      if (allocation != null) {
        return workInJob(node, allocation);
      }
      try {
        new CountDownLatch(1).await();
      } catch (InterruptedException stop) {
        if (!signals.wasTerminated()) {
          throw stop;
        }
      }
      LOG.info("Draining: running simulations are finished first. Signal again to stop at once");
      node.drain();
      return ExitCodes.DONE;
    }
  }

  /**
   * A batch queue signals the simulators too, and soon kills, so a signal leaves nothing to drain.
   */
  private static int workInJob(Node node, Allocation time) {
    if (time.timeLeft().compareTo(BatchJob.LONGEST_LIMIT) < 0) {
      LOG.info("The job has {} left", Formats.duration(time.timeLeft()));
    }
    try {
      while (time.ending().isEmpty()) {
        Thread.sleep(POLL.toMillis());
      }
      Allocation.Ending ending = time.ending().orElseThrow();
      LOG.info("Taking no more runs. {}", ending.reason());
      // A run that outlasts the job is left for the queue to end, which then reports a time-out.
      node.drain(BatchJob.LONGEST_LIMIT);
      if (ending.failed()) {
        throw new WorkFailedException(ending.reason());
      }
    } catch (InterruptedException signal) {
      node.abortRuns();
      LOG.info("Stopped by a signal. Other nodes will take over the runs");
    }
    return ExitCodes.DONE;
  }
}
