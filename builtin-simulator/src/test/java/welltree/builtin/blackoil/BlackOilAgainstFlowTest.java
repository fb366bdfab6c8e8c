package welltree.builtin.blackoil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;
import static welltree.bridge.deck.Section.GRID;
import static welltree.bridge.deck.Section.PROPS;
import static welltree.bridge.deck.Section.REGIONS;
import static welltree.bridge.deck.Section.RUNSPEC;
import static welltree.bridge.deck.Section.SCHEDULE;
import static welltree.bridge.deck.Section.SOLUTION;
import static welltree.builtin.blackoil.BlackOilDeck.array;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import welltree.bridge.external.ExternalSimulator;
import welltree.bridge.model.Reservoir;
import welltree.builtin.simulator.BuiltinSimulator;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.SimulatorSpec;
import welltree.testsupport.Prerequisites;

/**
 * Each piece of physics on a small deck where it matters, with Flow as the reference. The same deck
 * without that piece must miss Flow's result, so no case can pass by being insensitive.
 */
class BlackOilAgainstFlowTest {
  /** Much of this is the error of Flow's own time steps. */
  private static final double TOLERANCE = 0.03;

  private static final SimulatorSpec FLOW = SimulatorSpec.of(SimulatorSpec.Kind.FLOW);
  private static final BlackOilDeck LIVE_OIL = BlackOilDeck.liveOil();

  private static final BlackOilDeck FLOOD =
      LIVE_OIL.with(
          SCHEDULE, "WCONPROD|P OPEN BHP 5* 150 /|/", "WCONINJE|I WATER OPEN RATE 700 1* 260 /|/");

  private static final BlackOilDeck GAS_FLOOD =
      LIVE_OIL.with(
          SCHEDULE,
          "WCONPROD|P OPEN ORAT 300 4* 190 /|/",
          "WCONINJE|I GAS OPEN RATE 90000 1* 350 /|/");

  private static final BlackOilDeck GAS_CAP =
      LIVE_OIL.without("RSVD").with(SOLUTION, "EQUIL|2012 200 2100 0 2012 0 0 0 0 /");

  private static final BlackOilDeck GAS_LIMIT =
      GAS_CAP.with(SCHEDULE, "WCONPROD|P OPEN ORAT 300 1* 60000 2* 90 /|/");

  /** All three phases are mobile everywhere. */
  private static final BlackOilDeck MIXED =
      LIVE_OIL
          .without("EQUIL", "RSVD")
          .with(SOLUTION, "PRESSURE|200*180 /", "SWAT|200*0.45 /", "SGAS|200*0.15 /", "RS|200*90 /")
          .with(GRID, "PERMZ|200*0.01 /")
          .with(SCHEDULE, "WCONPROD|P OPEN BHP 5* 120 /|/");

  private static final BlackOilDeck CONDENSATE =
      LIVE_OIL
          .without("PVDG", "RSVD")
          .with(RUNSPEC, "VAPOIL")
          .with(PROPS, BlackOilDeck.WET_GAS)
          .with(SOLUTION, "EQUIL|2030 220 2100 0 2030 0 0 0 0 /")
          .with(SCHEDULE, "WCONPROD|P OPEN GRAT 2* 300000 2* 60 /|/");

  private static final BlackOilDeck TRANSITION_ZONE =
      FLOOD
          .with(
              PROPS,
              "SWOF|0.2 0 0.9 2|0.3 0.012 0.6 0.8|0.45 0.08 0.27 0.4|0.6 0.2 0.08 0.25|0.8 0.46 0 0.12|1 1 0 0.05 /")
          .with(SOLUTION, "EQUIL|2000 200 2045 0 1900 0 1 0 0 /");

  private static final BlackOilDeck TWO_REGIONS =
      LIVE_OIL
          .with(RUNSPEC, "EQLDIMS|2 /", "EQLOPTS|THPRES /")
          .with(REGIONS, array("EQLNUM", cell -> cell % 8 < 5 ? 1 : 2))
          .with(
              SOLUTION,
              "EQUIL|2000 240 2100 0 1900 0 1 0 0 /|2000 200 2100 0 1900 0 1 0 0 /",
              "RSVD|1900 90|2100 90 /|1900 90|2100 90 /");

  private static final BlackOilDeck WITH_AQUIFER =
      LIVE_OIL
          .with(RUNSPEC, "AQUDIMS|1* 1* 2 20 2 100 /")
          .with(SCHEDULE, "WCONPROD|P OPEN BHP 5* 170 /|/");

  private static final String EDGE = "AQUANCON|1 1 1 1 5 1 5 I- /|/";

  @TempDir Path folder;

  static Stream<Arguments> fluids() {
    BlackOilDeck dead =
        LIVE_OIL.without("DISGAS", "PVTO", "RSVD").with(PROPS, "PVDO|20 1.31 0.8|400 1.24 1.15 /");
    return Stream.of(
        Arguments.of("gas comes out of solution", LIVE_OIL, dead),
        Arguments.of("injected gas dissolves", GAS_FLOOD, GAS_FLOOD.with(SCHEDULE, "DRSDT|0 /")),
        Arguments.of("DRSDT", GAS_FLOOD.with(SCHEDULE, "DRSDT|0.02 /"), GAS_FLOOD),
        Arguments.of("a gas cap cones", GAS_CAP, LIVE_OIL),
        Arguments.of(
            "gas rises",
            LIVE_OIL.with(GRID, "PERMZ|200*300 /"),
            LIVE_OIL.with(GRID, "PERMZ|200*0.1 /")),
        Arguments.of(
            "condensate drops out",
            CONDENSATE,
            CONDENSATE.with(
                PROPS,
                "PVTG|40 0.00045 0.0290 0.014|0 0.0288 0.013 /|220 0.00045 0.0056 0.029|0 0.0051 0.022 /|/")));
  }

  static Stream<Arguments> initialStates() {
    BlackOilDeck lean = CONDENSATE.with(SOLUTION, "EQUIL|2030 220 2100 0 2030 0 0 1 0 /");
    BlackOilDeck rising =
        GAS_LIMIT.with(
            PROPS, "SGOF|0 0 0.9 0|0.04 0 0.72 0.05|0.3 0.14 0.1 0.4|0.65 0.65 0 1|0.8 0.9 0 2 /");
    return Stream.of(
        Arguments.of(
            "RSVD",
            LIVE_OIL.with(SOLUTION, "RSVD|2000 85|2030 40 /"),
            LIVE_OIL.with(SOLUTION, "RSVD|2000 85|2030 85 /")),
        Arguments.of(
            "PBVD", LIVE_OIL.without("RSVD").with(SOLUTION, "PBVD|2000 170|2030 80 /"), LIVE_OIL),
        Arguments.of("RVVD", lean.with(SOLUTION, "RVVD|2000 0.0001|2030 0.0003 /"), CONDENSATE),
        Arguments.of("PDVD", lean.with(SOLUTION, "PDVD|2000 120|2030 180 /"), CONDENSATE),
        Arguments.of("gas in a transition zone", rising, GAS_LIMIT),
        Arguments.of("water in a transition zone", TRANSITION_ZONE, FLOOD),
        Arguments.of(
            "SWATINIT",
            scaled(TRANSITION_ZONE, array("SWATINIT", cell -> 0.25 + cell % 3 * 0.03)),
            TRANSITION_ZONE));
  }

  static Stream<Arguments> saturationFunctions() {
    BlackOilDeck narrow = scaled(FLOOD, "SWCR|200*0.35 /", "SOWCR|200*0.35 /");
    return Stream.of(
        Arguments.of("the default three-phase model", MIXED, MIXED.with(PROPS, "STONE2")),
        Arguments.of("STONE1", MIXED.with(PROPS, "STONE1"), MIXED),
        Arguments.of("STONE2", MIXED.with(PROPS, "STONE2"), MIXED.with(PROPS, "STONE1")),
        Arguments.of(
            "SWFN, SGFN and SOF3",
            MIXED
                .without("SWOF", "SGOF")
                .with(
                    PROPS,
                    "SWFN|0.2 0 0|0.5 0.1 0|1 1 0 /",
                    "SGFN|0 0 0|0.04 0 0|0.3 0.1 0|0.8 0.9 0 /",
                    "SOF3|0 0 0|0.2 0 0|0.4 0.2 0.05|0.8 0.9 0.9 /"),
            MIXED),
        Arguments.of(
            "end points of water",
            scaled(FLOOD, "SWL|200*0.3 /", "SWCR|200*0.35 /", "SOWCR|200*0.3 /"),
            FLOOD),
        Arguments.of(
            "end points of gas", scaled(LIVE_OIL, "SGCR|200*0.12 /", "SOGCR|200*0.3 /"), LIVE_OIL),
        Arguments.of("SCALECRS", narrow.with(PROPS, "SCALECRS|YES /"), narrow),
        Arguments.of("KRW and KRO", scaled(FLOOD, "KRW|200*0.6 /", "KRO|200*0.6 /"), FLOOD),
        Arguments.of("KRG", scaled(GAS_CAP, "KRG|200*0.3 /"), GAS_CAP));
  }

  static Stream<Arguments> rockAndAquifers() {
    BlackOilDeck stiff = LIVE_OIL.with(SCHEDULE, "WCONPROD|P OPEN BHP 5* 185 /|/");
    BlackOilDeck tabulated =
        stiff
            .without("ROCK")
            .with(RUNSPEC, "ROCKCOMP|REVERS 1 /")
            .with(GRID, "PERMX|200*5 /", "PERMY|200*5 /");
    BlackOilDeck bounded =
        WITH_AQUIFER.with(
            PROPS, "AQUTAB|0.01 0.112|0.1 0.315|0.5 0.616|1 0.802|5 1.46|10 2.127|1000 134.1 /");
    BlackOilDeck endless =
        WITH_AQUIFER.with(SOLUTION, "AQUCT|1 2015 1* 20 0.2 1e-4 400 30 90 1 1 /|/", EDGE);
    return Stream.of(
        Arguments.of(
            "THPRES as given",
            TWO_REGIONS.with(SOLUTION, "THPRES|1 2 60 /|/"),
            TWO_REGIONS.with(SOLUTION, "THPRES|1 2 /|/")),
        Arguments.of(
            "THPRES from the initial state",
            TWO_REGIONS.with(SOLUTION, "THPRES|1 2 /|/"),
            TWO_REGIONS),
        Arguments.of(
            "ROCKTAB",
            tabulated.with(PROPS, "ROCKTAB|150 0.95 0.1|190 0.995 0.4|210 1 1 /"),
            tabulated.with(PROPS, "ROCKTAB|150 0.95 1|190 0.995 1|210 1 1 /")),
        Arguments.of(
            "Fetkovich",
            WITH_AQUIFER.with(SOLUTION, "AQUFETP|1 2015 1* 3e7 1e-4 15 1 /|/", EDGE),
            WITH_AQUIFER),
        Arguments.of("Carter-Tracy", endless, WITH_AQUIFER),
        Arguments.of(
            "AQUTAB",
            bounded.with(SOLUTION, "AQUCT|1 2015 202 20 0.2 1e-4 400 30 90 1 2 /|/", EDGE),
            endless));
  }

  static Stream<Arguments> wells() {
    BlackOilDeck wide = segmented();
    BlackOilDeck layered =
        LIVE_OIL
            .without("EQUIL", "RSVD")
            .with(GRID, "PERMZ|200*0 /")
            .with(
                SOLUTION,
                "PRESSURE|40*300 160*190 /",
                "SWAT|200*0.2 /",
                "SGAS|200*0 /",
                "RS|200*50 /")
            .with(
                SCHEDULE,
                "WCONPROD|P OPEN BHP 5* 180 /|/",
                "WCONINJE|I WATER STOP RATE 100 1* 400 /|/");
    return Stream.of(
        Arguments.of("a limit on gas", GAS_LIMIT, GAS_CAP),
        Arguments.of(
            "a limit on water",
            TRANSITION_ZONE.with(SCHEDULE, "WCONPROD|P OPEN BHP 1* 25 3* 150 /|/"),
            TRANSITION_ZONE),
        Arguments.of(
            "a reservoir rate",
            GAS_CAP.with(SCHEDULE, "WCONPROD|P OPEN RESV 4* 400 90 /|/"),
            GAS_CAP.with(SCHEDULE, "WCONPROD|P OPEN LRAT 3* 400 1* 90 /|/")),
        Arguments.of("crossflow in a stopped well", layered, layered.without("WCONINJE")),
        Arguments.of(
            "friction in segments",
            wide.with(
                SCHEDULE,
                "WELSEGS|P 2015 0 1* INC HF- HO /|2 2 1 1 100 0 0.03 1e-4 /|3 4 1 2 200 0 0.03 1e-4 /|/"),
            wide));
  }

  /** Flow 2022.10 aborts on these. */
  static Stream<Arguments> forNewerFlows() {
    BlackOilDeck gasWater =
        LIVE_OIL
            .without("OIL", "DISGAS", "PVTO", "RSVD", "SWOF", "SGOF")
            .with(
                PROPS,
                "SWFN|0.2 0 0|0.5 0.1 0|0.8 0.46 0|1 1 0 /",
                "SGFN|0 0 0|0.2 0 0|0.5 0.3 0|0.8 0.9 0 /")
            .with(SOLUTION, "EQUIL|2000 200 2018 0 2018 0 2* 0 /")
            .with(
                SCHEDULE,
                "WELSPECS|P G 8 5 1* GAS /|I G 1 1 1* WATER /|/",
                "WCONPROD|P OPEN GRAT 2* 200000 2* 80 /|/");
    return Stream.of(
        Arguments.of(
            "gas and water alone",
            gasWater,
            gasWater.with(SOLUTION, "EQUIL|2000 200 2100 0 2100 0 2* 0 /")),
        Arguments.of(
            "a valve", segmented().with(SCHEDULE, "WSEGVALV|P 2 0.9 0.8e-4 /|/"), segmented()));
  }

  /** A horizontal producer in three segments, too wide for friction to matter. */
  private static BlackOilDeck segmented() {
    BlackOilDeck horizontal =
        FLOOD
            .with(RUNSPEC, "WSEGDIMS|1 10 5 /")
            .with(
                SCHEDULE,
                "WELSPECS|P G 8 5 2015 OIL /|I G 1 1 1* WATER /|/",
                "WCONPROD|P OPEN BHP 5* 185 /|/",
                "WCONINJE|I WATER OPEN BHP 2* 210 /|/")
            .with(
                SCHEDULE,
                "COMPDAT|P 8 5 3 3 OPEN 1* 50 0.2 /|P 7 5 3 3 OPEN 1* 50 0.2 /|P 6 5 3 3 OPEN 1* 50 0.2 /|I 2* 1 5 OPEN 2* 0.2 /|/");
    String inSegments = "COMPSEGS|P /|8 5 3 1 0 200 /|7 5 3 1 200 400 /|6 5 3 1 400 600 /|/";
    return horizontal.with(
        SCHEDULE,
        "WELSEGS|P 2015 0 1* ABS HF- HO /|2 2 1 1 100 2015 0.3 1e-4 /|3 4 1 2 500 2015 0.3 1e-4 /|/",
        inSegments);
  }

  private static BlackOilDeck scaled(BlackOilDeck deck, String... arrays) {
    return deck.with(RUNSPEC, "ENDSCALE|/").with(PROPS, arrays);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource({"fluids", "initialStates", "saturationFunctions", "rockAndAquifers", "wells"})
  void agreesWithFlowOnlyWithThatPhysics(String physics, BlackOilDeck deck, BlackOilDeck without)
      throws Exception {
    Prerequisites.flow();
    Reservoir reservoir = deck.in(folder.resolve("with"));
    Production flow =
        ExternalSimulator.of(FLOW, reservoir, folder.resolve("runs"))
            .simulate(BlackOilDeck.asItIs(reservoir))
            .production();
    assertThat(error(builtin(reservoir), flow)).as(physics).isLessThan(TOLERANCE);
    assertThat(error(builtin(without.in(folder.resolve("without"))), flow))
        .as("without it")
        .isGreaterThan(2 * TOLERANCE);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("forNewerFlows")
  void agreesWithANewerFlowOnlyWithThatPhysics(
      String physics, BlackOilDeck deck, BlackOilDeck without) throws Exception {
    Prerequisites.flow();
    assumeThat(ExternalSimulator.version(FLOW).orElseThrow()).isGreaterThanOrEqualTo("2024");

    agreesWithFlowOnlyWithThatPhysics(physics, deck, without);
  }

  private static Production builtin(Reservoir reservoir) throws Exception {
    return BuiltinSimulator.of(reservoir).simulate(BlackOilDeck.asItIs(reservoir)).production();
  }

  /**
   * The largest error at any report, as a share of Flow's final oil, gas, or liquid through the
   * wells.
   */
  private static double error(Production builtin, Production flow) {
    Production.Totals last = flow.atHorizon();
    double liquid = last.oil() + last.water() + last.injected();
    double largest = 0;
    for (int report = 0; report < flow.steps().size(); report++) {
      Production.Totals found = builtin.steps().get(report);
      Production.Totals expected = flow.steps().get(report);
      largest = Math.max(largest, Math.abs(found.oil() - expected.oil()) / (last.oil() + 1));
      largest = Math.max(largest, Math.abs(found.gas() - expected.gas()) / (last.gas() + 1));
      largest = Math.max(largest, Math.abs(found.water() - expected.water()) / liquid);
      largest = Math.max(largest, Math.abs(found.injected() - expected.injected()) / liquid);
    }
    return largest;
  }
}
