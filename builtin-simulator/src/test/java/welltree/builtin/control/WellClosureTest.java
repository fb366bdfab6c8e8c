package welltree.builtin.control;

import static welltree.builtin.fixtures.TinyFlood.FOUR_WELLS;
import static welltree.builtin.fixtures.TinyFlood.MONTHS;
import static welltree.builtin.fixtures.TinyFlood.PRODUCE;
import static welltree.builtin.fixtures.TinyFlood.YEAR;
import static welltree.builtin.fixtures.TinyFlood.assumeRecentFlow;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.builtin.fixtures.TinyFlood;

/** Wells and completions that economic limits close, and what opens them again. */
class WellClosureTest {
  private final TinyFlood flood;

  WellClosureTest(@TempDir Path folder) {
    flood = new TinyFlood(folder);
  }

  private static final String WORKOVERS = "WECON|P1 2* 0.2 2* CON /|/|";

  @Test
  void aTestOpensOnlyTheCompletionsThatKeepTheLimit() throws Exception {
    assumeRecentFlow("tests at other times");
    flood.assertAgreesWithFlow(FOUR_WELLS + WORKOVERS + "WTEST|P1 60 E /|/|" + YEAR + YEAR + YEAR);
  }

  @Test
  void aWellThatLostItsLastCompletionOpensWithAllOfThem() throws Exception {
    flood.assertAgreesWithFlow(
        FOUR_WELLS + WORKOVERS + YEAR + YEAR + "WECON|P1 /|/|" + PRODUCE + YEAR);
  }

  @Test
  void eachRecordOfWtestAllowsItsNumberOfTestsAnew() throws Exception {
    String once = "WTEST|P1 30 E 1 /|/|";
    flood.assertAgreesWithFlow(
        FOUR_WELLS
            + "WECON|P1 2* 0.2 2* WELL /|/|"
            + once
            + YEAR
            + "WECON|P1 /|/|"
            + MONTHS
            + once
            + MONTHS);
  }

  @Test
  void theIntervalCountsFromTheStartOfTheStepThatClosedTheWell() throws Exception {
    assumeRecentFlow("tests at other times");
    flood.assertAgreesWithFlow(
        FOUR_WELLS
            + MONTHS
            + "WECON|P1 900 /|/|WTEST|P1 120 E /|/|TSTEP|30 /|WECON|P1 /|/|"
            + MONTHS);
  }
}
