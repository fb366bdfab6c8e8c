package welltree.builtin.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static welltree.builtin.fixtures.TestSchedules.afterWells;
import static welltree.builtin.fixtures.TestSchedules.asInDeck;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import welltree.bridge.model.Reservoir;
import welltree.bridge.writer.DeckExport;
import welltree.builtin.fixtures.TestDeck;
import welltree.builtin.fixtures.TestWells;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.Simulator;
import welltree.engine.units.Units;

/** A deck's own schedule, where the right answer needs no other simulator. */
class DeckOperationsTest {
  private static final String INJECT = "WCONINJE|I1 WATER OPEN RATE 200 1* 300 /|/|";
  private static final String FLOOD = INJECT + "WCONPROD|'P*' OPEN BHP 5* 185 /|/|";

  @TempDir Path folder;

  private final TestDeck deck = new TestDeck(12, 10, 4);

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "ACTIONW|A P1 WWCT > 0.5 /|WELOPEN|P1 SHUT /|/|ENDACTIO; ACTIONW in the SCHEDULE section",
        "WCONPROD|P1 OPEN ORAT FUCAP /|/; WCONPROD with FUCAP, which no UDQ defines",
        "WCONINJE|I1 OIL OPEN RATE 10 /|/; WCONINJE with OIL in item 2",
        "WECON|P1 2* 0.9 2* PLUG /|/; WECON with PLUG in item 7",
        "GCONPROD|A ORAT 100 3* WELL /|/; GCONPROD with WELL in item 7",
        "WELOPEN|P1 AUTO /|/; WELOPEN with AUTO in item 2",
        "GECON|A 10 5* YES /|/; GECON with YES in item 8",
        "WELDRAW|P1 10 /|/; WELDRAW in the SCHEDULE section"
      })
  void whatIsNotModelledIsRefusedTogetherWithTheReservoirs(String keywords, String named) {
    Reservoir reservoir =
        deck.runspec("NOGRAV\n").schedule(afterWells(FLOOD + keywords)).in(folder);

    assertThatThrownBy(() -> BuiltinSimulator.check(reservoir, asInDeck(reservoir, 0)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("NOGRAV", named, "CASE.DATA:", "simulator.kind: flow");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "WCONPROD|P1 OPEN THP 6* 20 3 /|/; no VFPPROD before it has the number 3",
        "GCONPROD|C ORAT 100 /|/; no group C",
        "GRUPTREE|A B /|B A /|/; would lie within itself",
        "WCONINJE|I1 GAS OPEN RATE 10 /|/; the deck has no GAS",
        "WCONPROD|P1 OPEN BHP 5* 180 /|/|TSTEP|9 /|COMPDAT|P1 2* 1 1 OPEN 2 /|/; COMPDAT item 7",
        "WEFAC|P1 1.5 /|/; from 0 to 1",
        "GEFAC|A -1 /|/; from 0 to 1",
        "VFPPROD|1 2000 LIQ WCT GOR /|1 2 /|10 20 /|0 /|0 /|0 /|1 1 1 1 100 110 /; lacks pressures"
      })
  void aWrongScheduleIsRefusedWithItsCause(String keywords, String cause) {
    Reservoir reservoir = deck.schedule(afterWells(keywords)).in(folder);

    assertThatThrownBy(() -> BuiltinSimulator.check(reservoir, asInDeck(reservoir, 0)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("CASE.DATA:", cause);
  }

  @Test
  void aGroupsLimitIsSharedByGuideRatesAmongTheWellsThatCanTakeIt() throws Exception {
    String controls =
        "WCONPROD|P1 OPEN GRUP 3* 10 1* 50 /|P2 OPEN GRUP 5* 50 /|P3 OPEN GRUP 5* 50 /|/|"
            + "WGRUPCON|P1 YES 5 LIQ /|P2 YES 1 LIQ /|P3 YES 3 LIQ /|/|GCONPROD|FIELD LRAT 3* 170 /|/|";

    Production production = simulate(INJECT + controls + "TSTEP|99 /");

    assertThat(Stream.of("P1", "P2", "P3").mapToDouble(well -> liquid(production, well)).toArray())
        .containsExactly(new double[] {1000, 4000, 12_000}, within(20.0));
  }

  @Test
  void totalsAreInterpolatedBetweenTheDecksOwnDates() throws Exception {
    Production production = simulate(FLOOD + "TSTEP|150 /|WEFAC|I1 0.5 /|/|TSTEP|149 /");

    assertThat(production.steps().stream().mapToDouble(Production.Totals::injected).toArray())
        .containsExactly(new double[] {20_000, 35_000, 45_000}, within(1e-6));
  }

  @Test
  void aWellThatLostItsLastConnectionStaysShutUntilItIsOpened() throws Exception {
    String reconnected =
        FLOOD + "WELOPEN|I1 SHUT 0 0 0 /|/|TSTEP|10 /|WELOPEN|I1 OPEN 0 0 0 /|/|TSTEP|10 /|";

    Production production = simulate(reconnected + "WELOPEN|I1 OPEN /|/|TSTEP|9 /");

    assertThat(production.atHorizon().injected()).isCloseTo(2000, within(1e-6));
  }

  @Test
  void aHistoryIsSimulatedOnceAndLeavesNoTraceOfOtherPlans() throws Exception {
    Reservoir reservoir = deck.schedule(afterWells(FLOOD + "TSTEP|24*30 /")).in(folder);
    Scenario first = asInDeck(reservoir, 360, TestWells.producer(7, 8, 4, 150, 40));
    Scenario second = asInDeck(reservoir, 360, TestWells.producer(3, 8, 4, 150, 90));
    PreparedDeck prepared = new PreparedDeck(reservoir);
    SharedHistory history = new SharedHistory(prepared.buildInitialState());
    Simulator used = BuiltinSimulator.of(reservoir);
    used.simulate(first);

    assertThat(history.endOf(prepared.schedule().read(first).history().orElseThrow(), () -> {}))
        .isSameAs(
            history.endOf(prepared.schedule().read(second).history().orElseThrow(), () -> {}));
    assertThat(used.simulate(second)).isEqualTo(BuiltinSimulator.of(reservoir).simulate(second));
  }

  @Test
  void keywordsAfterAHistorysLastDateHoldInTheForecast() throws Exception {
    Reservoir reservoir =
        deck.schedule(afterWells(FLOOD + "TSTEP|30 /|WELTARG|I1 WRAT 50 /|/|END")).in(folder);
    Schedule forecast =
        new Schedule(
            Schedule.Start.END_OF_HISTORY,
            100 * Units.DAY,
            1,
            50 * Units.DAY,
            Schedule.Operations.STUDY,
            null);

    Production production =
        BuiltinSimulator.of(reservoir)
            .simulate(new Scenario(forecast, List.of(), List.of()))
            .production();

    assertThat(production.atHorizon().injected()).isCloseTo(50 * 100, within(1e-6));
  }

  @ParameterizedTest
  @EnumSource(Schedule.Operations.class)
  void anExportGivesEachWellWhatItsPlanDid(Schedule.Operations operations) throws Exception {
    Reservoir reservoir = deck.schedule(afterWells(FLOOD + "TSTEP|29*30 29 /")).in(folder);
    Scenario plan =
        new Scenario(
            new Schedule(
                Schedule.Start.INITIAL_STATE,
                900 * Units.DAY,
                3,
                100 * Units.DAY,
                operations,
                null),
            List.of(
                TestWells.injector(3, 3, 4, 300, 300, 100, 300),
                TestWells.shutAbove(0.3, TestWells.producer(4, 3, 4, 100, 200, 150, 250)),
                TestWells.shutAbove(0.9, TestWells.producer(9, 9, 4, 100, 80, 0, 120))),
            List.of());
    Production planned = BuiltinSimulator.of(reservoir).simulate(plan).production();

    Reservoir exported =
        Reservoir.read(DeckExport.write(reservoir, plan, folder.resolve("export")));
    Production again = BuiltinSimulator.of(exported).simulate(asInDeck(exported, 0)).production();

    assertThat(exported.deck().has("ACTIONX")).isTrue();
    assertThat(liquid(planned, "P4_3"))
        .as("shut in the first control step")
        .isBetween(1.0, 200 * 299.0);
    assertThat(again.wells().keySet()).isEqualTo(planned.wells().keySet());
    assertThat(planned.wells().keySet())
        .allSatisfy(
            well -> assertThat(liquid(again, well)).isCloseTo(liquid(planned, well), within(0.01)));
  }

  @Test
  void aGroupsGuideRateWithoutAPhaseIsNone() throws Exception {
    String controls =
        "WCONPROD|P1 OPEN GRUP 5* 50 /|P3 OPEN GRUP 5* 50 /|/|WGRUPCON|P1 YES 1 LIQ /|P3 YES 3 LIQ /|/|"
            + "GCONPROD|FIELD LRAT 3* 160 /|A FLD 6* 900 /|B FLD 6* 100 /|/|";

    Production production = simulate(INJECT + controls + "TSTEP|99 /");

    assertThat(liquid(production, "P1")).isCloseTo(4000, within(20.0));
  }

  private Production simulate(String keywords) throws Exception {
    Reservoir reservoir = deck.schedule(afterWells(keywords)).in(folder);
    return BuiltinSimulator.of(reservoir).simulate(asInDeck(reservoir, 0)).production();
  }

  private static double liquid(Production production, String well) {
    Production.WellTotals totals = production.wells().get(well);
    return totals.oil() + totals.water();
  }
}
