package welltree.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import welltree.tests.rig.Ledger;
import welltree.tests.rig.StandInStudy;

/** Tests on the stand-in study, which must always end as it does undisturbed on one machine. */
abstract class StandInTest extends ProcessTest {
  static final int ITERATIONS = 6;

  private static JsonNode undisturbed;

  StandInStudy standIn;

  @BeforeEach
  void prepareStandIn() throws Exception {
    standIn = StandInStudy.in(temp);
    if (undisturbed == null) {
      Path reference = temp.resolve("undisturbed");
      jvms.welltree(standIn.run(reference, ITERATIONS), "--slots", 1).exitsWith(0);
      undisturbed = Ledger.answer(reference);
    }
  }

  void assertEndedAsIfUndisturbed() throws IOException {
    assertThat(undisturbed.path("solutions")).hasSize(6);
    assertThat(Ledger.answer(study)).isEqualTo(undisturbed);
  }
}
