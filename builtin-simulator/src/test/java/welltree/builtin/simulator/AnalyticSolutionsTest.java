package welltree.builtin.simulator;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static welltree.builtin.fixtures.TestWells.OPEN;
import static welltree.builtin.fixtures.TestWells.injector;
import static welltree.builtin.fixtures.TestWells.producer;
import static welltree.builtin.fixtures.TestWells.scenario;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.builtin.fixtures.TestDeck;
import welltree.builtin.fixtures.TestWells;
import welltree.builtin.initial.CellState;
import welltree.builtin.oilwater.model.OilWaterModel;
import welltree.builtin.oilwater.run.OilWaterState;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Scenario;
import welltree.engine.units.Units;

class AnalyticSolutionsTest {
  /** The pores of one of the test deck's cells at a porosity of 0.2, in m³. */
  private static final double CELL_PORES = 2500;

  @TempDir Path folder;

  /** With krw = S², kro = (1 − S)² and oil four times as viscous, f = 4S² / (4S² + (1 − S)²). */
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.6, 0.7})
  void recoveryFollowsBuckleyLeverett(double outletSaturation) throws Exception {
    double s = outletSaturation;
    double total = 4 * s * s + (1 - s) * (1 - s);
    double poreVolumesInjected = total * total / (8 * s * (1 - s));
    double welgeRecovery = s + poreVolumesInjected * (1 - 4 * s * s / total);
    String rows =
        IntStream.rangeClosed(0, 100)
            .mapToObj(
                k -> k / 100.0 + " " + k * k / 1e4 + " " + (100 - k) * (100 - k) / 1e4 + " 0\n")
            .collect(joining());
    TestDeck deck =
        new TestDeck(400, 1, 1)
            .uniform(0.2, 1e5)
            .fluids(TestDeck.INCOMPRESSIBLE)
            .saturationTables("SWOF\n" + rows + "/\n");
    double pores = 400 * CELL_PORES;

    Production production =
        simulate(
            deck,
            scenario(
                1000,
                1,
                injector(1, 1, 1, 9000, poreVolumesInjected * pores / 1000),
                producer(400, 1, 1, 200, OPEN)));

    assertThat(production.atHorizon().oil()).isCloseTo(welgeRecovery * pores, withinPercentage(1));
  }

  @Test
  void depletedTankGivesWhatItsFluidsAndRockExpand() throws Exception {
    TestDeck deck =
        new TestDeck(5, 5, 1)
            .uniform(0.2, 500)
            .runspec("TABDIMS\n 1 2 /\n")
            .fluids(TestDeck.FLUIDS.replace("/", "/\n/") + "ROCK\n 200 2e-5 /\n 200 1.25e-4 /\n")
            .regions("PVTNUM\n 15*1 10*2 /\n")
            .saturationTables("SWOF\n 0.2 0 1 0\n 0.3 0 0.8 0\n 1 1 0 0 /\n")
            .solution("PRESSURE\n 25*200 /\nSWAT\n 25*0.2 /\n");
    double pores = 25 * CELL_PORES;
    double roomForOil =
        pores
            * (0.6 * Math.exp(-100 * 2e-5)
                + 0.4 * Math.exp(-100 * 1.25e-4)
                - 0.2 * Math.exp(100 * 4e-5));
    double oilLeft = roomForOil * Math.exp(-100 * 1.2e-4) / 1.15;

    Production production = simulate(deck, scenario(720, 30, producer(3, 3, 1, 100, 10)));

    assertThat(production.steps().get(0).oil()).isCloseTo(300, withinPercentage(0.01));
    assertThat(production.atHorizon().oil())
        .isCloseTo(pores * 0.8 / 1.15 - oilLeft, withinPercentage(0.5));
  }

  @Test
  void incompressibleFloodProducesWhatItInjects() throws Exception {
    TestDeck deck = new TestDeck(12, 10, 4).faulted().fluids(TestDeck.INCOMPRESSIBLE);

    Production.Totals totals =
        simulate(
                deck,
                scenario(
                    3000,
                    30,
                    injector(1, 1, 4, 900, 300, 100),
                    producer(12, 10, 4, 150, OPEN, OPEN)))
            .atHorizon();

    assertThat(totals.injected()).isCloseTo(600_000, withinPercentage(1e-9));
    assertThat(totals.oil() + totals.water()).isCloseTo(600_000, withinPercentage(0.1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1.5})
  void undisturbedReservoirStaysAtRest(double capillaryBar) throws Exception {
    TestDeck deck = new TestDeck(12, 10, 4).faulted().runspec("TABDIMS\n 2 /\n");
    deck.saturationTables("SWOF\n" + TestDeck.swof(capillaryBar) + TestDeck.swof(capillaryBar / 3))
        .regions(deck.array("SATNUM", cell -> 1 + cell % 7 / 4))
        .solution("EQUIL\n 2000 200 2050 0 4* 0 /\n");
    OilWaterModel model = model(deck);

    List<CellState> end = leaveAlone(model, 10_000);

    assertThat(model.initialSaturation).contains(1.0);
    assertThat(Arrays.stream(model.initialSaturation).min().orElseThrow()).isLessThan(0.3);
    for (int cell = 0; cell < deck.cells(); cell++) {
      assertThat(end.get(cell).pressure())
          .isCloseTo(model.initialPressure[cell], within(1e-3 * Units.BAR));
      assertThat(end.get(cell).sw()).isCloseTo(model.initialSaturation[cell], within(1e-4));
    }
  }

  @Test
  void waterAboveOilSinksToTheBottom() throws Exception {
    TestDeck deck =
        new TestDeck(1, 1, 10)
            .uniform(0.2, 2000)
            .solution("PRESSURE\n 10*200 /\nSWAT\n 5*0.8 5*0.2 /\n");

    List<CellState> end = leaveAlone(model(deck), 20_000);

    for (int layer = 0; layer < 10; layer++) {
      assertThat(end.get(layer).sw()).isCloseTo(layer < 5 ? 0.2 : 0.8, within(0.01));
    }
  }

  private OilWaterModel model(TestDeck deck) {
    return ((OilWaterState) new PreparedDeck(deck.in(folder)).buildInitialState()).model;
  }

  private static List<CellState> leaveAlone(OilWaterModel model, double days) throws Exception {
    return TestWells.leaveAlone(OilWaterState.initial(model), days, 100);
  }

  private Production simulate(TestDeck deck, Scenario scenario) throws Exception {
    return BuiltinSimulator.of(deck.in(folder)).simulate(scenario).production();
  }
}
