package welltree.builtin.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static welltree.builtin.fixtures.TestSchedules.afterWells;
import static welltree.builtin.fixtures.TestSchedules.asInDeck;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import welltree.bridge.external.ExternalSimulator;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.DeckWell;
import welltree.builtin.fixtures.TestDeck;
import welltree.builtin.fixtures.TestWells;
import welltree.engine.field.ControlMode;
import welltree.engine.field.RateLimits;
import welltree.engine.field.Role;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.ScheduledWell;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.units.Units;
import welltree.testsupport.Prerequisites;

/** A deck's own schedule, keyword by keyword, with Flow as the reference. */
class ScheduleAgainstFlowTest {
  private static final String INJECT =
      "WCONINJE|I1 WATER OPEN RATE 200 1* 300 /|I2 WATER OPEN RATE 100 1* 300 /|/|";
  private static final String FLOOD = INJECT + "WCONPROD|'P*' OPEN BHP 5* 185 /|/|";
  private static final String YEARS = "TSTEP|24*30 /|";
  private static final String LIFT_TABLE =
      "VFPPROD|1 1980 LIQ WCT GOR THP ' ' METRIC BHP /|10 100 400 /|10 30 /|0 1 /|0 /|0 /|"
          + "1 1 1 1 165 170 200 /|2 1 1 1 185 190 220 /|1 2 1 1 195 200 230 /|2 2 1 1 215 220 250 /|";

  @TempDir Path folder;

  private final TestDeck deck = new TestDeck(12, 10, 4);

  @BeforeEach
  void requireFlow() {
    Prerequisites.flow();
  }

  static Stream<Arguments> schedules() {
    return Stream.of(
        Arguments.of(
            "every rate mode",
            "WCONINJE|I1 WATER OPEN RESV 1* 200 300 /|I2 WATER OPEN BHP 2* 215 /|/|"
                + "WCONPROD|P1 OPEN ORAT 120 40 3* 150 /|P2 OPEN RESV 4* 80 150 /|P3 OPEN LRAT 3* 60 1* 150 /|/|"
                + YEARS
                + YEARS),
        Arguments.of(
            "new targets, and wells and connections opened and shut",
            FLOOD
                + YEARS
                + "WELTARG|P2 LRAT 30 /|I1 WRAT 120 /|/|WELOPEN|P1 SHUT /|P3 SHUT 0 0 1 /|P3 SHUT 0 0 2 /|/|"
                + YEARS
                + "WELOPEN|P1 OPEN /|/|WPIMULT|P3 3 /|/|WTMULT|I2 WRAT 1.5 /|/|"
                + YEARS),
        Arguments.of(
            "a producer turned injector",
            FLOOD + YEARS + "WCONINJE|P1 WATER OPEN RATE 150 1* 300 /|/|" + YEARS),
        Arguments.of(
            "a history",
            "WCONINJH|I1 WATER OPEN 260 /|/|WCONHIST|P1 OPEN RESV 80 40 /|P2 OPEN ORAT 50 50 /|P3 OPEN LRAT 30 30 /|/|"
                + "TSTEP|12*30 /|WCONHIST|'P*' OPEN LRAT 30 40 /|/|TSTEP|12*30 /"),
        Arguments.of(
            "a history's control overruled",
            "WHISTCTL|LRAT /|" + INJECT + "WCONHIST|'P*' OPEN ORAT 50 45 /|/|" + YEARS),
        Arguments.of(
            "efficiency factors",
            "GRUPTREE|A FIELD /|B FIELD /|/|"
                + FLOOD
                + "WEFAC|P1 0.4 /|I2 0.5 /|/|GEFAC|A 0.7 /|/|"
                + YEARS),
        Arguments.of(
            "economic limits",
            FLOOD + "WECON|P1 2* 0.5 2* WELL /|P2 25 /|/|" + YEARS + YEARS + YEARS),
        Arguments.of("workovers", FLOOD + "WECON|P1 2* 0.5 2* CON /|/|" + YEARS + YEARS),
        Arguments.of(
            "a test of a well that could not flow",
            INJECT
                + "WCONPROD|P1 OPEN LRAT 3* 250 1* 150 /|P2 OPEN BHP 5* 230 /|/|WTEST|P2 60 P /|/|"
                + YEARS),
        Arguments.of(
            "a field limit shared by potentials",
            FLOOD + "GCONPROD|FIELD LRAT 3* 280 RATE /|/|" + YEARS),
        Arguments.of(
            "guide rates of wells and groups",
            INJECT
                + "WCONPROD|'P*' OPEN GRUP 5* 120 /|/|WGRUPCON|P1 YES 1 OIL /|P2 YES 3 OIL /|/|"
                + "GCONPROD|FIELD ORAT 240 3* RATE /|A FLD 4* RATE YES 2 OIL /|B FLD 4* RATE YES 1 OIL /|/|"
                + YEARS),
        Arguments.of(
            "guide rates by formula",
            INJECT
                + "WCONPROD|'P*' OPEN GRUP 5* 120 /|/|GUIDERAT|0 OIL 0.5 0.2 1 1 0 0 YES 0.5 /|"
                + "GCONPROD|FIELD LRAT 3* 270 RATE /|/|"
                + YEARS
                + YEARS));
  }

  /** Flow 2025.10 aborts on some of these in a deck without gas. */
  static Stream<Arguments> schedulesWithGas() {
    return Stream.of(
        Arguments.of(
            "water and gas in turn",
            FLOOD
                + "TSTEP|12*30 /|WCONINJE|I2 GAS OPEN RATE 15000 1* 300 /|/|TSTEP|12*30 /|"
                + INJECT
                + "TSTEP|12*30 /"),
        Arguments.of(
            "voidage replacement and reinjection",
            "WCONPROD|'P*' OPEN LRAT 3* 80 1* 100 /|/|WCONINJE|'I*' WATER OPEN GRUP 2* 400 /|/|"
                + "GCONINJE|A WATER VREP 3* 1.3 /|B WATER REIN 2* 0.8 4* A /|/|"
                + YEARS
                + YEARS));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("schedules")
  void theDecksOwnSchedule(String name, String keywords) throws Exception {
    Reservoir reservoir = deck.schedule(afterWells(keywords)).in(folder);

    assertAgrees(reservoir, asInDeck(reservoir, 0));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("schedulesWithGas")
  void theDecksOwnScheduleOnTheBlackOilKernel(String name, String keywords) throws Exception {
    deck.runspec("GAS\nVFPPDIMS\n 3 2 2 1 1 1 /\nVFPIDIMS\n 3 2 1 /\n")
        .fluids(TestDeck.FLUIDS + "PVDG\n 50 0.024 0.014\n 200 0.006 0.02\n 500 0.003 0.03 /\n")
        .saturationTables(
            "SWOF\n"
                + TestDeck.swof(0)
                + "SGOF\n 0 0 0.9 0\n 0.3 0.1 0.2 0\n 0.6 0.5 0 0\n 0.8 0.9 0 0 /\n")
        .solution("EQUIL\n 2000 200 3000 0 1000 0 2* 0 /\n");

    theDecksOwnSchedule(name, keywords);
  }

  @Test
  void liftTables() throws Exception {
    String version =
        ExternalSimulator.version(SimulatorSpec.of(SimulatorSpec.Kind.FLOW)).orElseThrow();
    assumeTrue(version.compareTo("2024.10") >= 0, "Flow 2022.10 shuts these wells at once");

    theDecksOwnScheduleOnTheBlackOilKernel(
        "lift tables",
        LIFT_TABLE
            + "VFPINJ|1 2000 WAT THP METRIC BHP /|10 500 /|10 50 /|1 205 185 /|2 245 225 /|"
            + "WCONINJE|I1 WATER OPEN RATE 400 1* 400 40 1 /|/|WCONPROD|P2 OPEN THP 5* 100 15 1 /|P3 OPEN THP 5* 100 20 1 /|/|"
            + YEARS);
  }

  @Test
  void aPlanChangesOneWellAfterAHistory() throws Exception {
    Reservoir reservoir =
        deck.schedule(afterWells(FLOOD + "WECON|P1 2* 0.3 2* WELL /|/|" + YEARS + YEARS + YEARS))
            .in(folder);
    DeckWell given = reservoir.well("I1").orElseThrow();
    ScheduledWell plan =
        new ScheduledWell(
            "I1",
            Role.INJECTOR,
            given.column(),
            given.bore(),
            TestWells.injector(1, 1, 4, 300, 50, 300).targets(),
            null,
            ControlMode.LIQUID,
            RateLimits.NONE,
            null,
            false,
            null,
            null);

    assertAgrees(reservoir, asInDeck(reservoir, 1000, plan));
  }

  @Test
  void aStudysOwnScheduleFollowsAHistory() throws Exception {
    Reservoir reservoir = deck.schedule(afterWells(FLOOD + YEARS)).in(folder);
    Schedule schedule =
        new Schedule(
            Schedule.Start.END_OF_HISTORY,
            900 * Units.DAY,
            2,
            30 * Units.DAY,
            Schedule.Operations.STUDY,
            null);

    assertAgrees(
        reservoir,
        new Scenario(schedule, List.of(TestWells.producer(7, 8, 4, 150, 40, 120)), List.of()));
  }

  /** The field's volumes at each report are within 2% of its final liquid, and each well's too. */
  private void assertAgrees(Reservoir reservoir, Scenario scenario) throws Exception {
    SimulatorSpec spec = SimulatorSpec.of(SimulatorSpec.Kind.FLOW);
    Production flow =
        ExternalSimulator.of(spec, reservoir, folder.resolve("runs"))
            .simulate(scenario)
            .production();
    Production builtin = BuiltinSimulator.of(reservoir).simulate(scenario).production();

    double tolerance = 0.02 * (flow.atHorizon().oil() + flow.atHorizon().water());
    assertThat(builtin.wells()).containsOnlyKeys(flow.wells().keySet());
    flow.wells()
        .forEach(
            (name, expected) ->
                assertThat(volumes(builtin.wells().get(name)))
                    .as("oil, water and injection of " + name)
                    .containsExactly(volumes(expected), within(tolerance)));
    for (int step = 0; step < flow.steps().size(); step++) {
      assertThat(volumes(builtin.steps().get(step)))
          .as("oil, water and injection at report %d", step + 1)
          .containsExactly(volumes(flow.steps().get(step)), within(tolerance));
    }
  }

  private static double[] volumes(Production.WellTotals well) {
    return new double[] {well.oil(), well.water(), well.injected()};
  }

  private static double[] volumes(Production.Totals field) {
    return new double[] {field.oil(), field.water(), field.injected()};
  }
}
