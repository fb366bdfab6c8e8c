package welltree.bridge.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static welltree.bridge.fixtures.Scenarios.afterHistory;
import static welltree.bridge.fixtures.Scenarios.injector;
import static welltree.bridge.fixtures.Scenarios.producer;
import static welltree.bridge.fixtures.Scenarios.replacing;
import static welltree.bridge.fixtures.Scenarios.shutAt;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.bridge.deck.Deck;
import welltree.bridge.fixtures.Decks;
import welltree.bridge.fixtures.Flow;
import welltree.bridge.fixtures.Scenarios;
import welltree.bridge.model.Reservoir;
import welltree.bridge.summary.FieldTotal;
import welltree.bridge.summary.Summary;
import welltree.bridge.wells.DeckWell;
import welltree.bridge.writer.DeckExport;
import welltree.engine.design.Design;
import welltree.engine.economics.Economics;
import welltree.engine.field.Column;
import welltree.engine.field.Role;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Production.Totals;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.ScheduledWell;
import welltree.engine.simulation.ScheduledWell.Target;
import welltree.engine.simulation.SimulationException;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.units.Units;
import welltree.testsupport.Prerequisites;

/** Wells that meet their rate targets give volumes that can be worked out by hand. */
class FlowTest {
  @TempDir Path folder;

  @BeforeEach
  void requireFlow() {
    Prerequisites.flow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UNIFOUT", "", "FMTOUT", "UNIFOUT|FMTOUT"})
  void wellsFollowTheirTargetsInEveryFormOfSummary(String output) throws Exception {
    Scenario scenario =
        replacing(
            100, 30, shutAt(0.9, producer("NEW", 3, 2, 80, 0, 40)), injector("I", 1, 2, 60, 0, 30));

    Production production =
        simulate(Decks.small().replace("UNIFOUT", output).readIn(folder), scenario);

    assertThat(production.steps()).hasSize(6);
    assertThat(liquid(production.atHorizon())).isCloseTo(120 * 100 / 3.0, withinPercentage(0.01));
    assertThat(production.atHorizon().injected()).isCloseTo(90 * 100 / 3.0, withinPercentage(0.01));
    assertThat(producerDays(production.atHorizon()))
        .isCloseTo(2 * 100 / 3.0, withinPercentage(1e-6));
  }

  @Test
  void producerShutOnWaterCutStaysShutThroughNewTargets() throws Exception {
    Scenario scenario =
        replacing(
            800,
            50,
            shutAt(0.1, producer("P", 2, 1, 300, 0, 200, 100)),
            shutAt(0.1, producer("Q", 1, 2, 50, 50, 50, 50)),
            injector("I", 1, 1, 350, 0, 0, 0));

    List<Totals> steps = simulate(Decks.small().readIn(folder), scenario).steps();

    assertThat(liquid(steps.get(15))).isEqualTo(liquid(steps.get(3))).isBetween(1.0, 300 * 199.0);
  }

  @Test
  void producerShutAfterAPauseStaysShut() throws Exception {
    Scenario scenario =
        replacing(
            800,
            50,
            shutAt(0.1, producer("P", 2, 1, 1, 0, 300, 200)),
            injector("I", 1, 1, 1, 0, 300, 0));

    List<Totals> steps = simulate(Decks.small().readIn(folder), scenario).steps();

    assertThat(liquid(steps.get(15)))
        .isEqualTo(liquid(steps.get(11)))
        .isBetween(1000.0, 300 * 199.0);
    // It made 200 m³ in its first 200 days, and 300 m³ a day from the pause until it was shut.
    assertThat(producerDays(steps.get(15)))
        .isCloseTo(200 + (liquid(steps.get(15)) - 200) / 300, withinPercentage(0.01));
  }

  @Test
  void aForecastCountsFromTheEndOfAHistoryWhoseOtherWellsGoOn() throws Exception {
    Decks deck =
        Decks.small()
            .with("runspec", "UDQDIMS|50 25 0 50 50 0 0 50 0 20 /")
            .with("summary", "FU_HALF")
            .with("schedule", "WTEST|P 1 E /|/|UDQ|DEFINE FU_HALF FOPR / 2 /|/")
            .with("later", "WCONHIST|P OPEN ORAT 90 /|/|DATES|1 MAR 2020 '06:30:00' /|/");

    Totals end =
        simulate(
                deck.readIn(folder),
                afterHistory(20, 10, producer("P", 4, 3, 30), producer("INFILL", 1, 3, 45)))
            .atHorizon();

    assertThat(liquid(end)).isCloseTo(75 * 20, withinPercentage(0.01));
    assertThat(end.injected()).isCloseTo(100 * 20, withinPercentage(0.01));
  }

  @Test
  void aProducerOfTheHistoryCountsThoughTheScenarioDoesNotNameIt() throws Exception {
    Scenario infill = afterHistory(20, 10, producer("INFILL", 1, 3, 0, 45));

    Totals end = simulate(Decks.small().readIn(folder), infill).atHorizon();

    assertThat(producerDays(end)).isEqualTo(20 + 10);
  }

  @Test
  void aWellTestOfTheHistoryDoesNotReopenAShutProducer() throws Exception {
    Reservoir reservoir =
        Decks.small()
            .replace("'G' 4 3", "'G' 2 1")
            .with("schedule", "WTEST|P 1 E /|/")
            .readIn(folder);
    Scenario scenario =
        afterHistory(
            400,
            50,
            shutAt(0.1, producer("P", 2, 1, 300, 300)),
            injector("I", 1, 1, 300, 0),
            producer("DRAIN", 4, 3, 20, 20));

    List<Totals> steps = simulate(reservoir, scenario).steps();

    assertThat(liquid(steps.get(7)) - liquid(steps.get(2)))
        .isCloseTo(20 * 250, withinPercentage(0.1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "COMPDAT|P 3 3 2 2 OPEN 1* 1* 0.1 900 2 1* X /|P 2 3 2 2 OPEN 1 4.5 0.1 /|/|WPIMULT|P 0.5 4 3 1 /|/",
        "WELSEGS|P 1950 0 1* INC HF- /|2 2 1 1 55 55 0.1 1E-4 /|3 3 1 2 10 10 0.1 1E-4 /|/|COMPSEGS|P /|4 3 1 1 50 60 /|4 3 2 1 60 70 /|/|WSEGVALV|P 2 0.8 1E-4 /|/"
      })
  void aDeviatedOrSegmentedWellFlowsAsInTheDeckItself(String completion) throws Exception {
    Reservoir reservoir =
        Decks.small()
            .with("runspec", "WSEGDIMS|1 5 1 /")
            .with("summary", "FOPT|FWPT|FWIT")
            .with("schedule", completion + "|WCONPROD|P OPEN BHP 5* 190 /|/|WTEST|P 1 P /|/")
            .readIn(folder);
    ScheduledWell onPressure =
        Scenarios.plainWell(
            "P",
            Role.PRODUCER,
            new Column(4, 3),
            Scenarios.BOTH_LAYERS,
            List.of(new Target(null, 190e5)),
            null);
    Scenario scenario = replacing(50, 25, onPressure, injector("I", 1, 1, 100));

    Production ours = simulate(reservoir, scenario);

    Production itself = runAsItIs(reservoir.deck().file(), scenario);
    assertThat(ours.steps().get(0).oil())
        .isCloseTo(itself.steps().get(0).oil(), withinPercentage(0.02));
  }

  @Test
  void anExportOfAnUntidyDeckRunsAsItIsAndGivesTheSameResult() throws Exception {
    Decks.write(
        folder.resolve("my rock/ntg.data"),
        "\uFEFFntg -- net\r| 12*1.0D+0,\t12*0.5 /\r|SKIP|junk|ENDSKIP");
    Reservoir reservoir =
        Decks.small()
            .with("grid", "INCLUDE|'..\\my rock\\ntg.data' /")
            .replace("PROPS|", "PROPS ====|")
            .readIn(folder.resolve("deck"));
    Scenario scenario = replacing(60, 30, producer("NEW", 2, 2, 5000));

    Production exported =
        runAsItIs(DeckExport.write(reservoir, scenario, folder.resolve("export")), scenario);

    assertThat(exported.atHorizon().oil())
        .isPositive()
        .isCloseTo(simulate(reservoir, scenario).atHorizon().oil(), withinPercentage(0.01));
  }

  @Test
  void theSmallStudyHasItsRecordedNpv() throws Exception {
    Reservoir reservoir = Reservoir.read(Prerequisites.deck("spe1_2p/SPE1CASE2_2P.DATA"));
    List<ScheduledWell> wells = new ArrayList<>();
    for (DeckWell well : reservoir.wells()) {
      boolean injects = well.name().equals("INJ");
      Target target =
          new Target(30_000 * Units.BARREL / Units.DAY, (injects ? 9000 : 1000) * Units.PSI);
      wells.add(
          Scenarios.plainWell(
              well.name(),
              injects ? Role.INJECTOR : Role.PRODUCER,
              well.column(),
              well.bore(),
              Collections.nCopies(4, target),
              injects ? null : 0.9));
    }

    Production production =
        simulate(reservoir, replacing(3600, 90, wells.toArray(ScheduledWell[]::new)));

    assertThat(
            Economics.ofFluids(50 / Units.BARREL, 0, 6 / Units.BARREL, 3 / Units.BARREL, 0.1)
                .npv(new Design(List.of()), Map.of(), production))
        .isCloseTo(938.4e6, withinPercentage(0.3));
  }

  @Test
  void aBlackOilDeckWithSegmentedWellsProducesGas() throws Exception {
    Reservoir reservoir =
        Reservoir.read(
            Prerequisites.deck("opm_model2/0A4_GRCTRL_LRAT_LRAT_GGR_BASE_MODEL2_MSW_ALL.DATA"));

    Totals end =
        simulate(
                reservoir,
                replacing(
                    2,
                    1,
                    reservoir.wells().stream()
                        .map(
                            well ->
                                Scenarios.onRate(
                                    well, 900, well.name().startsWith("INJ") ? 450 : 50))
                        .toArray(ScheduledWell[]::new)))
            .atHorizon();

    // Three producers, each at 900 m³/day, and the deck's dissolved gas.
    assertThat(liquid(end)).isCloseTo(3 * 900 * 2, withinPercentage(0.1));
    assertThat(end.gas() / end.oil()).isBetween(100.0, 123.0);
    assertThat(producerDays(end)).isEqualTo(3 * 2);
  }

  private Production simulate(Reservoir reservoir, Scenario scenario)
      throws SimulationException, InterruptedException {
    return ExternalSimulator.of(
            SimulatorSpec.of(SimulatorSpec.Kind.FLOW), reservoir, folder.resolve("work folder"))
        .simulate(scenario)
        .production();
  }

  private Production runAsItIs(Path deck, Scenario scenario) throws Exception {
    return Summary.read(
            Flow.run(deck, folder.resolve("flow")), FieldTotal.of(Deck.read(deck)), List.of())
        .production(scenario.schedule(), 0, List.of());
  }

  private static double liquid(Totals totals) {
    return totals.oil() + totals.water();
  }

  private static double producerDays(Totals totals) {
    return totals.producerSeconds() / Units.DAY;
  }
}
