package welltree.builtin.coarse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.bridge.model.Reservoir;
import welltree.builtin.fixtures.TestDeck;
import welltree.builtin.fixtures.TestSchedules;
import welltree.builtin.fixtures.TestWells;
import welltree.builtin.fixtures.TinyFlood;
import welltree.builtin.geometry.ActiveCells;
import welltree.builtin.geometry.Mesh;
import welltree.builtin.initial.CellState;
import welltree.builtin.saturation.SaturationFunctions;
import welltree.builtin.saturation.SaturationSample;
import welltree.builtin.simulator.BuiltinSimulator;
import welltree.builtin.simulator.PreparedDeck;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Simulator;
import welltree.engine.units.Units;

class CoarseModelTest {
  @TempDir Path folder;

  @Test
  void uniformRockIsMergedTwoByTwoAndThroughItsLayers() {
    assertThat(coarse(new TestDeck(6, 4, 3).in(folder)).partition().blocks()).isEqualTo(3 * 2);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void blocksHoldThePoresAndTheOilOfTheirCells(boolean gas) throws IOException {
    Reservoir reservoir =
        gas
            ? new TinyFlood(folder).withGas().read("")
            : new TestDeck(10, 6, 5)
                .faulted()
                .saturationTables("SWOF\n" + TestDeck.swof(0.5))
                .solution("EQUIL\n 2000 200 2035 0 4* 0 /\n")
                .in(folder);
    PreparedDeck deck = new PreparedDeck(reservoir);
    FineModel fine = deck.buildFineModel();
    CoarseModel coarse = new CoarseModel(fine);

    assertThat(coarse.mesh().cells()).isLessThan(fine.mesh().cells() / 4);
    assertThat(sum(coarse.mesh().poreVolume))
        .isCloseTo(sum(fine.mesh().poreVolume), withinPercentage(1e-9));
    assertThat(water(coarse.mesh(), coarse.initial()))
        .isCloseTo(water(fine.mesh(), fine.initial()), withinPercentage(1e-9));
    // Oil shrinks by 0.01% for each bar, and the pressures in a block differ by about as much.
    assertThat(sum(deck.buildInitialState(coarse).oil()))
        .isCloseTo(sum(deck.buildInitialState().oil()), withinPercentage(0.01));
  }

  /** The fault lies between i = 3 and 4, which is the middle of a box. */
  @Test
  void noBlockCrossesAThrow() {
    assertSplitAfterTheThirdColumn(new TestDeck(6, 4, 3).faulted());
  }

  @Test
  void noBlockReachesAroundTheEndOfAFault() {
    CoarseModel coarse =
        coarse(
            new TestDeck(6, 4, 3)
                .runspec("FAULTDIM\n 1 /\n")
                .grid("FAULTS\n F 3 3 1 1 1 3 X /\n/\nMULTFLT\n F 0.01 /\n/\n")
                .in(folder));

    assertThat(blockAt(coarse, 2, 0, 0))
        .isNotEqualTo(blockAt(coarse, 3, 0, 0))
        .isEqualTo(blockAt(coarse, 2, 0, 2));
    assertThat(blockAt(coarse, 2, 2, 0)).isEqualTo(blockAt(coarse, 3, 2, 0));
  }

  @Test
  void noBlockLiesInTwoRegions() {
    TestDeck deck = new TestDeck(6, 4, 3);
    assertSplitAfterTheThirdColumn(
        deck.runspec("EQLDIMS\n 2 /\n")
            .regions(deck.array("EQLNUM", cell -> cell % 6 < 3 ? 1 : 2))
            .solution("EQUIL\n 2000 200 3000 0 4* 0 /\n 2000 200 3000 0 4* 0 /\n"));
  }

  @Test
  void noBlockCrossesAContactOrAShale() {
    CoarseModel coarse =
        coarse(
            new TestDeck(2, 2, 4)
                .grid("MULTZ\n 4*0.01 12*1 /\n")
                .solution("EQUIL\n 2000 200 2015 0 4* 0 /\n")
                .in(folder));

    assertThat(IntStream.range(0, 4).map(k -> blockAt(coarse, 0, 0, k)))
        .containsExactly(0, 1, 1, 2);
  }

  /** Darcy's law: Σ k A / L, for layers 100 m wide and 5 m thick, between middles 100 m apart. */
  @Test
  void flowAlongUniformLayersIsExact() {
    CoarseModel coarse =
        coarse(
            new TestDeck(4, 2, 3).uniform(0.2, 50).grid("PERMX\n 8*200 8*10 8*400 /\n").in(folder));

    assertThat(coarse.mesh().transmissibility).hasSize(1);
    assertThat(coarse.mesh().transmissibility[0])
        .isCloseTo((200 + 10 + 400) * Units.MILLIDARCY * 100 * 5 / 100, withinPercentage(1e-9));
  }

  /** Two blocks of 8 layers of 5 m, whose middles are 20 m each from the face between them. */
  @Test
  void flowAcrossUniformLayersIsExact() {
    CoarseModel coarse =
        coarse(new TestDeck(2, 2, 16).uniform(0.2, 50).grid("PERMZ\n 32*10 32*40 /\n").in(folder));

    assertThat(coarse.mesh().transmissibility[0])
        .isCloseTo(100 * 100 * Units.MILLIDARCY / (20.0 / 10 + 20.0 / 40), withinPercentage(1e-9));
  }

  /**
   * The pressures set the rates here, so they show an error of the faces or of the wells' factors.
   */
  @Test
  void wellsOnPressureFlowAsOnTheCells() throws Exception {
    Reservoir reservoir = new TestDeck(22, 22, 3).uniform(0.2, 20).in(folder);
    Scenario brief =
        TestWells.scenario(
            60,
            5,
            TestWells.producer(11, 11, 3, 180, TestWells.OPEN),
            TestWells.producer(3, 3, 3, 180, TestWells.OPEN));

    assertThat(oil(BuiltinSimulator.asCoarseScreen(reservoir), brief))
        .isCloseTo(oil(BuiltinSimulator.of(reservoir), brief), withinPercentage(2));
  }

  /** Each of these takes oil from a depleting field or adds to it, and must do so on blocks too. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "; ; ; MULTX|256*0.02 /|",
        "AQUDIMS|4* 1 100 /|; ; AQUFETP|1 2000 200 1e9 1e-4 500 /|/|AQUANCON|1 8 8 1 8 1 4 I+ /|/|;",
        "EQLDIMS|2 /|EQLOPTS|THPRES /|; EQLNUM|128*1 128*2 /|; THPRES|1 2 10 /|/|;"
      })
  void theBlackOilKernelKeepsWhatActsOnFaces(
      @Nullable String runspec,
      @Nullable String regions,
      @Nullable String solution,
      @Nullable String schedule)
      throws Exception {
    String well =
        "WELSPECS|P G 7 4 1* OIL /|/|COMPDAT|P 2* 1 2 OPEN 2* 0.2 /|/|WCONPROD|P OPEN BHP 5* 180 /|/|";
    String equil = " 2000 200 3000 0 4* 0 /|";
    TestDeck deck = new TestDeck(8, 8, 4).uniform(0.2, 20).schedule(lines(well + "TSTEP|10*6 /|"));
    Reservoir plain = deck.in(Files.createDirectory(folder.resolve("plain")));
    Reservoir changed =
        deck.runspec(lines(runspec))
            .regions(lines(regions))
            .solution(lines("EQUIL|" + equil.repeat(regions == null ? 1 : 2)) + lines(solution))
            .schedule(lines(well) + lines(schedule) + lines("TSTEP|10*6 /|"))
            .in(folder);
    Scenario scenario = TestSchedules.asInDeck(changed, 0);
    double onCells = oil(BuiltinSimulator.of(changed), scenario);
    double effect = Math.abs(onCells - oil(BuiltinSimulator.of(plain), scenario));

    assertThat(effect).isGreaterThan(0.1 * onCells);
    assertThat(oil(BuiltinSimulator.asCoarseScreen(changed), scenario))
        .isCloseTo(onCells, within(effect / 4));
  }

  @Test
  void eachBlockHasTheEndPointsOfItsOwnCells() {
    TestDeck deck = new TestDeck(4, 2, 2).runspec("ENDSCALE\n/\nSATOPTS\n HYSTER /\n");
    deck.saturationTables(
        "SWOF\n"
            + TestDeck.swof(0)
            + deck.array("SWCR", cell -> cell % 4 < 2 ? 0.2 : 0.4)
            + "EHYSTR\n 0.1 0 2* KR /\n");
    SaturationFunctions functions = coarse(deck.in(folder)).materials().saturation().copy();
    SaturationSample sample = new SaturationSample();

    functions.evaluate(0, 0.3, 0, sample);
    assertThat(sample.krw).as("as in the table").isCloseTo(0.012, within(1e-6));
    functions.evaluate(1, 0.3, 0, sample);
    assertThat(sample.krw).as("below its critical saturation").isZero();
  }

  @Test
  void aNarrowPipeChokesASegmentedWellAsOnTheCells() throws Exception {
    String schedule =
        TinyFlood.FLOOD
            + "WELSEGS|P1 2003 0 1* ABS HF- /|2 2 1 1 900 2009 %s 0.0001 /|/|"
            + "COMPSEGS|P1 /|6 5 1 1 890 896 /|6 5 2 1 896 902 /|6 5 3 1 902 908 /|/|"
            + TinyFlood.MONTHS;
    Reservoir wide = new TinyFlood(folder).read(schedule.formatted(0.2));
    Reservoir narrow = new TinyFlood(folder).read(schedule.formatted(0.02));
    Scenario scenario = TestSchedules.asInDeck(narrow, 0);
    double onCells = oil(BuiltinSimulator.of(narrow), scenario);

    assertThat(onCells).isLessThan(oil(BuiltinSimulator.of(wide), scenario) / 2);
    assertThat(oil(BuiltinSimulator.asCoarseScreen(narrow), scenario))
        .isCloseTo(onCells, withinPercentage(5));
  }

  @Test
  void layoutsAreRankedAsOnTheCells() throws Exception {
    Reservoir reservoir = new TestDeck(16, 16, 3).in(folder);
    List<Scenario> layouts =
        IntStream.of(9, 3, 15, 6, 12)
            .mapToObj(
                at ->
                    TestWells.scenario(
                        1800,
                        90,
                        TestWells.injector(1, 1, 3, 400, 300),
                        TestWells.producer(at, at, 3, 150, TestWells.OPEN)))
            .toList();

    assertThat(order(BuiltinSimulator.asCoarseScreen(reservoir), layouts))
        .isEqualTo(order(BuiltinSimulator.of(reservoir), layouts));
  }

  private void assertSplitAfterTheThirdColumn(TestDeck deck) {
    CoarseModel coarse = coarse(deck.in(folder));
    for (int j = 0; j < 4; j++) {
      assertThat(blockAt(coarse, 0, j, 0)).isEqualTo(blockAt(coarse, 1, j, 2));
      assertThat(blockAt(coarse, 2, j, 0))
          .isEqualTo(blockAt(coarse, 2, j, 2))
          .isNotEqualTo(blockAt(coarse, 3, j, 0));
    }
  }

  private static CoarseModel coarse(Reservoir reservoir) {
    return new CoarseModel(new PreparedDeck(reservoir).buildFineModel());
  }

  private static int blockAt(CoarseModel coarse, int i, int j, int k) {
    ActiveCells cells = coarse.fine().cells();
    return coarse.partition().blockOf(cells.number(cells.dimensions().cell(i, j, k)));
  }

  private static List<Integer> order(Simulator simulator, List<Scenario> layouts) throws Exception {
    Map<Double, Integer> byOil = new TreeMap<>();
    for (Scenario layout : layouts) {
      byOil.put(oil(simulator, layout), byOil.size());
    }
    return List.copyOf(byOil.values());
  }

  private static double oil(Simulator simulator, Scenario scenario) throws Exception {
    return simulator.simulate(scenario).production().atHorizon().oil();
  }

  private static double water(Mesh mesh, List<CellState> states) {
    return IntStream.range(0, mesh.cells())
        .mapToDouble(cell -> mesh.poreVolume[cell] * states.get(cell).sw())
        .sum();
  }

  private static double sum(double[] values) {
    return Arrays.stream(values).sum();
  }

  private static String lines(@Nullable String keywords) {
    return keywords == null ? "" : keywords.replace('|', '\n');
  }
}
