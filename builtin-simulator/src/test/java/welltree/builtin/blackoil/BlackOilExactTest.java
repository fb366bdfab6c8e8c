package welltree.builtin.blackoil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static welltree.bridge.deck.Section.GRID;
import static welltree.bridge.deck.Section.PROPS;
import static welltree.bridge.deck.Section.REGIONS;
import static welltree.bridge.deck.Section.RUNSPEC;
import static welltree.bridge.deck.Section.SCHEDULE;
import static welltree.bridge.deck.Section.SOLUTION;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.bridge.model.Reservoir;
import welltree.builtin.blackoil.keywords.BlackOilKeywords;
import welltree.builtin.blackoil.model.BlackOilModel;
import welltree.builtin.blackoil.solver.BlackOilState;
import welltree.builtin.fixtures.TestWells;
import welltree.builtin.geometry.ActiveCells;
import welltree.builtin.geometry.MeshBuilder;
import welltree.builtin.geometry.Rock;
import welltree.builtin.initial.CellState;
import welltree.builtin.simulator.BuiltinSimulator;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Simulator;
import welltree.engine.units.Units;

/**
 * What the black-oil kernel must do by material balance, by equilibrium, or by its own promises.
 */
class BlackOilExactTest {
  private static final double PORES = BlackOilDeck.CELLS * 60 * 60 * 6 * 0.2;
  private static final BlackOilDeck LIVE_OIL = BlackOilDeck.liveOil();

  /** No gravity to speak of, and water that neither moves nor yields. */
  private static final BlackOilDeck TANK =
      LIVE_OIL
          .without("EQUIL", "RSVD")
          .with(PROPS, "DENSITY|0.01 0.01 0.0001 /", "PVTW|200 1 0 0.5 0 /", "ROCK|200 0 /")
          .with(SOLUTION, "PRESSURE|200*220 /", "SWAT|200*0.2 /");

  private static final BlackOilDeck THREE_ZONES =
      LIVE_OIL
          .without("PVDG", "RSVD")
          .with(RUNSPEC, "VAPOIL")
          .with(PROPS, BlackOilDeck.WET_GAS)
          .with(PROPS, "SWOF|0.2 0 0.9 0.6|0.45 0.08 0.27 0.1|0.8 0.46 0 0.02|1 1 0 0 /")
          .with(
              PROPS,
              "SGOF|0 0 0.9 0|0.04 0 0.72 0.01|0.3 0.14 0.1 0.05|0.65 0.65 0 0.2|0.8 0.9 0 0.3 /")
          .with(SOLUTION, "EQUIL|2010 200 2025 0 2010 0 0 0 0 /");

  @TempDir Path folder;

  @Test
  void aGasTankGivesWhatItsGasExpandsBy() throws Exception {
    BlackOilDeck deck =
        TANK.without("OIL", "DISGAS", "PVTO", "SWOF", "SGOF")
            .with(PROPS, "SWFN|0.2 0 0|0.3 0 0|1 1 0 /", "SGFN|0 0 0|0.8 0.9 0 /")
            .with(SCHEDULE, "WCONPROD|P OPEN BHP 5* 100 /|/");

    assertThat(simulate(deck).atHorizon().gas())
        .isCloseTo(0.8 * PORES * (1 / 0.0051 - 1 / 0.0110), withinPercentage(0.2));
  }

  @Test
  void rockoptsPicksEachCellsCompressibility() throws Exception {
    BlackOilDeck deck =
        TANK.without("GAS", "DISGAS", "PVTO", "PVDG", "SGOF")
            .with(RUNSPEC, "TABDIMS|1 1 10* 2 /")
            .with(
                PROPS, "PVCDO|200 1 0 1 0 /", "ROCKOPTS|2* ROCKNUM /", "ROCK|220 2e-5 /|220 1e-4 /")
            .with(PROPS, "SWOF|0.2 0 0.9 0|0.3 0 0.6 0|1 1 0 0 /")
            .with(REGIONS, "ROCKNUM|50*1 150*2 /")
            .with(SCHEDULE, "WCONPROD|P OPEN BHP 5* 200 /|/");

    assertThat(simulate(deck).atHorizon().oil())
        .isCloseTo(PORES * 20 * (0.25 * 2e-5 + 0.75 * 1e-4), withinPercentage(0.5));
  }

  @Test
  void aRateIsMetOverTimeWhileGasBreaksOut() throws Exception {
    Production production = simulate(LIVE_OIL.with(SCHEDULE, "WCONPROD|P OPEN ORAT 70 4* 20 /|/"));

    assertThat(production.atHorizon().gas()).isGreaterThan(1.1 * 90 * 70 * 600);
    assertThat(production.atHorizon().oil()).isCloseTo(70 * 600, withinPercentage(0.5));
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 30, 40, 50, 60, 70, 80, 90})
  void theLastStepKeepsARateThoughNoLaterOneMakesUpForIt(int rate) {
    BlackOilDeck deck =
        LIVE_OIL.with(SCHEDULE, "WCONPROD|P OPEN ORAT %d 4* 20 /|/".formatted(rate));

    assertThat(simulate(deck).atHorizon().oil()).isCloseTo(rate * 600, withinPercentage(0.1));
  }

  @Test
  void anEquilibriumOfThreeZonesStaysAtRest() throws Exception {
    BlackOilModel model = model(THREE_ZONES);
    List<CellState> end = TestWells.leaveAlone(BlackOilState.initial(model), 3650, 365);

    assertThat(model.initial).anyMatch(cell -> cell.sg() > 0.1).anyMatch(cell -> cell.sw() == 1);
    for (int cell = 0; cell < BlackOilDeck.CELLS; cell++) {
      CellState before = model.initial.get(cell);
      CellState after = end.get(cell);
      assertThat(Math.abs(after.pressure() - before.pressure())).isLessThan(0.02 * Units.BAR);
      assertThat(Math.abs(after.sw() - before.sw()) + Math.abs(after.sg() - before.sg()))
          .isLessThan(0.005);
    }
  }

  @Test
  void scaledCapillaryPressuresAndRangesAreThoseOfAScaledTable() {
    BlackOilDeck scaled =
        THREE_ZONES
            .with(RUNSPEC, "ENDSCALE|/")
            .with(
                PROPS,
                "PCW|200*1.2 /",
                "PCG|200*0.9 /",
                "SWU|200*0.6 /",
                "SGL|200*0.1 /",
                "SGU|200*0.5 /");
    BlackOilDeck rewritten =
        THREE_ZONES.with(
            PROPS,
            "SWOF|0.2 0 0.9 1.2|0.325 0.08 0.27 0.2|0.5 0.46 0 0.04|0.6 1 0 0 /",
            "SGOF|0.1 0 0.9 0|0.12 0 0.72 0.03|0.25 0.14 0.1 0.15|0.425 0.65 0 0.6|0.5 0.9 0 0.9 /");

    List<CellState> found = model(scaled).initial;
    List<CellState> expected = model(rewritten).initial;
    for (int cell = 0; cell < BlackOilDeck.CELLS; cell++) {
      assertThat(found.get(cell).sw()).isCloseTo(expected.get(cell).sw(), withinPercentage(0.01));
      assertThat(found.get(cell).sg()).isCloseTo(expected.get(cell).sg(), withinPercentage(0.01));
    }
  }

  /** A run fails unless it conserves each component to one part in 10⁹. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void harshRocksAndWellsRunToTheEndWithinTheirLimits(int seed) throws Exception {
    Random random = new Random(seed);
    boolean gas = random.nextBoolean();
    int oilRate = 20 << random.nextInt(8);
    BlackOilDeck deck =
        THREE_ZONES
            .with(
                GRID,
                BlackOilDeck.array(
                    "PORO", cell -> 0.3 * StrictMath.pow(random.nextDouble(), 3) + 1e-4))
            .with(
                GRID,
                Stream.of("PERMX", "PERMY", "PERMZ")
                    .map(
                        name ->
                            BlackOilDeck.array(
                                name, cell -> 100 * StrictMath.exp(2 * random.nextGaussian())))
                    .toArray(String[]::new))
            .with(
                SCHEDULE,
                "WCONPROD|P OPEN ORAT %d 4* %d /|/".formatted(oilRate, 10 + random.nextInt(190)),
                "WCONINJE|I %s OPEN RATE %d 1* %d /|/"
                    .formatted(
                        gas ? "GAS" : "WATER",
                        (gas ? 2000 : 10) << random.nextInt(8),
                        190 + random.nextInt(250)));

    assertThat(simulate(deck).atHorizon().oil()).isPositive().isLessThan(1.01 * oilRate * 600);
  }

  @Test
  void runsAreTheSameToTheLastBitOnAnyThread() {
    Reservoir reservoir = THREE_ZONES.in(folder);
    Simulator shared = BuiltinSimulator.of(reservoir);

    List<Production> runs =
        IntStream.range(0, 4)
            .parallel()
            .mapToObj(
                run -> simulate(run == 0 ? BuiltinSimulator.of(reservoir) : shared, reservoir))
            .toList();

    assertThat(runs).containsOnly(runs.get(0));
  }

  @Test
  void aRunCanBeInterrupted() {
    Reservoir reservoir = LIVE_OIL.in(folder);
    Simulator simulator = BuiltinSimulator.of(reservoir);
    Thread.currentThread().interrupt();

    assertThatThrownBy(() -> simulator.simulate(BlackOilDeck.asItIs(reservoir)))
        .isInstanceOf(InterruptedException.class);
  }

  static Stream<Arguments> refused() {
    return Stream.of(
        Arguments.of(
            "needs undersaturated rows",
            LIVE_OIL.with(PROPS, "PVTO|10 20 1.06 1.8 /|90 180 1.28 0.9 /|/")),
        Arguments.of(
            "bubble point must rise",
            LIVE_OIL.with(PROPS, "PVTO|10 200 1.06 1.8 /|90 180 1.28 0.9 400 1.2 1 /|/")),
        Arguments.of("without PVTG", LIVE_OIL.with(RUNSPEC, "VAPOIL")),
        Arguments.of("needs a table in RSVD or PBVD", LIVE_OIL.without("RSVD")),
        Arguments.of(
            "datum must lie at the gas-oil contact",
            LIVE_OIL.with(SOLUTION, "EQUIL|2000 200 2100 0 1900 0 0 0 0 /")),
        Arguments.of("needs ENDSCALE", LIVE_OIL.with(PROPS, "SWL|200*0.1 /")),
        Arguments.of(
            "depend on the direction",
            LIVE_OIL.with(RUNSPEC, "ENDSCALE|DIRECT /").with(PROPS, "SWL|200*0.1 /")),
        Arguments.of("SWL is 10", LIVE_OIL.with(RUNSPEC, "ENDSCALE|/").with(PROPS, "SWL|200*10 /")),
        Arguments.of("IRREVERS", LIVE_OIL.with(RUNSPEC, "EQLOPTS|THPRES IRREVERS /")),
        Arguments.of("other than REVERS", LIVE_OIL.with(RUNSPEC, "ROCKCOMP|IRREVERS /")),
        Arguments.of("STRESS or STORE", LIVE_OIL.with(PROPS, "ROCKOPTS|1* STORE /")),
        Arguments.of(
            "touches no active cell",
            LIVE_OIL.with(SOLUTION, "AQUFETP|1 2015 200 3e7 1e-4 15 /|/")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("refused")
  void whatIsWrongOrNotModelledIsRefusedWithItsCause(String cause, BlackOilDeck deck) {
    assertThatThrownBy(() -> BuiltinSimulator.of(deck.in(folder)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("CASE.DATA", cause);
  }

  private BlackOilModel model(BlackOilDeck deck) {
    Reservoir reservoir = deck.in(folder);
    ActiveCells cells = new ActiveCells(reservoir);
    return new BlackOilKeywords(reservoir, cells)
        .buildModel(new MeshBuilder(reservoir, cells, new Rock(cells)));
  }

  private Production simulate(BlackOilDeck deck) {
    Reservoir reservoir = deck.in(folder);
    return simulate(BuiltinSimulator.of(reservoir), reservoir);
  }

  private static Production simulate(Simulator simulator, Reservoir reservoir) {
    try {
      return simulator.simulate(BlackOilDeck.asItIs(reservoir)).production();
    } catch (Exception failure) {
      throw new AssertionError(failure.getMessage(), failure);
    }
  }
}
