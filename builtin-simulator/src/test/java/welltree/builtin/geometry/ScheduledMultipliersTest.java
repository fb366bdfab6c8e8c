package welltree.builtin.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.builtin.fixtures.TinyFlood;

class ScheduledMultipliersTest {
  private static final String FAULT = "FAULTS|F 3 3 1 5 1 3 X /|/|MULTFLT|F 0.3 /|/|";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MULTFLT|F 0.2 /|/|" + TinyFlood.MONTHS + "MULTFLT|F 0.2 /|/|",
        "BOX|2 3 1 5 1 3 /|MULTX|30*0.2 /|ENDBOX|" + TinyFlood.MONTHS + "MULTY|90*0.2 /|"
      })
  void eachMultipliesWhatThereIsAsInFlow(String keywords) throws Exception {
    TinyFlood flood = new TinyFlood(folder).withGas().grid(FAULT);
    TinyFlood.assumeRecentFlow("takes no MULTX in a schedule");

    flood.assertAgreesWithFlow(TinyFlood.FLOOD + TinyFlood.MONTHS + keywords + TinyFlood.YEAR);
  }

  @Test
  void tooFewValuesAreRefusedBeforeTheRun() throws Exception {
    assertThat(
            new TinyFlood(folder).refusalOf(TinyFlood.FLOOD + "MULTX|30*0.2 /|" + TinyFlood.YEAR))
        .contains("MULTX", "needs 90 values");
  }
}
