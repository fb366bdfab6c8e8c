package welltree.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import welltree.tests.harness.JournalInspector;
import welltree.tests.harness.Jvm;
import welltree.tests.harness.Postgres;

/** Several heads on a PostgreSQL journal. */
class HeadFaultTest extends ClusterTest {
  private static final String CARRIED = "is carried here";

  @AutoClose private Postgres database;

  @BeforeEach
  void startDatabase() throws Exception {
    database = Databases.onLoopback();
    standIn.holdAfter(1);
  }

  private Jvm head(String listen) throws IOException {
    return jvms.welltree(
        "node",
        "--head",
        "--journal",
        database.url(),
        "--listen",
        listen,
        "--keys",
        keys,
        "--slots",
        2);
  }

  private void assertPasswordIsInNoOutput() throws IOException {
    killWhatIsLeft();
    try (Stream<Path> files = Files.walk(temp)) {
      assertThat(files.filter(file -> file.toString().matches(".*(\\.log|\\.json|/out|/err)")))
          .isNotEmpty()
          .allSatisfy(file -> assertThat(file).content(UTF_8).doesNotContain(Postgres.PASSWORD));
    }
  }

  @Test
  void whenTheHeadThatCarriesTheStudyIsKilledTheOthersFinishItWithNoClient() throws Exception {
    Jvm run = run(freeAddress(), "--journal", database.url());
    run.awaitSaying("HTTP API");
    List<Jvm> others = List.of(head(freeAddress()), head(freeAddress()));
    for (Jvm other : others) {
      other.awaitSaying(SIMULATING, 2);
    }
    JournalInspector inspector = JournalInspector.of(study, database);
    standIn.holdAfter(10);
    inspector.awaitJournaled(5);
    Jvm carrier = carrier(run, others);

    carrier.kill();
    assertThat(inspector.view().state().isRunning()).isTrue();
    standIn.release();

    await()
        .atMost(Jvm.PATIENCE)
        .pollInterval(Duration.ofSeconds(1))
        .until(() -> !inspector.view().state().isRunning());
    if (!carrier.equals(run)) {
      run.exitsWith(0);
    }
    assertThat(status().path("status").asText()).isEqualTo("finished");
    assertEndedAsIfUndisturbed();
    jvms.welltree("branch", study, "--from", "L1C1", "--set", "seed=2", "--slots", 0).exitsWith(0);
    assertThat(JournalInspector.answer(study).path("solutions").findValuesAsText("id"))
        .contains("B1C1");
    assertPasswordIsInNoOutput();
  }

  /** The study starts on the first head, and moves at most once as the others join. */
  private static Jvm carrier(Jvm first, List<Jvm> others) throws IOException {
    for (Jvm other : others) {
      if (other.timesSaid(CARRIED) > 0) {
        return other;
      }
    }
    return first;
  }

  @Test
  void everyNodeIsKilledAndRestarted() throws Exception {
    String first = freeAddress();
    String second = freeAddress();
    run(first, "--journal", database.url());
    for (Jvm node : List.of(head(second), worker(first))) {
      node.awaitSaying(SIMULATING);
    }
    JournalInspector inspector = JournalInspector.of(study, database);
    standIn.holdAfter(15);
    inspector.awaitJournaled(10);

    jvms.close();
    Set<String> journaled = inspector.journaled().keySet();
    standIn.release();
    List<Jvm> restarted = List.of(head(second), worker(first));

    jvms.welltree("resume", study, "--slots", 0).exitsWith(0);
    assertEndedAsIfUndisturbed();
    assertThat(inspector.startedIn(restarted.get(0).err() + restarted.get(1).err()))
        .isNotEmpty()
        .doesNotContainAnyElementsOf(journaled);
  }

  @Test
  void aRestartOfTheDatabaseLosesNothingAndRepeatsNothing() throws Exception {
    String address = freeAddress();
    Jvm run = run(address, "--journal", database.url());
    standIn.holdAfter(2);
    Jvm worker = worker(address).awaitSaying(SIMULATING, 5);

    database.crash();
    standIn.release();
    run.awaitSaying("the study waits for it");
    Thread.sleep(Duration.ofSeconds(8).toMillis());
    database.start();

    run.exitsWith(0);
    assertEndedAsIfUndisturbed();
    assertThat(JournalInspector.of(study, database).startedIn(worker.err()))
        .doesNotHaveDuplicates();
    assertPasswordIsInNoOutput();
  }
}
