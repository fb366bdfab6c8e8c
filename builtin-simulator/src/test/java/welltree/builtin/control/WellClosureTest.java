package welltree.builtin.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static welltree.builtin.fixtures.TinyFlood.CONNECT;
import static welltree.builtin.fixtures.TinyFlood.FLOOD;
import static welltree.builtin.fixtures.TinyFlood.FOUR_WELLS;
import static welltree.builtin.fixtures.TinyFlood.MONTHS;
import static welltree.builtin.fixtures.TinyFlood.PRODUCE;
import static welltree.builtin.fixtures.TinyFlood.YEAR;
import static welltree.builtin.fixtures.TinyFlood.assumeRecentFlow;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.bridge.model.Reservoir;
import welltree.builtin.fixtures.TestSchedules;
import welltree.builtin.fixtures.TinyFlood;
import welltree.engine.simulation.Scenario;
import welltree.engine.units.Units;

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

  /** Flow has no +CON, so it is told what to shut. */
  @ParameterizedTest
  @CsvSource({"30*50 30*400 30*200, 2 3", "30*50 30*200 30*400, 3 3"})
  void plusConAlsoClosesAllBelowTheWorstCompletion(String layers, String closed) throws Exception {
    String schedule = FLOOD + YEAR + MONTHS + "%sTSTEP|30 /|%s" + YEAR;
    flood
        .grid("PERMX|" + layers + " /|PERMY|" + layers + " /|")
        .assertAgreesWithFlow(
            schedule.formatted("WECON|P1 2* 0.05 2* +CON /|/|", "WECON|P1 /|/|"),
            schedule.formatted("", "WELOPEN|P1 SHUT 3* " + closed + " /|/|"));
  }

  @Test
  void theScheduleOpensACompletionThatAWorkoverClosed() throws Exception {
    String schedule = FLOOD + YEAR + MONTHS + "%sTSTEP|30 /|%s" + MONTHS + CONNECT + YEAR;
    flood.assertAgreesWithFlow(
        schedule.formatted("WECON|P1 2* 0.05 2* CON /|/|", "WECON|P1 /|/|"),
        schedule.formatted("", "WELOPEN|P1 SHUT 0 0 3 /|/|"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2* 0.45 2* WELL", "130"})
  void theBlackOilKernelClosesAWellWithinAReportOfFlow(String limits) throws Exception {
    Reservoir reservoir =
        flood.withGas().read(FLOOD + "WECON|P1 " + limits + " /|/|" + YEAR + YEAR + YEAR);
    Scenario scenario = TestSchedules.asInDeck(reservoir, 0);
    assertThat(TinyFlood.builtin(reservoir, scenario).atHorizon().producerSeconds() / Units.DAY)
        .isCloseTo(
            flood.flow(reservoir, scenario).atHorizon().producerSeconds() / Units.DAY,
            within(30.1));
  }

  /**
   * The injector raises the pressure around the producer by 2 bar within two days, but not within
   * one.
   */
  @ParameterizedTest
  @ValueSource(strings = {"200.3", "202"})
  void aWellThatHasNotBegunToFlowAfterTheFirstDayIsShut(String bhp) throws Exception {
    flood.assertAgreesWithFlow(FLOOD + "WELTARG|P1 BHP " + bhp + " /|/|" + MONTHS);
  }

  @Test
  void aProducerWhosePressureOnlyCreepsToItsLimitStaysOpen() throws Exception {
    flood
        .withGas()
        .assertAgreesWithFlow(
            FLOOD + MONTHS + "WELOPEN|I1 SHUT /|/|TSTEP|60 /|WELOPEN|I1 OPEN /|/|" + MONTHS);
  }
}
