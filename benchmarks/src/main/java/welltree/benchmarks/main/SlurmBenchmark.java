package welltree.benchmarks.main;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.apache.commons.io.file.PathUtils;
import welltree.tests.harness.Jvms;
import welltree.tests.harness.Slurm;
import welltree.tests.harness.SlurmTrial;

/** Studies on a real Slurm, with jobs of one minute that are killed at random. Needs root. */
public final class SlurmBenchmark {
  private static final List<String> BUILT_IN = List.of();
  private static final List<String> FLOW =
      List.of(
          "simulator={kind: flow, retries: 0, timeout: 1 h}",
          "schedule={operations: study, horizon: 720 days, control-steps: 2, report-step: 180 days}",
          "levels=[{optimize: placement, optimizer: spsa, iterations: 8, pairs: 2}, {optimize: controls, optimizer: spsa, iterations: 3, pairs: 1}]");

  private SlurmBenchmark() {}

  /** Arguments: {@code builtin} or {@code flow}, the number of kills (5) and the seed (1). */
  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> study = args.length > 0 && args[0].equals("flow") ? FLOW : BUILT_IN;
    int kills = args.length > 1 ? Integer.parseInt(args[1]) : 5;
    Random random = new Random(args.length > 2 ? Long.parseLong(args[2]) : 1);
    Path scratch = Files.createTempDirectory("welltree-slurm");
    System.err.println("Logs are in " + scratch + ", and stay there if anything is wrong.");
    SlurmTrial.Comparison runs;
    try (Slurm slurm = Slurm.start();
        Jvms jvms = new Jvms(scratch, Jvms.QUICK_START)) {
      runs = new SlurmTrial(slurm, jvms, scratch, 1, random).run(study, kills);
    }
    boolean same = runs.onSlurm().equals(runs.alone());
    System.out.printf(
        "Simulations: %s%nPlans: %d, the same as on one machine: %b%n"
            + "Jobs: %d started, %d killed, %d left at their time limit, %d left in the queue%n",
        runs.onSlurm().path("simulations"),
        runs.onSlurm().path("solutions").size(),
        same,
        runs.logs().size(),
        runs.killed(),
        runs.logs().stream().filter(log -> log.contains("Taking no more runs")).count(),
        runs.left().size());
    if (!same || !runs.left().isEmpty()) {
      System.exit(1);
    }
    PathUtils.delete(scratch);
  }
}
