package welltree.builtin.schedule;

import static welltree.builtin.fixtures.TinyFlood.CONNECT;
import static welltree.builtin.fixtures.TinyFlood.FLOOD;
import static welltree.builtin.fixtures.TinyFlood.INJECTOR;
import static welltree.builtin.fixtures.TinyFlood.MONTHS;
import static welltree.builtin.fixtures.TinyFlood.YEAR;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.builtin.fixtures.TinyFlood;

/** What one record of a history leaves for the next. */
class HistoryControlTest {
  private final TinyFlood flood;

  HistoryControlTest(@TempDir Path folder) {
    flood = new TinyFlood(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "WCONHIST|P1 OPEN BHP 100 0 0 3* 195 /|/|",
        "WCONHIST|P1 OPEN BHP 100 0 0 3* 195 /|/|WELTARG|P1 BHP 190 /|/|",
        "WCONPROD|P1 OPEN BHP 5* 195 /|/|"
      })
  void aProducerLosesThePressureThatControlledIt(String first) throws Exception {
    flood.assertAgreesWithFlow(
        INJECTOR + CONNECT + first + MONTHS + "WCONHIST|P1 OPEN LRAT 300 0 0 /|/|" + YEAR);
  }

  @Test
  void soDoesAnInjector() throws Exception {
    flood.assertAgreesWithFlow(
        FLOOD
            + "WCONINJH|I1 WATER OPEN 100 205 6* BHP /|/|"
            + MONTHS
            + "WCONINJH|I1 WATER OPEN 300 /|/|"
            + MONTHS);
  }

  @Test
  void aLimitOfWeltargStays() throws Exception {
    String history = "WCONHIST|P1 OPEN LRAT 400 0 0 /|/|";
    flood.assertAgreesWithFlow(
        INJECTOR + CONNECT + history + "WELTARG|P1 BHP 190 /|/|" + MONTHS + history + YEAR);
  }
}
