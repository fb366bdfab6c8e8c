package welltree.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import welltree.app.cli.Main;
import welltree.files.folder.FolderPaths;
import welltree.tests.harness.JournalInspector;
import welltree.tests.harness.Jvm;

/** The simple set-up: one head with its own journal, and workers that come and go. */
class WorkerFaultTest extends ClusterTest {
  private String head;

  @BeforeEach
  void chooseAnAddress() throws IOException {
    head = freeAddress();
  }

  @Test
  void aWorkerThatJoinsLateTakesOverTheRunsOfOneThatIsKilled() throws Exception {
    standIn.holdAfter(3);
    Jvm run = run(head);
    Jvm first = worker(head).awaitSaying(SIMULATING, 4);

    first.kill();
    standIn.release();
    Jvm late = worker(head);

    run.exitsWith(0);
    assertEndedAsIfUndisturbed();
    JournalInspector inspector = JournalInspector.of(study);
    assertThat(inspector.startedIn(late.err()))
        .containsAnyElementsOf(inspector.startedIn(first.err()));
    assertThat(late.timesSaid("Fetched deck")).isOne();
  }

  @Test
  void aFrozenWorkerIsReplacedAndRejoinsWhenItIsContinued() throws Exception {
    standIn.holdAfter(1);
    Jvm run = run(head);
    Jvm steady = worker(head);
    Jvm frozen = worker(head).awaitSaying(SIMULATING, 2);
    steady.awaitSaying(SIMULATING);

    frozen.signal("STOP");
    await()
        .atMost(Jvm.PATIENCE)
        .until(() -> Files.readString(new FolderPaths(study).log()).contains("has left"));
    steady.signal("TERM");
    steady.awaitSaying("Draining");
    standIn.release();
    steady.exitsWith(0);
    frozen.signal("CONT");

    run.exitsWith(0);
    assertEndedAsIfUndisturbed();
    assertThat(frozen.timesSaid(JOINED)).isGreaterThan(1);
  }

  @Test
  void aDrainedWorkerHandsInItsRunsAndOneWithOtherKeysOrNoSimulatorGetsNone() throws Exception {
    Path otherKeys = SharedKeys.ofAnotherCluster();
    standIn.holdAfter(1);
    Jvm run = run(head);
    Jvm stranger = jvms.welltree("node", "--join", head, "--keys", otherKeys);
    Jvm lacking =
        jvms.start(
            List.of("env", "PATH=" + pathWithoutTheSimulator()),
            Main.class,
            "node",
            "--join",
            head,
            "--keys",
            keys);
    lacking.awaitSaying("takes no command work");
    run.awaitSaying("waiting for a node that can run command");
    Jvm drained = worker(head).awaitSaying(SIMULATING, 3);

    drained.signal("TERM");
    drained.awaitSaying("Draining");
    standIn.release();
    drained.exitsWith(0);
    JournalInspector inspector = JournalInspector.of(study);
    List<String> started = inspector.startedIn(drained.err());
    await()
        .atMost(Jvm.PATIENCE)
        .untilAsserted(() -> assertThat(inspector.journaled().keySet()).containsAll(started));
    stranger.awaitSaying("No head has let this node in");
    worker(head);

    run.exitsWith(0);
    assertEndedAsIfUndisturbed();
    assertThat(stranger.err()).doesNotContain(JOINED, "Fetched deck", SIMULATING);
    assertThat(lacking.err()).doesNotContain("Fetched deck", SIMULATING);
  }

  @Test
  void statusTellsHowToResumeAKilledHeadWhereItsWorkersLookForIt() throws Exception {
    run(head).awaitSaying("HTTP API").kill();

    assertThat(InProcess.welltree("status", study).exitsWith(0).err())
        .contains("--listen " + head + " --keys " + keys);
  }

  /** The stand-in's program is {@code sh}. */
  private Path pathWithoutTheSimulator() throws IOException {
    Path bin = Files.createDirectory(temp.resolve("bin"));
    Files.createSymbolicLink(bin.resolve("env"), Path.of("/usr/bin/env"));
    return bin;
  }
}
