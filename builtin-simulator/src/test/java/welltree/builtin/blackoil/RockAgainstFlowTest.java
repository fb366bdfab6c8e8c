package welltree.builtin.blackoil;

import static org.assertj.core.api.Assertions.assertThat;
import static welltree.bridge.deck.Section.GRID;
import static welltree.bridge.deck.Section.PROPS;
import static welltree.bridge.deck.Section.REGIONS;
import static welltree.bridge.deck.Section.RUNSPEC;
import static welltree.bridge.deck.Section.SCHEDULE;
import static welltree.bridge.deck.Section.SOLUTION;
import static welltree.builtin.blackoil.BlackOilDeck.array;
import static welltree.builtin.blackoil.RockDecks.ABOVE_CONTACT;
import static welltree.builtin.blackoil.RockDecks.FLOOD;
import static welltree.builtin.blackoil.RockDecks.WAG;
import static welltree.builtin.blackoil.RockDecks.sloping;
import static welltree.builtin.blackoil.RockDecks.withHysteresis;
import static welltree.builtin.blackoil.RockDecks.withTwoTables;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import welltree.bridge.model.Reservoir;

/**
 * The rock of producing fields, and rules that span several keywords, well by well against Flow.
 */
class RockAgainstFlowTest {
  private static final BlackOilDeck SCALED = FLOOD.with(RUNSPEC, "ENDSCALE|/");

  private static final BlackOilDeck TWO_PVT_REGIONS =
      FLOOD
          .with(RUNSPEC, "TABDIMS|1 2 /")
          .with(REGIONS, "PVTNUM|100*2 100*1 /")
          .with(
              PROPS,
              "DENSITY|830 1020 0.9 /|700 1100 1 /",
              "PVTW|200 1.02 4e-5 0.5 0 /|200 1.02 4e-5 0.5 0 /",
              "ROCK|200 5e-5 /|200 5e-5 /",
              "PVTO|10 20 1.06 1.8 /|90 180 1.28 0.9|400 1.24 1.15 /|/|10 20 1.06 3.8 /|90 150 1.38 2.9|400 1.34 3.15 /|/",
              "PVDG|20 0.058 0.013|100 0.0110 0.015|400 0.0034 0.032 /|/");

  private static final BlackOilDeck TWO_ARRAYS =
      FLOOD.with(
          GRID,
          array("MULTNUM", cell -> cell % 8 < 3 ? 1 : 2),
          array("FLUXNUM", cell -> cell % 8 < 6 ? cell % 8 < 1 ? 1 : 2 : 3));

  @TempDir Path folder;

  static Stream<Arguments> forAnyFlow() {
    BlackOilDeck residuals =
        SCALED.with(PROPS, "SWCR|200*0.3 /", "SOWCR|200*0.3 /", "SCALECRS|YES /");
    BlackOilDeck capillary = withTwoTables(ABOVE_CONTACT, 0.6).with(RUNSPEC, "ENDSCALE|/");
    BlackOilDeck given =
        withTwoTables(FLOOD, 2)
            .with(RUNSPEC, "ENDSCALE|/")
            .with(SOLUTION, "EQUIL|2000 200 2028 0 1900 0 1 0 -5 /");

    return Stream.of(
        Arguments.of(
            "Carlson for oil",
            withHysteresis(ABOVE_CONTACT, 2, "1* 0 2* KR"),
            withTwoTables(ABOVE_CONTACT, 2)),
        Arguments.of(
            "Carlson for gas", withHysteresis(WAG, 0, "1* 0 2* KR"), withTwoTables(WAG, 0)),
        Arguments.of(
            "imbibition for water",
            withHysteresis(ABOVE_CONTACT, 2, "1* 1 2* KR"),
            withHysteresis(ABOVE_CONTACT, 2, "1* 0 2* KR")),
        Arguments.of(
            "KRWR and KRORW",
            residuals.with(PROPS, "KRWR|200*0.2 /", "KRORW|200*0.5 /"),
            residuals),
        Arguments.of(
            "KRGR and KRORG",
            WAG.with(RUNSPEC, "ENDSCALE|/").with(PROPS, "KRGR|200*0.1 /", "KRORG|200*0.2 /"),
            WAG),
        Arguments.of(
            "JFUNC in FIELD units",
            RockDecks.inFieldUnits(capillary).with(GRID, "JFUNC|BOTH 15 7 /"),
            RockDecks.inFieldUnits(capillary)),
        Arguments.of("JFUNC", capillary.with(GRID, "JFUNC|BOTH 200 100 /"), capillary),
        Arguments.of("two PVT regions in one equilibration region", TWO_PVT_REGIONS, FLOOD),
        Arguments.of(
            "SWATINIT with slices",
            given.with(PROPS, array("SWATINIT", cell -> 0.25 + cell % 3 * 0.05)),
            given),
        Arguments.of(
            "MULTREGT with the array of the record before",
            TWO_ARRAYS.with(GRID, "MULTREGT|1 2 0.9 XYZ ALL F /|2 3 0.01 /|/"),
            TWO_ARRAYS),
        Arguments.of(
            "MULTREGT with the last array for two regions",
            TWO_ARRAYS.with(GRID, "MULTREGT|1 2 0.001 XYZ ALL M /|1 2 0.5 XYZ ALL F /|/"),
            TWO_ARRAYS.with(GRID, "MULTREGT|1 2 0.001 XYZ ALL M /|/")));
  }

  static Stream<Arguments> forNewerFlows() {
    BlackOilDeck killough = withHysteresis(ABOVE_CONTACT, 2, "1* 2 2* KR");
    BlackOilDeck scaled = killough.with(RUNSPEC, "ENDSCALE|/");
    BlackOilDeck layered =
        SCALED
            .with(GRID, "PERMX|40*500 160*2 /", "PERMY|40*500 160*2 /", "PERMZ|200*5 /")
            .with(PROPS, "EQUALS|PCW 2 /|IPCW 2 /|PCW 0.01 4* 1 1 /|IPCW 0.01 /|/")
            .with(
                SCHEDULE,
                "COMPDAT|P 2* 1 1 OPEN 2* 0.2 /|I 2* 1 1 OPEN 2* 0.2 /|/",
                "WCONINJE|I WATER OPEN RATE 300 1* 260 /|/");
    // Condensate has dropped out, and the pressure rises again. Flow takes DRVDT only after DRSDT.
    BlackOilDeck refilled =
        FLOOD
            .without("PVDG", "RSVD", "EQUIL")
            .with(RUNSPEC, "VAPOIL")
            .with(PROPS, BlackOilDeck.WET_GAS)
            .with(
                SOLUTION,
                "PRESSURE|200*120 /",
                "SWAT|200*0.2 /",
                "SGAS|200*0.7 /",
                "RS|200*60 /",
                "RV|200*0.0001 /")
            .with(
                SCHEDULE,
                "DRSDT|1000 /",
                "WCONPROD|P OPEN GRAT 2* 30000 2* 50 /|/",
                "WCONINJE|I GAS OPEN RATE 60000 1* 350 /|/");
    BlackOilDeck waterless =
        BlackOilDeck.liveOil()
            .without("WATER", "PVTW", "SWOF", "RSVD")
            .with(
                PROPS, "SGOF|0 0 1 0|0.04 0 0.72 0.01|0.3 0.14 0.1 0.1|0.65 0.65 0 0.2|1 1 0 0.3 /")
            .with(SOLUTION, "EQUIL|2008 200 2100 0 2008 0 0 0 -3 /");
    BlackOilDeck compacting =
        TWO_PVT_REGIONS
            .without("ROCK")
            .with(RUNSPEC, "ROCKCOMP|REVERS 2 /")
            .with(REGIONS, "PVTNUM|80*2 120*1 /")
            .with(GRID, "PERMZ|200*0 /")
            .with(PROPS, "ROCKTAB|100 0.996 1|300 1.004 1 /|100 0.996 0.1|300 1.004 0.1 /");
    BlackOilDeck gasWater =
        FLOOD
            .without("OIL", "DISGAS", "PVTO", "RSVD", "SWOF", "SGOF", "WCONINJE")
            .with(RUNSPEC, "TABDIMS|2 1 /")
            .with(REGIONS, "SATNUM|200*1 /", "IMBNUM|200*2 /")
            .with(GRID, "MULTPV|160*1 40*200 /")
            .with(
                PROPS,
                "SWFN|0.2 0 0|0.5 0.1 0|0.8 0.46 0|1 1 0 /|0.2 0 0|0.5 0.2 0|1 1 0 /",
                "SGFN|0 0 0|0.1 0 0|0.5 0.3 0|0.8 0.9 0 /|0 0 0|0.4 0 0|0.6 0.3 0|0.8 0.9 0 /",
                "EHYSTR|1* 2 2* KR /")
            .with(SOLUTION, "EQUIL|2000 200 2024 0 2024 0 2* 0 /")
            .with(
                SCHEDULE,
                "WELSPECS|P G 8 5 1* GAS /|/",
                "COMPDAT|P 2* 1 2 OPEN 2* 0.2 /|/",
                "WCONPROD|P OPEN GRAT 2* 100000 2* 100 /|/");
    BlackOilDeck soft = TWO_PVT_REGIONS.with(SCHEDULE, "WCONINJE|I WATER SHUT RATE 0 /|/");
    return Stream.of(
        Arguments.of("Killough for oil", killough, withHysteresis(ABOVE_CONTACT, 2, "1* 0 2* KR")),
        Arguments.of(
            "Killough for gas",
            withHysteresis(WAG, 0, "1* 3 2* KR"),
            withHysteresis(WAG, 0, "1* 0 2* KR")),
        Arguments.of(
            "Killough for water",
            withHysteresis(ABOVE_CONTACT, 2, "1* 4 2* KR"),
            withHysteresis(ABOVE_CONTACT, 2, "1* 3 2* KR")),
        Arguments.of(
            "capillary hysteresis",
            withHysteresis(layered, 2, "0.05 2"),
            withHysteresis(layered, 2, "0.05 2 2* KR")),
        Arguments.of("DRVDT", refilled.with(SCHEDULE, "DRVDT|1e-7 /"), refilled),
        Arguments.of(
            "DRVDT in FIELD units",
            RockDecks.inFieldUnits(
                refilled.with(
                    SCHEDULE,
                    "WCONPROD|P OPEN GRAT 2* 2500 2* 50 /|/",
                    "WCONINJE|I GAS OPEN RATE 5000 1* 350 /|/",
                    "DRVDT|1e-7 /")),
            RockDecks.inFieldUnits(
                refilled.with(
                    SCHEDULE,
                    "WCONPROD|P OPEN GRAT 2* 2500 2* 50 /|/",
                    "WCONINJE|I GAS OPEN RATE 5000 1* 350 /|/"))),
        Arguments.of("gas trapped by water", gasWater.with(RUNSPEC, "SATOPTS|HYSTER /"), gasWater),
        Arguments.of(
            "no water",
            waterless,
            waterless.with(SOLUTION, "EQUIL|2001 200 2100 0 2001 0 0 0 -3 /")),
        Arguments.of(
            "two MULTREGP",
            TWO_ARRAYS.with(GRID, "MULTREGP|1 0.1 M /|/|MULTREGP|2 0.5 M /|/"),
            TWO_ARRAYS.with(GRID, "MULTREGP|2 0.5 M /|/")),
        Arguments.of("ROCKTAB by PVTNUM", compacting, compacting.with(REGIONS, "ROCKNUM|200*1 /")),
        Arguments.of("end points of imbibition", scaled.with(PROPS, "ISOWCR|200*0.45 /"), scaled),
        Arguments.of("NONNC", sloping(FLOOD, 0, 4).with(RUNSPEC, "NONNC"), sloping(FLOOD, 0, 4)),
        Arguments.of(
            "a record of defaults repeats the one before",
            soft.with(PROPS, "ROCK|200 1e-3 /|2* /"),
            soft.with(PROPS, "ROCK|200 1e-3 /|1 0 /")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("forAnyFlow")
  void agreesWithFlowOnlyWithIt(String what, BlackOilDeck deck, BlackOilDeck without)
      throws Exception {
    Reservoir reservoir = deck.in(folder.resolve("with"));
    WellsOnFlow flow = new WellsOnFlow(reservoir, folder.resolve("runs"));

    assertThat(flow.errorOf(reservoir)).as(what).isLessThan(WellsOnFlow.TOLERANCE);
    assertThat(flow.errorOf(without.in(folder.resolve("without"))))
        .as("without it")
        .isGreaterThan(2 * WellsOnFlow.TOLERANCE);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("forNewerFlows")
  void agreesWithANewerFlowOnlyWithIt(String what, BlackOilDeck deck, BlackOilDeck without)
      throws Exception {
    WellsOnFlow.assumeNewerFlow();
    agreesWithFlowOnlyWithIt(what, deck, without);
  }
}
