package welltree.builtin.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static welltree.builtin.fixtures.TinyFlood.CONNECT;
import static welltree.builtin.fixtures.TinyFlood.FLOOD;
import static welltree.builtin.fixtures.TinyFlood.MONTHS;
import static welltree.builtin.fixtures.TinyFlood.YEAR;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.bridge.model.Reservoir;
import welltree.builtin.fixtures.TinyFlood;

/** A simulator has no connection in an inactive cell. */
class InactiveConnectionTest {
  private final TinyFlood flood;

  InactiveConnectionTest(@TempDir Path folder) {
    flood = new TinyFlood(folder);
  }

  @BeforeEach
  void removeTheProducersTopCell() {
    flood.grid("EQUALS|ACTNUM 0 6 6 5 5 1 1 /|/|");
  }

  @ParameterizedTest
  @ValueSource(strings = {"WELOPEN|P1 SHUT 3* 2 2 /|/|", "WPIMULT|P1 0.1 3* 2 2 /|/|"})
  void itTakesNoCompletionNumber(String keywords) throws Exception {
    flood.assertAgreesWithFlow(FLOOD + keywords + YEAR);
  }

  @Test
  void itDoesNotKeepAWellOpen() throws Exception {
    flood.assertAgreesWithFlow(
        FLOOD + MONTHS + "WELOPEN|P1 SHUT 0 0 2 /|P1 SHUT 0 0 3 /|/|" + MONTHS + CONNECT + MONTHS);
  }

  @Test
  void aStudysScheduleHasTheConnectionThatStaysOpen() throws Exception {
    Reservoir reservoir = flood.read(FLOOD + "WELOPEN|P1 SHUT 3* 2 2 /|/|" + YEAR);
    assertThat(reservoir.well("P1").orElseThrow().bore().layers()).contains(2).doesNotContain(3);
  }
}
