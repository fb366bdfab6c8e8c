package welltree.builtin.control;

import static welltree.builtin.fixtures.TinyFlood.FOUR_WELLS;
import static welltree.builtin.fixtures.TinyFlood.MONTHS;
import static welltree.builtin.fixtures.TinyFlood.YEAR;
import static welltree.builtin.fixtures.TinyFlood.assumeRecentFlow;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.builtin.fixtures.TinyFlood;

/** GECON. Flow has only its least rates, so it gets the limits of a group of one well in WECON. */
class GroupEconomicsTest {
  private final TinyFlood flood;

  GroupEconomicsTest(@TempDir Path folder) {
    flood = new TinyFlood(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "WTEST|'P*' 140 G /|/|", "WTEST|'P*' 140 E /|/|"})
  void aGroupThatGivesTooLittleIsClosed(String keywords) throws Exception {
    assumeRecentFlow("has no GECON");
    // Flow aborts on GECON in a deck without gas.
    flood
        .withGas()
        .assertAgreesWithFlow(
            FOUR_WELLS
                + "WELOPEN|'I*' SHUT /|/|WCONPROD|'P*' OPEN ORAT 20 4* 50 /|/|"
                + keywords
                + MONTHS
                + "GECON|PLAT 900 /|/|TSTEP|1 /|"
                + MONTHS
                + "GECON|PLAT /|/|"
                + MONTHS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"CON", "WELL", "NONE"})
  void aRatioBringsAWorkover(String workover) throws Exception {
    String schedule = FOUR_WELLS + "%s 2* 0.3 2* " + workover + " /|/|" + YEAR + YEAR;
    flood.assertAgreesWithFlow(schedule.formatted("GECON|A"), schedule.formatted("WECON|P1"));
  }

  /** P2 is nearer to its injector. Without it, the field is far below the limit. */
  @Test
  void onlyTheWorstWellIsClosed() throws Exception {
    String schedule = FOUR_WELLS + MONTHS + MONTHS + "%sTSTEP|30 /|%sTSTEP|30 /|";
    flood.assertAgreesWithFlow(
        schedule.formatted("GECON|FIELD 2* 0.4 2* WELL /|/|", "GECON|FIELD /|/|"),
        schedule.formatted("", "WELOPEN|P2 SHUT /|/|"));
  }
}
