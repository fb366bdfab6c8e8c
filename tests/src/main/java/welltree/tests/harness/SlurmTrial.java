package welltree.tests.harness;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** Runs a study on one machine, and again on two short jobs that are killed at random. */
public record SlurmTrial(Slurm slurm, Jvms jvms, Path folder, int jobMinutes, Random random) {
  private static final Duration LONGEST = Duration.ofHours(1);

  /**
   * How the two runs have ended.
   *
   * @param logs of every job that has started
   * @param left the jobs in the queue after the study
   */
  public record Comparison(
      JsonNode alone, JsonNode onSlurm, int killed, List<String> logs, List<String> left) {}

  /** The first kill takes every running job, so that the study needs their replacements. */
  public Comparison run(List<String> overrides, int kills)
      throws IOException, InterruptedException {
    List<String> study = new ArrayList<>(List.of("run", StandInStudy.EXAMPLE.toString()));
    StandInStudy verifier = StandInStudy.in(folder);
    Stream.concat(overrides.stream(), verifier.asVerifier().stream())
        .forEach(override -> study.addAll(List.of("--set", override)));
    Path alone = folder.resolve("alone");
    Path onSlurm = folder.resolve("on slurm");
    finish(jvms.welltree(study, "--out", alone, "--slots", 1));
    int simulations = JournalInspector.of(alone).journaled().size();

    // The study cannot end before the last kill, since only its base case can be verified.
    verifier.holdAfter(1);
    Jvm head =
        slurm.welltree(
            jvms, study, "--out", onSlurm, "--slurm", 2, "--sbatch=--time=" + jobMinutes);
    JournalInspector inspector = JournalInspector.of(onSlurm);
    Set<String> killed = new HashSet<>();
    for (int kill = 0; kill < kills; kill++) {
      // Spread over the first half of the study, which is all search.
      int due = 1 + (int) ((kill + random.nextDouble()) / kills * simulations / 2);
      await()
          .atMost(LONGEST)
          .until(() -> !head.process().isAlive() || inspector.journaled().size() >= due);
      List<String> running = new ArrayList<>(slurm.jobs("RUNNING"));
      running.removeAll(killed);
      if (kill > 0 && !running.isEmpty()) {
        running = List.of(running.get(random.nextInt(running.size())));
      }
      for (String job : running) {
        kill(job, killed.size() % 2 == 0);
        killed.add(job);
      }
    }
    verifier.release();
    finish(head);
    return new Comparison(
        JournalInspector.answer(alone),
        JournalInspector.answer(onSlurm),
        killed.size(),
        logsOf(onSlurm),
        slurm.jobs());
  }

  public static List<String> logsOf(Path study) throws IOException {
    List<String> logs = new ArrayList<>();
    try (Stream<Path> files = Files.list(study.resolve("slurm"))) {
      for (Path log : files.filter(file -> file.toString().endsWith(".log")).sorted().toList()) {
        logs.add(Files.readString(log));
      }
    }
    return logs;
  }

  /** As a pre-emption does, or as the loss of a node does. */
  private void kill(String job, boolean withNotice) throws IOException, InterruptedException {
    // The job may have come to its end meanwhile.
    slurm.run("sh", "-c", "scancel " + (withNotice ? "" : "--full --signal=KILL ") + job + " || :");
  }

  private static void finish(Jvm study) throws IOException, InterruptedException {
    await().atMost(LONGEST).until(() -> !study.process().isAlive());
    study.exitsWith(0);
  }
}
