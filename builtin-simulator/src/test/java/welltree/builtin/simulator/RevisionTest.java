package welltree.builtin.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import welltree.bridge.model.Reservoir;
import welltree.builtin.fixtures.TestDeck;
import welltree.builtin.fixtures.TestSchedules;
import welltree.builtin.fixtures.TestWells;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Schedule;

/**
 * A stored result is known by the simulator's revision, so no result may change without it. These
 * values are the simulator's own: other tests say whether they are right. When one changes and the
 * revision has been released, raise that. Then copy the new values here.
 */
class RevisionTest {
  private static final String REVISION = "4";

  private static final String LIVE_OIL =
      """
      DENSITY
       830 1020 0.9 /
      PVTW
       200 1.02 4e-5 0.5 0 /
      ROCK
       200 5e-5 /
      PVTO
       10 20 1.06 1.8 /
       90 180 1.28 0.9 400 1.24 1.15 /
       200 400 1.58 0.5 500 1.55 0.56 /
      /
      PVDG
       20 0.058 0.013 100 0.011 0.015 220 0.0051 0.022 400 0.0034 0.032 /
      SGOF
       0 0 0.9 0 0.04 0 0.72 0 0.3 0.14 0.1 0 0.65 0.65 0 0 0.8 0.9 0 0 /
      """;

  private static final Scenario PLAN =
      TestWells.scenario(
          1800,
          90,
          TestWells.injector(1, 1, 4, 300, 150, 300, 60),
          TestWells.shutAbove(0.8, TestWells.producer(5, 4, 4, 120, 150, 0, 200)),
          TestWells.producer(12, 10, 3, 150, TestWells.OPEN, TestWells.OPEN, TestWells.OPEN));

  private static final String OPERATIONS =
      TestSchedules.afterWells(
          "WCONINJE|'I*' WATER OPEN RATE 400 1* 300 /|/|WCONHIST|'P*' OPEN ORAT 90 /|/|TSTEP|4*90 /|"
              + "WCONPROD|'P*' OPEN BHP 5* 140 /|/|WECON|'P*' 2* 0.7 2* WELL /|/|WEFAC|P2 0.8 /|/|"
              + "GCONPROD|A LRAT 3* 300 /|/|GCONINJE|FIELD WATER RATE 450 /|/|TSTEP|12*90 /");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "false, STUDY, 256425.933, 22958.1594, 0, 306000",
    "false, DECK, 389277.833, 157763.870, 0, 608833.292",
    "true, STUDY, 229779.527, 19337.5937, 25588018.0, 306000",
    "true, DECK, 414610.301, 113746.318, 36508331.7, 624852.925"
  })
  void resultsAreThoseOfTheRevision(
      boolean blackOil,
      Schedule.Operations operations,
      double oil,
      double water,
      double gas,
      double injected)
      throws Exception {
    TestDeck deck =
        new TestDeck(12, 10, 4)
            .faulted()
            .saturationTables("SWOF\n" + TestDeck.swof(0.5))
            .schedule(OPERATIONS);
    if (blackOil) {
      deck.runspec("GAS\nDISGAS\n")
          .fluids(LIVE_OIL)
          .solution("EQUIL\n 2000 200 3000 0 1900 0 1 0 0 /\nRSVD\n 1900 90 2100 90 /\n");
    }
    Reservoir reservoir = deck.in(folder);
    BuiltinSimulator simulator = BuiltinSimulator.of(reservoir);

    Production.Totals end =
        simulator
            .simulate(
                operations == Schedule.Operations.STUDY
                    ? PLAN
                    : TestSchedules.asInDeck(reservoir, 0))
            .production()
            .atHorizon();

    assertThat(simulator.revision()).isEqualTo(REVISION);
    assertThat(new double[] {end.oil(), end.water(), end.gas(), end.injected()})
        .usingElementComparator(
            (a, b) -> Math.abs(a - b) <= 1e-6 * Math.abs(b) ? 0 : Double.compare(a, b))
        .containsExactly(oil, water, gas, injected);
  }
}
