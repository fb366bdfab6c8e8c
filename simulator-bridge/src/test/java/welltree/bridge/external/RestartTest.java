package welltree.bridge.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static welltree.bridge.fixtures.Scenarios.afterHistory;
import static welltree.bridge.fixtures.Scenarios.injector;
import static welltree.bridge.fixtures.Scenarios.producer;
import static welltree.bridge.fixtures.Scenarios.replacing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.FrozenDeck;
import welltree.bridge.fixtures.Decks;
import welltree.bridge.fixtures.Flow;
import welltree.bridge.fixtures.Scenarios;
import welltree.bridge.model.Reservoir;
import welltree.bridge.summary.FieldTotal;
import welltree.bridge.summary.Summary;
import welltree.bridge.wells.DeckWell;
import welltree.bridge.writer.DeckExport;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Production.Totals;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.ScheduledWell;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.units.Units;

/** A run of 100 days is restarted at day 50, and compared with a run that was never broken. */
class RestartTest {
  private static final String LATER = "WCONPROD|P OPEN LRAT 3* 130 1* 50 /|/|TSTEP|25*2 /";
  private static final String INFILL =
      "WELSPECS|NEW G 2 2 1* OIL /|/|COMPDAT|NEW 2* 1 2 OPEN 2* 0.2 /|/|WCONPROD|NEW OPEN LRAT 3* 70 1* 50 /|/|";

  private static final Scenario TEN_DAYS_AS_IN_DECK =
      new Scenario(
          new Schedule(
              Schedule.Start.INITIAL_STATE,
              10 * Units.DAY,
              1,
              10 * Units.DAY,
              Schedule.Operations.DECK,
              null),
          List.of(),
          List.of());

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UNIFIN|UNIFOUT, true",
    "UNIFIN|UNIFOUT|FIELD, false",
    "FMTIN|FMTOUT, true",
    "UNIFIN|UNIFOUT|FMTIN|FMTOUT, false",
    "MULTIN, false"
  })
  void aForecastStartsAtTheRestartAlsoWhenFrozenOrExported(String files, boolean skipRest)
      throws Exception {
    boolean field = files.contains("FIELD");
    Deck deck = Deck.read(restarted(files, skipRest));
    Reservoir frozen = Reservoir.read(FrozenDeck.write(deck, folder.resolve("frozen")));
    Files.move(folder.resolve("first run"), folder.resolve("gone"));
    double rate = field ? Units.BARREL : 1;
    DeckWell kept = frozen.well("P").orElseThrow();
    ScheduledWell producer = Scenarios.asInDeck(kept, frozen.units());
    Scenario scenario =
        replacing(
            50, 2, producer, Scenarios.asInDeck(frozen.well("I").orElseThrow(), frozen.units()));

    Totals forecast = simulate(frozen, scenario);

    assertThat(producer.targets().get(0).rate())
        .isCloseTo(130 * rate / Units.DAY, withinPercentage(1e-6));
    assertThat(forecast.producerSeconds()).isEqualTo(50 * Units.DAY);
    assertSame(forecast, between(50, 50, folder.resolve("gone/SMALL.DATA")));
    Path exported = DeckExport.write(frozen, scenario, folder.resolve("export"));
    Files.move(folder.resolve("frozen"), folder.resolve("gone too"));
    Totals end = between(0, 100, Flow.run(exported, folder.resolve("exported run")));
    assertSame(end, between(0, 100, folder.resolve("gone/SMALL.DATA")));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anInfillWellAfterARestartedHistoryFlowsAsInAnUnbrokenRun(boolean skipRest) throws Exception {
    Reservoir reservoir = Reservoir.read(restarted("UNIFIN|UNIFOUT", skipRest));
    Path unbroken = whole("UNIFOUT").with("later", INFILL + "TSTEP|10*2 /").writeTo(folder);

    Totals forecast = simulate(reservoir, afterHistory(20, 2, producer("NEW", 2, 2, 70)));

    assertSame(forecast, between(100, 20, Flow.run(unbroken, folder.resolve("unbroken"))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UNIFIN|UNIFOUT", "UNIFIN|UNIFOUT|FIELD"})
  void eachWellsVolumesCountFromTheRestart(String files) throws Exception {
    Reservoir reservoir = Reservoir.read(restarted(files, true));

    double unit = reservoir.units().liquidVolume();

    Production production = production(reservoir, TEN_DAYS_AS_IN_DECK);

    Production.WellTotals produced = production.wells().get("P");
    assertThat(produced.oil()).isCloseTo(production.atHorizon().oil(), within(0.01));
    assertThat(produced.oil() + produced.water())
        .isCloseTo(130 * 10 * unit, withinPercentage(0.01));
    assertThat(production.wells().get("I").injected())
        .isCloseTo(100 * 10 * unit, withinPercentage(0.01));
  }

  @Test
  void gasCountsFromTheRestart() throws Exception {
    Decks gas =
        Decks.small()
            .replace("WATER|START", "WATER|GAS|START")
            .replace("UNIFOUT", "UNIFIN|UNIFOUT")
            .replace("SWOF", "PVDG|50 0.02 0.015|500 0.002 0.03 /|SGOF|0 0 1 0|0.6 1 0 0 /|SWOF")
            .replace("2500 0 /", "2500 0 2008 0 /")
            .replace("'I' 'WATER' 'OPEN' 'RATE' 100", "'I' 'GAS' 'OPEN' 'RATE' 9000")
            .with("schedule", "RPTRST|BASIC=2 /")
            .with("later", "TSTEP|10 /");
    Flow.run(gas.writeTo(folder), folder);
    Path next =
        Decks.write(
            folder.resolve("NEXT.DATA"),
            gas.text()
                .replaceFirst("EQUIL\n.*", "RESTART|SMALL 2 /")
                .replace("SCHEDULE", "SCHEDULE|SKIPREST"));

    Production production = production(Reservoir.read(next), TEN_DAYS_AS_IN_DECK);

    assertThat(production.atHorizon().gasInjected()).isCloseTo(9000 * 10, withinPercentage(0.01));
    assertThat(production.wells().get("I").gasInjected())
        .isCloseTo(9000 * 10, withinPercentage(0.01));
    assertThat(production.wells().get("P").gas())
        .isPositive()
        .isCloseTo(production.atHorizon().gas(), withinPercentage(0.01));
  }

  @Test
  void wellsOfTheRestartThatAStudyLeavesOutAreShut() throws Exception {
    Reservoir reservoir = Reservoir.read(restarted("UNIFIN|UNIFOUT", true));

    Totals forecast = simulate(reservoir, replacing(10, 5, producer("NEW", 3, 2, 20)));

    assertThat(forecast.oil() + forecast.water()).isCloseTo(20 * 10, withinPercentage(0.01));
    assertThat(forecast.injected()).isCloseTo(0, within(0.01));
  }

  @Test
  void whatARestartCannotDoIsRefused() throws Exception {
    Path deck = restarted("UNIFIN|UNIFOUT", false);
    String text = Files.readString(deck);

    assertThatThrownBy(() -> Reservoir.read(deck).check(replacing(9, 9, injector("I", 2, 2, 9))))
        .hasMessageContaining("well I was drilled during the history");
    Map.of(
            text.replace("' 2 /", "' 99 /"), "no report step 99",
            text.replace("UNIFIN", ""), "SMALL.X0002' does not exist",
            text.replace("UNIFIN", "UNIFIN|FIELD"), "its units are not the deck's",
            text.replace("SCHEDULE", "SCHEDULE|SKIPREST").replace("25*2", "25"), "ends before")
        .forEach(
            (changed, cause) ->
                assertThatThrownBy(() -> Reservoir.read(Decks.write(deck, changed)))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(cause));
  }

  /** The producer is next to the injector, so that it has made water before the restart. */
  private static Decks whole(String files) {
    return Decks.small()
        .replace("UNIFOUT", files)
        .replace("'G' 4 3", "'G' 2 1")
        .replace("2 4 1 2 /", "3 4 1 3 /")
        .replace("2500 0 /", "2012 0 /")
        .with("summary", "FOPT|FWPT|FWIT")
        .with("schedule", "RPTRST|BASIC=2 /")
        .with("later", LATER);
  }

  /** Without SKIPREST, only the restart file tells of the wells. */
  private Path restarted(String files, boolean skipRest) throws Exception {
    Path first = folder.resolve("first run");
    Flow.run(whole(files).writeTo(first), first);
    String text = whole(files).text().replaceFirst("EQUIL\n.*", "RESTART|'../first run/SMALL' 2 /");
    return Decks.write(
        folder.resolve("deck/NEXT.DATA"),
        skipRest
            ? text.replace("SCHEDULE", "SCHEDULE|SKIPREST")
            : text.replaceFirst("(?s)SCHEDULE.*", "SCHEDULE|" + LATER + "|"));
  }

  private Totals simulate(Reservoir reservoir, Scenario scenario) throws Exception {
    return production(reservoir, scenario).atHorizon();
  }

  private Production production(Reservoir reservoir, Scenario scenario) throws Exception {
    return ExternalSimulator.of(
            SimulatorSpec.of(SimulatorSpec.Kind.FLOW), reservoir, folder.resolve("work"))
        .simulate(scenario)
        .production();
  }

  private static Totals between(double firstDay, double days, Path run) throws IOException {
    return Summary.read(run, List.of(FieldTotal.FOPT, FieldTotal.FWPT, FieldTotal.FWIT), List.of())
        .production(
            replacing(days, days, producer("P", 1, 1, 1)).schedule(),
            firstDay * Units.DAY,
            List.of())
        .atHorizon();
  }

  /** A restart file is in single precision, and a restarted run takes time steps of its own. */
  private static void assertSame(Totals actual, Totals expected) {
    assertThat(actual.oil()).isPositive().isCloseTo(expected.oil(), withinPercentage(0.2));
    assertThat(actual.water()).isPositive().isCloseTo(expected.water(), withinPercentage(0.2));
    assertThat(actual.injected()).isCloseTo(expected.injected(), withinPercentage(0.2));
  }
}
