package welltree.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import welltree.bridge.process.Programs;
import welltree.tests.harness.JournalInspector;
import welltree.tests.harness.Jvm;
import welltree.tests.harness.Jvms;
import welltree.tests.harness.Postgres;
import welltree.tests.harness.Slurm;
import welltree.tests.harness.SlurmTrial;
import welltree.tests.harness.StandInStudy;
import welltree.testsupport.Prerequisites;

/** Studies on a real Slurm. {@code tests/benchmark slurm} is the long form of the first two. */
class SlurmTest extends ProcessTest {
  /** On a busy machine, a job of one minute spends most of it on starting. */
  private static final int JOB_MINUTES = 2;

  @AutoClose private Slurm slurm;

  @BeforeEach
  void startSlurm() throws Exception {
    Prerequisites.slurm();
    slurm = Slurm.start();
    jvms = new Jvms(temp, ClassArchive.options(Slurm.quickPolling(temp.resolve("home"))));
  }

  private void assertKilledJobsChangeNothing(int kills, String... overrides) throws Exception {
    SlurmTrial.Comparison runs =
        new SlurmTrial(slurm, jvms, temp, JOB_MINUTES, new Random(1))
            .run(List.of(overrides), kills);

    assertThat(runs.alone().path("solutions")).isNotEmpty();
    assertThat(runs.onSlurm()).isEqualTo(runs.alone());
    assertThat(runs.killed()).isPositive();
    assertThat(runs.logs()).anyMatch(log -> log.contains("The job has "));
    assertThat(runs.left()).isEmpty();
  }

  @Test
  void killedJobsChangeNothingOnTheBuiltInSimulator() throws Exception {
    assertKilledJobsChangeNothing(
        2, "levels=[{optimize: placement, optimizer: spsa, iterations: 20, pairs: 3}]");
  }

  /** Without retries, a run that Slurm's signal had made fail would be lost. */
  @Test
  void killedJobsChangeNothingOnFlow() throws Exception {
    Prerequisites.require(Programs.find("flow").isPresent(), "OPM Flow is not installed");
    assertKilledJobsChangeNothing(
        1,
        "simulator={kind: flow, retries: 0, timeout: 1 h}",
        "schedule={operations: study, horizon: 360 days, control-steps: 1, report-step: 180 days}",
        "levels=[{optimize: placement, optimizer: spsa, iterations: 3, pairs: 1}]");
  }

  @Test
  void resumeAdoptsTheJobsOfAKilledHeadAndAnInterruptLeavesNone() throws Exception {
    StandInStudy standIn = StandInStudy.in(temp);
    standIn.holdAfter(0);
    Jvm run =
        slurm.welltree(jvms, standIn.run(study, 500), "--slurm", 2, "--sbatch=--cpus-per-task=5");
    run.awaitSaying("Slurm jobs: ");
    awaitInALog("Simulating ");
    List<String> jobs = slurm.jobs();
    assertThat(jobs).hasSize(2);
    assertThat(SlurmTrial.logsOf(study)).singleElement().asString().contains("Offering 5 slots");
    await()
        .atMost(Jvm.PATIENCE)
        .until(
            () ->
                slurm
                    .welltree(jvms, "status", study)
                    .exitsWith(0)
                    .out()
                    .contains("Slurm jobs: 1 running, 1 waiting"));
    assertSecretsAreKept(slurm.jobs("RUNNING").get(0));

    run.kill();
    standIn.holdAfter(50);
    Jvm resumed = slurm.welltree(jvms, "resume", study);
    JournalInspector.of(study).awaitJournaled(2);
    assertThat(slurm.jobs("all")).containsExactlyInAnyOrderElementsOf(jobs);

    resumed.signal("INT");
    assertThat(resumed.exitsWith(130).err()).contains("--slurm 2 --sbatch=--cpus-per-task=5");
    assertThat(slurm.jobs("PENDING", "RUNNING")).isEmpty();
    assertThat(study.resolve("slurm/keys")).doesNotExist();
  }

  @Test
  void pauseCancelsTheJobsOfAKilledHead() throws Exception {
    Jvm run =
        slurm.welltree(jvms, StandInStudy.in(temp).run(study, 1), "--slurm", 3, "--sbatch=--hold");
    await().atMost(Jvm.PATIENCE).until(() -> slurm.jobs().size() == 3);
    run.kill();

    slurm.welltree(jvms, "pause", study).exitsWith(0);

    assertThat(slurm.jobs()).isEmpty();
  }

  @Test
  void aRefusalComesInSlurmsWordsAndJobsThatKeepFailingPauseTheStudy() throws Exception {
    List<String> run = StandInStudy.in(temp).run(study, 1);
    Jvm refused = slurm.welltree(jvms, run, "--slurm", 1, "--sbatch=--partition=nowhere");
    assertThat(refused.exitsWith(2).err()).contains("invalid partition specified: nowhere");
    assertThat(study).doesNotExist();

    Jvm failing =
        slurm.welltree(
            jvms, run, "--slurm", 1, "--sbatch=--export=ALL,JAVA_TOOL_OPTIONS=-XX:Broken");
    assertThat(failing.exitsWith(1).err())
        .contains(
            "4 worker jobs in a row", "Unrecognized VM option 'Broken'", "The study is paused");
    assertThat(slurm.jobs()).isEmpty();
  }

  private void awaitInALog(String text) {
    await()
        .atMost(Jvm.PATIENCE)
        .until(() -> SlurmTrial.logsOf(study).stream().anyMatch(log -> log.contains(text)));
  }

  /** The head has a password in its environment, as every process of these tests has. */
  private void assertSecretsAreKept(String job) throws IOException, InterruptedException {
    assertThat(Files.getPosixFilePermissions(study.resolve("slurm")))
        .isEqualTo(PosixFilePermissions.fromString("rwx------"));
    String key = Files.readAllLines(study.resolve("slurm/keys/node.key")).get(1);
    String script = String.join("\n", slurm.run("scontrol", "write", "batch_script", job, "-"));
    assertThat(script).contains("--batch-job").doesNotContain(key, Postgres.PASSWORD);
    assertThat(environmentOf(job)).contains("SLURM_CONF=").doesNotContain(key, Postgres.PASSWORD);
  }

  /** As Slurm has stored it for the job. */
  private String environmentOf(String job) throws IOException {
    Path stored = Path.of("hash." + Integer.parseInt(job) % 10, "job." + job, "environment");
    return Files.readString(slurm.stateFolder().resolve(stored), ISO_8859_1);
  }
}
