package welltree.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import welltree.tests.harness.JournalInspector;
import welltree.tests.harness.StandInStudy;

/** Tests on the stand-in study, which must always end as it does undisturbed on one machine. */
abstract class StandInTest extends ProcessTest {
  static final int ITERATIONS = 4;

  StandInStudy standIn;

  @BeforeEach
  void prepareStandIn() throws Exception {
    standIn = StandInStudy.in(temp);
  }

  void assertEndedAsIfUndisturbed() throws IOException, InterruptedException {
    Path reference = OncePerBuild.folder("undisturbed", StandInTest::runUndisturbed);
    JsonNode undisturbed = JournalInspector.answer(reference.resolve("study"));
    assertThat(undisturbed.path("solutions")).hasSize(6);
    assertThat(JournalInspector.answer(study)).isEqualTo(undisturbed);
  }

  private static void runUndisturbed(Path folder) throws IOException {
    InProcess.welltree(
            StandInStudy.in(folder).run(folder.resolve("study"), ITERATIONS), "--slots", 1)
        .exitsWith(0);
  }
}
