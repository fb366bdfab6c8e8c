package welltree.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.files.folder.FolderPaths;
import welltree.tests.harness.JournalInspector;
import welltree.tests.harness.Jvm;
import welltree.tests.harness.Jvms;
import welltree.tests.harness.StandInStudy;

/**
 * The example study on the built-in simulator, killed at random moments. The stand-in verifies its
 * plans, and is held after the base case, so that the study cannot end before the last kill.
 */
class RandomKillTest extends StandInTest {
  private static final int KILLS = 4;

  private static JsonNode uninterrupted;
  private static String uninterruptedHistory;

  private List<String> run(Path folder, int slots) {
    return Jvms.words(
        "run",
        StandInStudy.EXAMPLE,
        "--out",
        folder,
        "--slots",
        slots,
        standIn.asVerifier().stream().map(override -> "--set=" + override).toList(),
        "--set",
        "levels.0={optimize: placement, optimizer: spsa, iterations: 55, pairs: 1}",
        "--set",
        "levels.1={optimize: controls, optimizer: spsa, iterations: 12, pairs: 2}");
  }

  @BeforeEach
  void runUninterrupted() throws Exception {
    if (uninterrupted == null) {
      Path reference = temp.resolve("uninterrupted");
      InProcess.welltree(run(reference, 2)).exitsWith(0);
      uninterrupted = JournalInspector.answer(reference);
      uninterruptedHistory = Files.readString(new FolderPaths(reference).history());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void aKilledStudyResumesToTheSameSolutionsAndRepeatsNothingJournaled(int slots) throws Exception {
    int simulations = uninterrupted.at("/simulations/run").asInt();
    Random random = new Random(slots);
    FolderPaths paths = new FolderPaths(study);
    Map<Integer, Set<String>> journaledByLogLength = new HashMap<>();
    standIn.holdAfter(1);

    Jvm duringSetUp = jvms.welltree(run(study, slots));
    await()
        .atMost(Jvm.PATIENCE)
        .pollInterval(Duration.ofMillis(5))
        .until(() -> Files.exists(study));
    duringSetUp.kill();
    Jvm process = jvms.welltree(run(study, slots));
    JournalInspector inspector = JournalInspector.of(study);
    for (int kill = 0; kill < KILLS; kill++) {
      int earliest = Math.max(inspector.journaled().size() + 1, kill * simulations / (KILLS + 1));
      int due = earliest + random.nextInt(simulations / (2 * KILLS));
      inspector.awaitJournaled(Math.min(due, simulations));
      process.kill();
      assertThat(inspector.view().state().isRunning()).as("killed before the end").isTrue();
      journaledByLogLength.put(
          Files.readString(paths.log()).length(), inspector.journaled().keySet());
      process = jvms.welltree("resume", study, "--slots", slots);
    }
    standIn.release();
    process.exitsWith(0);

    assertThat(JournalInspector.answer(study)).isEqualTo(uninterrupted);
    assertThat(paths.history()).hasContent(uninterruptedHistory);
    String log = Files.readString(paths.log());
    journaledByLogLength.forEach(
        (length, journaled) ->
            assertThat(inspector.startedIn(log.substring(length)))
                .isNotEmpty()
                .doesNotContainAnyElementsOf(journaled));
  }
}
