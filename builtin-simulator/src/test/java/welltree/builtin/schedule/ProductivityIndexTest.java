package welltree.builtin.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static welltree.builtin.fixtures.TinyFlood.FLOOD;
import static welltree.builtin.fixtures.TinyFlood.MONTHS;
import static welltree.builtin.fixtures.TinyFlood.YEAR;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.bridge.model.Reservoir;
import welltree.builtin.fixtures.TestSchedules;
import welltree.builtin.fixtures.TinyFlood;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.SimulationException;

/** WELPI, which scales connections by the mobilities of its time. */
class ProductivityIndexTest {
  private final TinyFlood flood;

  ProductivityIndexTest(@TempDir Path folder) {
    flood = new TinyFlood(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "WELPI|P1 2 /|/|",
        "WELPI|I1 3 /|/|",
        "WELPI|P1 2 /|/|TSTEP|30 /|WPIMULT|P1 0.5 /|/|",
        "WELPI|P1 2 /|/|TSTEP|30 /|COMPDAT|P1 2* 2 2 OPEN 2* 0.2 /|/|",
        "WELOPEN|P1 SHUT 0 0 3 /|/|WELPI|P1 1 /|/|TSTEP|30 /|WELOPEN|P1 OPEN 0 0 3 /|/|"
      })
  void itScalesTheConnectionsUntilTheyAreDefinedAgain(String keywords) throws Exception {
    flood.assertAgreesWithFlow(FLOOD + MONTHS + keywords + YEAR);
  }

  @Test
  void aPlanAfterAHistoryKeepsTheScale() throws Exception {
    Reservoir reservoir = flood.withGas().read(FLOOD + "WELPI|P1 2 /|/|" + YEAR);
    Scenario scenario = TestSchedules.asInDeck(reservoir, 100);
    TinyFlood.assertAlike(TinyFlood.builtin(reservoir, scenario), flood.flow(reservoir, scenario));
  }

  @Test
  void aWellWhosePhaseCannotFlowHasNoIndex() throws Exception {
    Reservoir reservoir = flood.read(FLOOD + "WELSPECS|P1 G 6 5 1* GAS /|/|WELPI|P1 2 /|/|");
    assertThatThrownBy(() -> TinyFlood.builtin(reservoir, TestSchedules.asInDeck(reservoir, 0)))
        .isInstanceOf(SimulationException.class)
        .hasMessageContaining("WELPI: the phase of well P1 cannot flow");
  }

  @Test
  void aDrainageRadiusIsRefused() throws Exception {
    assertThat(flood.refusalOf(FLOOD + "WELSPECS|P1 G 6 5 1* OIL 200 /|/|WELPI|P1 2 /|/|"))
        .contains("drainage radius");
  }
}
