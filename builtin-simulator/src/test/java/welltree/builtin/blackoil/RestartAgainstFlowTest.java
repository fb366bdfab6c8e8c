package welltree.builtin.blackoil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static welltree.bridge.deck.Section.PROPS;
import static welltree.bridge.deck.Section.REGIONS;
import static welltree.bridge.deck.Section.RUNSPEC;
import static welltree.bridge.deck.Section.SCHEDULE;
import static welltree.bridge.deck.Section.SOLUTION;
import static welltree.builtin.blackoil.BlackOilDeck.array;
import static welltree.builtin.blackoil.RockDecks.ABOVE_CONTACT;
import static welltree.builtin.blackoil.RockDecks.FLOOD;
import static welltree.builtin.blackoil.RockDecks.WAG;
import static welltree.builtin.blackoil.RockDecks.withHysteresis;
import static welltree.builtin.blackoil.RockDecks.withTwoTables;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.bridge.model.Reservoir;
import welltree.builtin.fixtures.TestWells;
import welltree.builtin.simulator.BuiltinSimulator;
import welltree.engine.simulation.Scenario;
import welltree.testsupport.Prerequisites;

/** Flow runs a deck for 600 days. Then both simulators go on from its restart file of day 250. */
class RestartAgainstFlowTest {
  private static final String WELLS = "WELSPECS|P A 8 5 1990 OIL /|I B 1 1 1* WATER /|/";

  private static final BlackOilDeck WITH_AQUIFERS =
      FLOOD
          .with(RUNSPEC, "AQUDIMS|1* 1* 2 20 2 100 /")
          .with(
              SOLUTION,
              "AQUFETP|1 2015 1* 1e7 1e-4 15 1 /|/",
              "AQUCT|2 2015 1* 20 0.2 1e-4 400 30 90 1 1 /|/",
              "AQUANCON|1 1 1 1 5 1 5 I- /|2 2 8 1 1 1 5 J- /|/")
          .with(SCHEDULE, "WCONINJE|I WATER SHUT RATE 0 /|/");

  private static final BlackOilDeck GROUP_TARGET =
      FLOOD.with(SCHEDULE, WELLS, "GCONPROD|A ORAT 40 3* RATE /|/");

  @TempDir Path folder;

  static Stream<Arguments> decks() {
    BlackOilDeck compartments =
        BlackOilDeck.liveOil()
            .with(RUNSPEC, "EQLDIMS|2 /", "EQLOPTS|THPRES /")
            .with(REGIONS, array("EQLNUM", cell -> cell % 8 < 5 ? 1 : 2))
            .with(
                SOLUTION,
                "EQUIL|2000 240 2100 0 1900 0 1 0 0 /|2000 200 2100 0 1900 0 1 0 0 /",
                "RSVD|1900 90|2100 90 /|/",
                "THPRES|1 2 /|/")
            .with(
                SCHEDULE, "WCONPROD|P OPEN BHP 5* 185 /|/", "WCONINJE|I WATER OPEN BHP 2* 260 /|/");
    BlackOilDeck oilAndWater =
        FLOOD
            .without("GAS", "DISGAS", "PVTO", "PVDG", "SGOF", "RSVD")
            .with(PROPS, "PVCDO|200 1.2 1e-4 2 0 /");
    return Stream.of(
        Arguments.of("oil and water", oilAndWater, true),
        Arguments.of(
            "the wells' settings",
            FLOOD.with(
                SCHEDULE,
                WELLS,
                "COMPDAT|P 2* 2 4 OPEN 2* 0.2 1* 5 /|I 2* 1 3 OPEN 1* 4 0.2 /|I 2* 4 5 SHUT 2* 0.2 /|/",
                "WPIMULT|P 0.5 /|/",
                "WEFAC|P 0.8 /|/",
                "GEFAC|B 0.5 /|/"),
            false),
        Arguments.of(
            "a history",
            FLOOD.with(
                SCHEDULE,
                "WCONPROD|P SHUT /|/|WCONHIST|P OPEN LRAT 100 20 9000 /|/",
                "WCONINJE|I WATER SHUT RATE 0 /|/|WCONINJH|I WATER OPEN 150 /|/"),
            false),
        Arguments.of(
            "a well that WECON has closed",
            FLOOD.with(
                SCHEDULE,
                "WELSPECS|P G 8 5 1* OIL /|Q G 3 1 1* OIL /|I G 1 1 1* WATER /|/",
                "COMPDAT|P 2* 2 4 OPEN 2* 0.2 /|Q 2* 2 4 OPEN 2* 0.2 /|I 2* 1 5 OPEN 2* 0.2 /|/",
                "WCONPROD|P OPEN BHP 5* 185 /|Q OPEN BHP 5* 185 /|/",
                "WECON|Q 2* 0.3 2* WELL /|/"),
            true),
        Arguments.of("a group's target", GROUP_TARGET, true),
        Arguments.of(
            "DRSDT",
            WAG.with(SCHEDULE, "WCONINJE|I GAS OPEN RATE 60000 1* 350 /|/", "DRSDT|0.01 /"),
            false),
        Arguments.of("hysteresis", withHysteresis(WAG, 0, "1* 0 2* KR"), true),
        Arguments.of(
            "SWATINIT",
            withTwoTables(ABOVE_CONTACT, 0.3)
                .with(RUNSPEC, "ENDSCALE|/")
                .with(PROPS, array("SWATINIT", cell -> 0.25 + cell % 3 * 0.1)),
            false),
        Arguments.of("FIELD units", RockDecks.inFieldUnits(WITH_AQUIFERS), false),
        Arguments.of(
            "a limit on the THP",
            FLOOD
                .with(RUNSPEC, "VFPPDIMS|2 2 1 1 1 1 /")
                .with(
                    SCHEDULE,
                    "WCONPROD|P SHUT /|/|VFPPROD|1 2009 LIQ WCT GOR THP /|1 1000 /|10 50 /|0 /|90 /|0 /|1 1 1 1 160 200 /|2 1 1 1 200 240 /|WCONPROD|P OPEN THP 5* 100 30 1 /|/"),
            true),
        Arguments.of("THPRES", compartments, false),
        Arguments.of("aquifers", WITH_AQUIFERS, false));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("decks")
  void goesOnAsFlowDoes(String what, BlackOilDeck deck, boolean skipRest) throws Exception {
    WellsOnFlow.assumeNewerFlow();
    Reservoir restarted = restarted(deck, skipRest);

    BuiltinSimulator.check(restarted, BlackOilDeck.asItIs(restarted));
    assertThat(new WellsOnFlow(restarted, folder.resolve("runs")).errorOf(restarted))
        .isLessThan(WellsOnFlow.TOLERANCE);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aStudysOwnWellsTakeOverAtTheRestart(boolean skipRest) throws Exception {
    Reservoir restarted = restarted(FLOOD, skipRest);
    Scenario infill =
        TestWells.scenario(
            300, 10, TestWells.injector(1, 5, 5, 260, 300), TestWells.producer(8, 1, 5, 185, 250));

    assertThat(new WellsOnFlow(restarted, infill, folder.resolve("runs")).errorOf(restarted))
        .isLessThan(WellsOnFlow.TOLERANCE);
  }

  @Test
  void whatOnlySkiprestCanGiveIsRefusedByName() throws Exception {
    Reservoir restarted =
        restarted(RockDecks.inFieldUnits(GROUP_TARGET.with(SCHEDULE, "DRSDT|0.01 /")), false);

    assertThatThrownBy(() -> BuiltinSimulator.of(restarted))
        .hasMessageContainingAll("the controls of group A", "DRSDT", "SKIPREST");
  }

  @Test
  void anArrayThatTheFileLacksIsRefusedByName() throws Exception {
    Path deck = restarted(withTwoTables(FLOOD, 0), true).deck().file();
    Files.writeString(
        deck, Files.readString(deck).replace("DISGAS\n", "DISGAS\nSATOPTS\n HYSTER /\n"));

    assertThatThrownBy(() -> BuiltinSimulator.of(Reservoir.read(deck)))
        .hasMessageContaining("a restart file without SOMAX, SGMAX, SWHY1");
  }

  private Reservoir restarted(BlackOilDeck deck, boolean skipRest) throws Exception {
    Prerequisites.flow();
    Path first =
        deck.with(RUNSPEC, "UNIFIN").with(SOLUTION, "RPTRST|BASIC=2 /").in(folder).deck().file();
    File log = folder.resolve("flow.log").toFile();
    Process flow =
        new ProcessBuilder("flow", first.toString(), "--threads-per-process=1")
            .redirectErrorStream(true)
            .redirectOutput(log)
            .start();
    assertThat(flow.waitFor()).as(Files.readString(log.toPath())).isZero();
    String text = Files.readString(first).replaceFirst("EQUIL\n( .*\n)+", "RESTART\n CASE 25 /\n");
    return Reservoir.read(
        Files.writeString(
            folder.resolve("NEXT.DATA"),
            skipRest
                ? text.replace("SCHEDULE\n", "SCHEDULE\nSKIPREST\n")
                : text.replaceFirst("(?s)SCHEDULE\n.*", "SCHEDULE\nTSTEP\n 35*10 /\n")));
  }
}
