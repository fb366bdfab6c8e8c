package welltree.builtin.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static welltree.builtin.fixtures.TestWells.OPEN;
import static welltree.builtin.fixtures.TestWells.PRICES;
import static welltree.builtin.fixtures.TestWells.injector;
import static welltree.builtin.fixtures.TestWells.producer;
import static welltree.builtin.fixtures.TestWells.scenario;
import static welltree.builtin.fixtures.TestWells.shutAbove;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.bridge.external.ExternalSimulator;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.DeckWell;
import welltree.builtin.fixtures.TestDeck;
import welltree.engine.design.Design;
import welltree.engine.field.ControlMode;
import welltree.engine.field.RateLimits;
import welltree.engine.field.Role;
import welltree.engine.simulation.Forecast;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.ScheduledWell;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.units.Units;
import welltree.testsupport.Prerequisites;

/** Each piece of physics on a small deck where it matters, with Flow as the reference. */
class AgainstFlowTest {
  private static final String TWO_REGIONS = "TABDIMS\n 2 2 /\nEQLDIMS\n 2 /\n";

  @TempDir Path folder;

  private final TestDeck deck = new TestDeck(12, 10, 4);
  private double producerDaysOff = 60;

  @BeforeEach
  void requireFlow() {
    Prerequisites.flow();
  }

  @Test
  void floodsAcrossAFault() throws Exception {
    assertAgrees(deck.faulted(), flood());
  }

  @Test
  void gravitySlumpsWaterUnderOil() throws Exception {
    deck.uniform(0.2, 1500);
    assertAgrees(
        deck, scenario(3600, 30, injector(1, 1, 1, 300, 120), producer(12, 10, 1, 195, OPEN)));
  }

  @Test
  void capillarityShapesTheTransitionZoneAndTheFlood() throws Exception {
    deck.faulted()
        .saturationTables("SWOF\n" + TestDeck.swof(2.5))
        .solution("EQUIL\n 2070 205 2060 0.05 4* 0 /\n");
    assertAgrees(deck, flood());
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-4", "1*"})
  void contactInsideALayerFollowsTheAccuracyItem(String accuracy) throws Exception {
    deck.solution("EQUIL\n 2000 200 2011 0 4* " + accuracy + " /\n");
    assertAgrees(
        deck, scenario(1800, 30, injector(1, 1, 4, 300, 30), producer(12, 10, 2, 190, OPEN)));
  }

  @Test
  void regionsHaveTheirOwnTablesFluidsAndContacts() throws Exception {
    IntToDoubleFunction side = cell -> cell % 12 < 6 ? 1 : 2;
    deck.runspec(TWO_REGIONS)
        .fluids(
            """
            DENSITY
             820 1020 1 /
             870 1020 1 /
            PVTW
             200 1.02 4e-5 0.5 0 /
            /
            PVDO
             50 1.20 2.0
             150 1* 2.3
             400 1.14 3.0 /
             50 1.12 5.0
             400 1.08 6.5 /
            ROCK
             200 5e-5 /
             200 5e-5 /
            """)
        .saturationTables(
            "SWOF\n"
                + TestDeck.swof(0.4)
                + "0.1 0 1 1\n 0.5 0.3 0.1 1*\n 0.7 0.6 0 0.1\n 1 1 0 0 /\n")
        .regions(
            deck.array("SATNUM", cell -> 1 + cell / 120 % 2)
                + deck.array("PVTNUM", side)
                + deck.array("EQLNUM", side))
        .solution("EQUIL\n 2000 200 2060 0 4* 0 /\n 2000 206 2030 0 4* 0 /\n");
    assertAgrees(deck, flood());
  }

  @Test
  void separateWaterAndOilTablesWithAGivenInitialState() throws Exception {
    deck.saturationTables(
            """
            SWFN
             0.15 0 0.6
             0.35 0.04 0.2
             0.6 0.25 0.1
             1 0.9 0 /
            SOF2
             0 0
             0.22 0
             0.5 0.2
             0.85 0.95 /
            """)
        .solution(
            deck.array("PRESSURE", cell -> 190 + cell % 12 * 2)
                + deck.array("SWAT", cell -> cell < 120 ? 0.5 : 0.2));
    assertAgrees(deck, flood());
  }

  @Test
  void defaultsOfWaterDensitiesAndTheEndsOfATable() throws Exception {
    deck.fluids(
            "DENSITY\n 2* 1 /\nPVTW\n 200 /\nPVCDO\n 200 1.15 1.2e-4 2.5 0 /\nROCK\n 200 5e-5 /\n")
        .saturationTables("SWOF\n 0.2 0 1* 1*\n 0.4 0.05 0.4 0\n 0.8 0.5 0 0\n 1 3* /\n");

    assertAgrees(deck, flood());
  }

  @Test
  void aNumericalAquiferDrivesTheOil() throws Exception {
    deck.runspec("AQUDIMS\n 2 50 /\n")
        .grid(
            "AQUNUM\n 1 1 1 1 1e4 500 0.3 400 2010 201 /\n 1 1 1 2 1e6 5000 0.3 400 2010 201 /\n/\n")
        .grid("AQUCON\n 1 1 1 2 10 1 4 I- /\n/\n");

    assertAgrees(deck, scenario(3600, 30, producer(12, 5, 4, 170, OPEN)));
  }

  @Test
  void depletionMovesFromRateToPressureLimit() throws Exception {
    // Monthly steps would smear the rate's decay, and so delay the day when it counts as none.
    assertAgrees(deck, scenario(3600, 10, producer(6, 5, 4, 60, 4, 4, 30, 30)));
  }

  @Test
  void injectorOnPressureAgainstProducersOnRate() throws Exception {
    assertAgrees(
        deck,
        scenario(
            2400,
            30,
            injector(6, 5, 4, 230, OPEN, OPEN),
            producer(1, 1, 4, 100, 150, 40),
            producer(12, 10, 4, 100, 30, 200)));
  }

  @Test
  void overInjectionReachesThePressureLimit() throws Exception {
    assertAgrees(
        deck,
        scenario(
            1800, 30, injector(1, 1, 4, 280, 400, 0, 400), producer(12, 10, 4, 100, 100, 15, 300)));
  }

  /** The reservoir starts at about 200 bar, and takes months to fall to this injector's limit. */
  @ParameterizedTest
  @ValueSource(doubles = {100, 101})
  void injectorThatCannotFlowAtFirstStaysShutUntilItsTargetChanges(double secondRate)
      throws Exception {
    assertAgrees(
        deck,
        scenario(
            1800,
            90,
            injector(1, 1, 4, 185, 100, secondRate),
            injector(12, 1, 4, 300, 50, 50),
            producer(12, 10, 4, 100, 150, 150)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {200, 201})
  void producerThatCannotFlowAtFirstOpensOnceThePressureAllows(double secondRate) throws Exception {
    assertAgrees(
        deck,
        scenario(
            1800,
            90,
            injector(1, 1, 4, 300, 200, 200),
            producer(12, 1, 4, 100, 50, 50),
            producer(12, 10, 4, 220, 200, secondRate)));
  }

  @Test
  void injectorThatCanFlowWithinTheFirstDaysStaysOpen() throws Exception {
    assertAgrees(
        deck, scenario(1800, 90, injector(10, 8, 4, 198, 100), producer(12, 10, 4, 100, 150)));
  }

  @Test
  void producersShutOnWaterCutOneAfterAnother() throws Exception {
    assertAgrees(
        deck,
        scenario(
            3600,
            30,
            injector(1, 1, 4, 300, 200, 250),
            shutAbove(0.6, producer(6, 4, 4, 180, OPEN, OPEN)),
            shutAbove(0.8, producer(12, 10, 4, 180, OPEN, OPEN))));
  }

  @Test
  void producersCountUntilTheyAreShutAndNotWhileTheyPause() throws Exception {
    Reservoir reservoir = deck.in(folder);
    Scenario scenario =
        scenario(
            1800,
            30,
            injector(1, 1, 4, 400, 200, 100, 100),
            shutAbove(0.5, producer(4, 4, 4, 20, 100, 100, 100)),
            producer(12, 10, 4, 20, 100, 0, 100));

    Production.Totals flow = flow(reservoir, scenario).atHorizon();
    Production.Totals builtin =
        BuiltinSimulator.of(reservoir).simulate(scenario).production().atHorizon();

    for (Production.Totals end : List.of(flow, builtin)) {
      // Each day that a well produces, it makes 100 m³. One pauses for 600 days, the other is shut.
      assertThat(end.producerSeconds() / Units.DAY)
          .isCloseTo((end.oil() + end.water()) / 100, withinPercentage(0.5))
          .isStrictlyBetween(1200.0, 1200.0 + 600);
    }
    assertThat(builtin.producerSeconds()).isCloseTo(flow.producerSeconds(), within(30 * Units.DAY));
  }

  @Test
  void producerThatRanDryFlowsAgainWhenInjectionResumes() throws Exception {
    // A dying rate is reckoned once a pressure span, so its last trickle lasts a span longer:
    // 80 days, of the 4,000 for which the two produce.
    producerDaysOff = 90;
    assertAgrees(
        deck,
        scenario(
            2700,
            10,
            injector(1, 1, 4, 300, 100, 0, 200),
            producer(12, 1, 4, 190, OPEN, OPEN, OPEN),
            producer(12, 10, 4, 170, OPEN, OPEN, OPEN)));
  }

  /** The layers are sealed, so the idle well is the only way from the injector's to the others. */
  @ParameterizedTest
  @ValueSource(strings = {"YES", "NO"})
  void idleWellCarriesCrossflowIfItMay(String crossflow) throws Exception {
    deck.grid(deck.array("MULTZ", cell -> 0))
        .schedule(
            "WELSPECS\n P6_5 G 6 5 1990 OIL 3* "
                + crossflow
                + " /\n/\nCOMPDAT\n P6_5 2* 1 4 OPEN 2* 0.2 1* 2 /\n/\n");
    assertAgrees(
        deck,
        scenario(
            1800,
            30,
            injector(1, 1, 1, 260, OPEN, OPEN),
            shutAbove(0.95, producer(6, 5, 4, 120, 0, 60)),
            producer(12, 10, 4, 170, OPEN, OPEN)));
  }

  @Test
  void horizontalWellWithSkinAndGivenFactors() throws Exception {
    deck.faulted()
        .grid(deck.array("NTG", cell -> 0.5 + cell % 5 * 0.1))
        .schedule(
            """
            WELSPECS
             H G 8 9 1* OIL /
            /
            COMPDAT
             H 8 9 2 2 OPEN 2* 0.2 1* 3 1* X /
             H 9 9 2 2 OPEN 2* 0.2 2000 0 1* X /
             H 10 9 2 2 OPEN 1* 4 0.2 3* X /
             H 10 10 2 2 OPEN 2* 0.2 3* Y /
            /
            """);
    DeckWell given = deck.in(folder).well("H").orElseThrow();
    ScheduledWell horizontal =
        new ScheduledWell(
            "H",
            Role.PRODUCER,
            given.column(),
            given.bore(),
            producer(8, 9, 1, 190, OPEN).targets(),
            null,
            ControlMode.LIQUID,
            RateLimits.NONE,
            null,
            false,
            null,
            null);
    assertAgrees(deck, scenario(1800, 30, injector(1, 1, 4, 215, OPEN), horizontal));
  }

  /** Flow's own yearly steps smear the front, so the reference is its run with monthly reports. */
  @Test
  void yearlyReportsDoNotCoarsenTheFlood() throws Exception {
    Reservoir reservoir = deck.in(folder);
    ScheduledWell[] wells = {injector(1, 1, 4, 300, 250), producer(12, 10, 4, 180, OPEN)};

    Forecast yearly = BuiltinSimulator.of(reservoir).simulate(scenario(3600, 360, wells));

    assertThat(yearly.production().atHorizon().oil())
        .isCloseTo(
            flow(reservoir, scenario(3600, 30, wells)).atHorizon().oil(), withinPercentage(2));
  }

  /** Injection falls on day 1,200, and the producer on pressure stalls within two months. */
  @Test
  void aWellThatStallsProducesUntilItDoes() throws Exception {
    deck.fluids(
            "DENSITY\n 2* 1 /\nPVTW\n 200 /\nPVCDO\n 200 1.15 1.2e-4 2.5 0 /\nROCK\n 200 5e-5 /\n")
        .saturationTables("SWOF\n 0.2 0 1 0\n 0.4 0.05 0.4 0\n 0.8 0.5 0 0\n 1 0.5 0 0 /\n");
    Reservoir reservoir = deck.in(folder);

    assertThat(liquidInStep(40, BuiltinSimulator.of(reservoir).simulate(flood()).production()))
        .isCloseTo(liquidInStep(40, flow(reservoir, flood())), withinPercentage(3));
  }

  private static double liquidInStep(int step, Production production) {
    Production.Totals before = production.steps().get(step - 1);
    Production.Totals after = production.steps().get(step);
    return after.oil() + after.water() - before.oil() - before.water();
  }

  private static Scenario flood() {
    return scenario(
        3600,
        30,
        injector(12, 2, 4, 300, 200, 80, 250),
        producer(1, 1, 4, 150, 120, 120, 60),
        producer(3, 10, 3, 185, OPEN, OPEN, OPEN));
  }

  /**
   * The NPV is within 2%, the producers' time within 60 days, and every volume at every report
   * within 3% of the final liquid.
   */
  private void assertAgrees(TestDeck written, Scenario scenario) throws Exception {
    Reservoir reservoir = written.in(folder);
    Production flow = flow(reservoir, scenario);
    Production builtin = BuiltinSimulator.of(reservoir).simulate(scenario).production();

    Design freeWells = new Design(List.of());
    assertThat(PRICES.npv(freeWells, Map.of(), builtin))
        .isCloseTo(PRICES.npv(freeWells, Map.of(), flow), withinPercentage(2));
    assertThat(builtin.atHorizon().producerSeconds())
        .isCloseTo(flow.atHorizon().producerSeconds(), within(producerDaysOff * Units.DAY));
    double tolerance = 0.03 * (flow.atHorizon().oil() + flow.atHorizon().water());
    for (int step = 0; step < flow.steps().size(); step++) {
      Production.Totals actual = builtin.steps().get(step);
      Production.Totals expected = flow.steps().get(step);
      assertThat(new double[] {actual.oil(), actual.water(), actual.injected()})
          .as("oil, water and injection at report %d", step + 1)
          .containsExactly(
              new double[] {expected.oil(), expected.water(), expected.injected()},
              within(tolerance));
    }
  }

  private Production flow(Reservoir reservoir, Scenario scenario) throws Exception {
    SimulatorSpec spec = SimulatorSpec.of(SimulatorSpec.Kind.FLOW);
    return ExternalSimulator.of(spec, reservoir, folder.resolve("runs"))
        .simulate(scenario)
        .production();
  }
}
