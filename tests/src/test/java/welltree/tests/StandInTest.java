package welltree.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import welltree.tests.harness.JournalInspector;
import welltree.tests.harness.Jvm;
import welltree.tests.harness.StandInStudy;

/** Tests on the stand-in study, which must always end as it does undisturbed on one machine. */
abstract class StandInTest extends ProcessTest {
  static final int ITERATIONS = 6;

  /** Outlasts any test, so that a run which starts now is certain to be in flight at a fault. */
  static final double ENDLESS = 3000;

  private static JsonNode undisturbed;

  StandInStudy standIn;

  @BeforeEach
  void prepareStandIn() throws Exception {
    standIn = StandInStudy.in(temp);
    if (undisturbed == null) {
      Path reference = temp.resolve("undisturbed");
      jvms.welltree(standIn.run(reference, ITERATIONS), "--slots", 1).exitsWith(0);
      undisturbed = JournalInspector.answer(reference);
    }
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

  void assertEndedAsIfUndisturbed() throws IOException {
    assertThat(undisturbed.path("solutions")).hasSize(6);
    assertThat(JournalInspector.answer(study)).isEqualTo(undisturbed);
  }
}
