package welltree.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import welltree.tests.harness.JournalInspector;
import welltree.tests.harness.Jvm;
import welltree.tests.harness.Jvms;
import welltree.tests.harness.StandInStudy;

/** Tests on the stand-in study, which must always end as it does undisturbed on one machine. */
abstract class StandInTest extends ProcessTest {
  static final int ITERATIONS = 4;

  /** Outlasts any test, so that a run which starts now is certain to be in flight at a fault. */
  static final double ENDLESS = 3000;

  StandInStudy standIn;

  @BeforeEach
  void prepareStandIn() throws Exception {
    standIn = StandInStudy.in(temp);
  }

  /** Makes new runs endless, and waits for one, so that the study cannot end before a fault. */
  void stall(Jvm node) throws IOException {
    standIn.delay(ENDLESS);
    await()
        .atMost(Jvm.PATIENCE)
        .until(() -> node.process().descendants().anyMatch(StandInTest::isEndless));
  }

  private static boolean isEndless(ProcessHandle process) {
    return process.info().commandLine().orElse("").endsWith("sleep " + ENDLESS);
  }

  void assertEndedAsIfUndisturbed() throws IOException, InterruptedException {
    Path reference = OncePerBuild.folder("undisturbed", StandInTest::runUndisturbed);
    JsonNode undisturbed = JournalInspector.answer(reference.resolve("study"));
    assertThat(undisturbed.path("solutions")).hasSize(6);
    assertThat(JournalInspector.answer(study)).isEqualTo(undisturbed);
  }

  private static void runUndisturbed(Path folder) throws IOException, InterruptedException {
    try (Jvms own = new Jvms(folder, ClassArchive.options())) {
      own.welltree(StandInStudy.in(folder).run(folder.resolve("study"), ITERATIONS), "--slots", 1)
          .exitsWith(0);
    }
  }
}
