package welltree.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.app.folder.Layout;
import welltree.tests.rig.Jvm;
import welltree.tests.rig.Ledger;
import welltree.tests.rig.StandInStudy;

/** The example study on the built-in simulator, killed at random moments. */
class CrashTest extends ProcessTest {
  private static final int KILLS = 4;

  private static JsonNode uninterrupted;
  private static String uninterruptedHistory;

  private Jvm run(Path folder, int slots) throws IOException {
    return jvms.welltree(
        "run",
        StandInStudy.EXAMPLE,
        "--out",
        folder,
        "--slots",
        slots,
        "--set",
        "simulator.verify=none",
        "--set",
        "levels.0={optimize: placement, optimizer: spsa, iterations: 55, pairs: 1}",
        "--set",
        "levels.1={optimize: controls, optimizer: spsa, iterations: 12, pairs: 2}");
  }

  @BeforeEach
  void runUninterrupted() throws Exception {
    if (uninterrupted == null) {
      Path reference = temp.resolve("uninterrupted");
      run(reference, 2).exitsWith(0);
      uninterrupted = Ledger.answer(reference);
      uninterruptedHistory = Files.readString(new Layout(reference).history());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void aKilledStudyResumesToTheSameSolutionsAndRepeatsNothingJournaled(int slots) throws Exception {
    int simulations = uninterrupted.at("/simulations/run").asInt();
    Random random = new Random(slots);
    Layout layout = new Layout(study);
    Map<Integer, Set<String>> journaledByLogLength = new HashMap<>();

    Jvm duringSetUp = run(study, slots);
    await()
        .atMost(Jvm.PATIENCE)
        .pollInterval(Duration.ofMillis(5))
        .until(() -> Files.exists(study));
    duringSetUp.kill();
    Jvm process = run(study, slots);
    Ledger ledger = Ledger.of(study);
    for (int kill = 0; kill < KILLS; kill++) {
      int earliest = Math.max(ledger.journaled().size() + 1, kill * simulations / (KILLS + 1));
      ledger.awaitJournaled(earliest + random.nextInt(simulations / (2 * KILLS)));
      process.kill();
      assertThat(ledger.view().state().isRunning()).as("killed before the end").isTrue();
      journaledByLogLength.put(
          Files.readString(layout.log()).length(), ledger.journaled().keySet());
      process = jvms.welltree("resume", study, "--slots", slots);
    }
    process.exitsWith(0);

    assertThat(Ledger.answer(study)).isEqualTo(uninterrupted);
    assertThat(layout.history()).hasContent(uninterruptedHistory);
    String log = Files.readString(layout.log());
    journaledByLogLength.forEach(
        (length, journaled) ->
            assertThat(ledger.startedIn(log.substring(length)))
                .isNotEmpty()
                .doesNotContainAnyElementsOf(journaled));
  }
}
