package welltree.benchmarks.main;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.apache.commons.io.file.PathUtils;
import welltree.actors.cluster.ClusterNetwork;
import welltree.actors.cluster.Endpoint;
import welltree.actors.cluster.Keys;
import welltree.benchmarks.load.LoadStudy;
import welltree.benchmarks.load.WaitingSimulator;
import welltree.tests.harness.JournalInspector;
import welltree.tests.harness.Jvm;
import welltree.tests.harness.Jvms;
import welltree.tests.harness.Shell;

/** What the engine itself costs: how busy it keeps many slots, and how it bears a long history. */
public final class EngineBenchmark {
  private static final int WORKERS = 4;
  private static final int PAIRS = 8;
  private static final int MOST_BRANCHES = 128;
  private static final int STRETCH = 10_000;
  private static final int HISTORY = 100_000;

  private EngineBenchmark() {}

  /**
   * Arguments: {@code slots [N [SECONDS]]} or {@code history}; none for both, with 256 slots and
   * runs of 2 s.
   */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path scratch = Files.createTempDirectory("welltree-benchmark");
    try {
      if (args.length == 0 || args[0].equals("slots")) {
        slots(
            Files.createDirectory(scratch.resolve("slots")),
            args.length > 1 ? Integer.parseInt(args[1]) : 256,
            Duration.ofSeconds(args.length > 2 ? Integer.parseInt(args[2]) : 2));
      }
      if (args.length == 0 || args[0].equals("history")) {
        history(Files.createDirectory(scratch.resolve("history")));
      }
    } finally {
      PathUtils.delete(scratch);
    }
  }

  private static void slots(Path scratch, int slots, Duration run)
      throws IOException, InterruptedException {
    Keys keys = Keys.create(scratch.resolve("keys"));
    Endpoint head = new Endpoint("127.0.0.1", Shell.freePort());
    // A branch waits for its slowest run, so the queue needs about two proposals for each slot.
    int branches = Math.min(MOST_BRANCHES, slots / PAIRS);
    Duration warmUp = Collections.max(List.of(Duration.ofSeconds(20), run));
    Duration window = Collections.max(List.of(Duration.ofSeconds(40), run.multipliedBy(3)));
    try (Jvms jvms = new Jvms(scratch, Jvms.QUICK_START);
        LoadStudy study =
            new LoadStudy(
                scratch, 1000, slots / branches, 0, new ClusterNetwork(head, keys, List.of()))) {
      for (int worker = 0; worker < WORKERS; worker++) {
        jvms.start(
            List.of(),
            WaitingSimulator.class,
            head,
            keys.folder(),
            slots / WORKERS,
            run.toSeconds());
      }
      await()
          .atMost(Jvm.PATIENCE)
          .until(
              () ->
                  study.client().queueStatus().filter(queue -> queue.slots() == slots).isPresent());
      for (int branch = 1; branch < branches; branch++) {
        study.addBranch();
      }
      // The first runs of a cold JVM say nothing of a study that lasts for hours.
      study.awaitSimulations(slots);
      long from = System.currentTimeMillis() + warmUp.toMillis();
      long to = from + window.toMillis();
      Duration cpuBefore = cpuTime();
      // Until the runs that began in the window have ended.
      study.watchFor(warmUp.plus(window).plus(run).plusSeconds(5));
      Duration cpu = cpuTime().minus(cpuBefore);
      Collection<Long> ends = JournalInspector.of(study.root()).journaled().values();
      long busyMillis =
          ends.stream()
              .mapToLong(
                  end -> Math.max(0, Math.min(end, to) - Math.max(end - run.toMillis(), from)))
              .sum();
      System.out.printf(
          Locale.ROOT,
          "%d slots on %d workers, %d branches, %d s runs: %.1f%% busy, %.0f simulations a"
              + " second, %.1f ms of the head's CPU for each%n",
          slots,
          WORKERS,
          branches,
          run.toSeconds(),
          100.0 * busyMillis / slots / window.toMillis(),
          (double) busyMillis / run.toMillis() / window.toSeconds(),
          (double) cpu.toMillis() / ends.size());
    }
  }

  private static Duration cpuTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }

  private static void history(Path scratch) throws IOException, InterruptedException {
    Path root;
    try (LoadStudy study =
        new LoadStudy(scratch, 2 * HISTORY / (2 * PAIRS + 1), PAIRS, 2 * PAIRS + 1, null)) {
      root = study.root();
      int done = 0;
      for (int end = STRETCH; end <= HISTORY; end += STRETCH) {
        Duration before = cpuTime();
        int more = study.awaitSimulations(end) - done;
        done += more;
        System.out.printf(
            Locale.ROOT,
            "Simulations %,d to %,d: %.2f ms of CPU each%n",
            end - STRETCH,
            end,
            (double) cpuTime().minus(before).toMillis() / more);
      }
    }
    JournalInspector inspector = JournalInspector.of(root);
    System.out.printf(
        Locale.ROOT,
        "Journal: %,d MB for %,d simulations%n",
        Files.size(root.resolve("journal.db")) / 1_000_000,
        inspector.journaled().size());
    resume(scratch, inspector, root);
  }

  private static void resume(Path scratch, JournalInspector inspector, Path root)
      throws IOException {
    try (Jvms jvms = new Jvms(scratch, List.of("-Xmx512m"))) {
      long start = System.currentTimeMillis();
      Jvm resumed = jvms.welltree("resume", root).awaitSaying("simulations done");
      long shown = System.currentTimeMillis();
      await()
          .atMost(Jvm.PATIENCE)
          .pollDelay(Duration.ofSeconds(5))
          .until(() -> Collections.max(inspector.journaled().values()) > start);
      resumed.kill();
      long firstResult =
          inspector.journaled().values().stream()
              .filter(time -> time > start)
              .min(Long::compare)
              .orElseThrow();
      System.out.printf(
          Locale.ROOT,
          "Resuming in a 512 MB heap: progress shown after %.1f s, first new result journaled after"
              + " %.1f s%n",
          (shown - start) / 1e3,
          (firstResult - start) / 1e3);
    }
  }
}
