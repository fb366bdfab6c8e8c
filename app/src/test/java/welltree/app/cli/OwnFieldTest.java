package welltree.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.bridge.external.ExternalSimulator;
import welltree.engine.simulation.SimulatorSpec;
import welltree.testsupport.Channels;
import welltree.testsupport.Prerequisites;

/** A study describes the deck's own field. Expected volumes are Flow's on the untouched deck. */
class OwnFieldTest {
  private static final String INJECTING = "WCONINJE|I1 WATER OPEN BHP 2* 300 /|/|TSTEP|40*25 /";
  private static final String COMPLETED = "COMPDAT|P1 6 5 1 3 OPEN 2* 0.2 /|/";
  private static final String WELLS =
      "{name: I1, rate: [0, 400 m3/day], bhp: 240 bar}, {name: P1, bhp: 180 bar}";
  private static final String AFTER_HISTORY =
      "operations: study, start: end-of-history, horizon: 360 days";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "60000; WELSPECS|OBS G 3 3 1* OIL /|/|COMPDAT|OBS 2* 1 3 OPEN 2* 0.2 /|/|WCONHIST|OBS SHUT ORAT 0 /|/|WCONPROD|P1 OPEN LRAT 3* 60 1* 200 /|/",
        "60000; WCONPROD|P1 OPEN ORAT 60 2* 2000 1* 120 /|/",
        "60000; UDQ|ASSIGN FUCAP 60 /|/|WCONPROD|P1 OPEN LRAT 3* FUCAP 1* 120 /|/",
        "87872; WELSPECS|P2 G 1 9 1* OIL /|P3 G 9 1 1* OIL /|/|COMPDAT|'P*' 2* 1 3 OPEN 2* 0.2 /|/|WCONPROD|'P*' OPEN GRUP 3* 500 1* 120 /|/|GCONPROD|FIELD LRAT 3* 90 RATE /|/"
      })
  void theBaseCaseAfterInitIsTheDeck(double oil, String producers) throws IOException {
    assertOil(afterInit(SmallField.square(folder, producers + "|" + INJECTING)), oil);
  }

  @Test
  void aLimitOnTheTubingHeadPressureStays() throws IOException {
    String lifted =
        "VFPPROD|1 2000 LIQ WCT GOR THP ' ' METRIC BHP /|1 500 3000 /|10 60 /|0 1 /|0 /|0 /|1 1 1 1 180 190 230 /|2 1 1 1 230 240 280 /|1 2 1 1 210 220 260 /|2 2 1 1 260 270 310 /|WCONPROD|P1 OPEN THP 5* 50 35 1 /|/|";

    assertOil(
        afterInit(SmallField.square(folder, lifted + INJECTING)),
        flowIsAtLeast("2025") ? 178_710 : 180_320);
  }

  @Test
  void anOilTargetStaysOneWhereMuchWaterComesWithIt() throws IOException {
    SmallField field =
        SmallField.square(folder, "WCONPROD|P1 OPEN ORAT 100 4* 120 /|/|" + INJECTING);

    assertOil(afterInit(field.replacing("250 2100", "250 2008")), 93_695);
  }

  @Test
  void aWellThatInjectsGasAndThenWaterDoesBoth() throws IOException {
    JsonNode base =
        afterInit(
            SmallField.square(
                    folder,
                    "WCONPROD|P1 OPEN BHP 5* 200 /|/|WCONINJE|I1 GAS OPEN RATE 20000 1* 300 /|/|TSTEP|39*25 /|WCONINJE|I1 WATER OPEN RATE 400 1* 300 /|/|TSTEP|25 /")
                .withGas());

    assertOil(base, 56_229);
    assertThat(base.at("/wells/I1/gas_injected").asDouble())
        .isCloseTo(20_000 * 975, withinPercentage(0.01));
    assertThat(base.at("/wells/I1/injected").asDouble())
        .isCloseTo(400 * 25, withinPercentage(0.01));
    assertThat(base.at("/wells/P1/gas").asDouble())
        .isPositive()
        .isCloseTo(base.get("gas").asDouble(), withinPercentage(0.01));
    assertThat(CommandResult.of("evaluate", folder.resolve("study.yaml")).out())
        .contains("Gas injected, sm3")
        .containsPattern(" 19,(499|500),\\d{3} ");
  }

  @Test
  void initGivesFlowTheOptionWithoutWhichItRefusesTheDeck() throws IOException {
    SmallField field =
        SmallField.square(
            folder, "OPTIONS|136* 2 /|WCONPROD|P1 OPEN ORAT 60 4* 120 /|/|" + INJECTING);

    assertOil(afterInit(field), 60_000);
  }

  @Test
  void aLaterWorkoverIsKeptOrElseNamed() throws IOException {
    SmallField field =
        SmallField.strip(folder, COMPLETED, "TSTEP|30 /|WPIMULT|P1 0.1 /|/|TSTEP|23*30 /");

    assertOil(field.evaluate("operations: deck", WELLS, ""), 31_154);
    CommandResult replaced =
        CommandResult.of(
            "validate", field.study("operations: study, horizon: 720 days", WELLS), "--json");
    assertThat(replaced.err())
        .contains(field.lineOf("P1 0.1") + ": WPIMULT changes the connections of P1");
    assertThat(replaced.json().get("replaces").findValuesAsText("keyword"))
        .containsExactly("WCONINJE", "WCONPROD", "WPIMULT");
  }

  @ParameterizedTest
  @ValueSource(strings = {"operations: study, horizon: 720 days", "operations: deck"})
  void aWellOnATrajectoryKeepsIt(String schedule) throws IOException {
    SmallField field =
        SmallField.strip(
            folder,
            "WELTRAJ|P1 1* 335 275 0 0 /|P1 1* 335 275 2001 2001 /|P1 1* 95 275 2016 2241.5 /|/|COMPTRAJ|P1 1* 2001 2241 1* 1* 1* 1* 1* 0.2 1* 0 1* /|/",
            "TSTEP|24*30 /");

    JsonNode builtin =
        CommandResult.of(
                "evaluate", field.study(schedule, WELLS), "--set=simulator.kind=builtin", "--json")
            .json()
            .get(0);

    assertThat(builtin.get("oil").asDouble()).isCloseTo(106_461, withinPercentage(3));
    Assumptions.assumeTrue(flowIsAtLeast("2025.04"));
    assertOil(field.evaluate(schedule, WELLS, ""), 106_461);
  }

  @Test
  void aWellThatTheHistoryConvertedHasItsLastRole() throws IOException {
    SmallField field =
        SmallField.strip(
            folder,
            COMPLETED + "|WELSPECS|W2 G 1 5 1* OIL /|/|COMPDAT|W2 1 5 1 3 OPEN 2* 0.2 /|/",
            "WCONPROD|W2 OPEN BHP 5* 190 /|/|TSTEP|6*30 /|WCONINJE|W2 WATER OPEN RATE 400 1* 240 /|/|TSTEP|6*30 /");

    assertOil(
        field.evaluate(
            AFTER_HISTORY, WELLS + ", {name: W2, rate: [0, 400 m3/day], bhp: 240 bar}", ""),
        30_824);
  }

  @ParameterizedTest
  @ValueSource(strings = {"WELOPEN|P1 SHUT 0 0 0 /", "COMPDAT|P1 6 5 1 3 SHUT /"})
  void aWellThatTheHistoryLeftWithoutAConnectionIsNamedWithTheLine(String shutting)
      throws IOException {
    SmallField field =
        SmallField.strip(folder, COMPLETED, "TSTEP|360 /|" + shutting + "|/|TSTEP|30 /");

    assertThat(CommandResult.of("validate", field.study(AFTER_HISTORY, WELLS)).err())
        .contains(
            field.lineOf(shutting.substring(8))
                + ": "
                + shutting.substring(0, 7)
                + " leaves P1 without an open connection");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "COMPDAT|P-1 6 5 2 3 OPEN 2* 0.2 /",
        "WPIMULT|P-1 2 /",
        "WELOPEN|P-1 SHUT /",
        "WEFAC|P-1 0.9 /",
        "WCONPROD|P-1 OPEN BHP 5* 100 /"
      })
  void aRecordForAMisspeltWellIsRefusedWithItsLine(String misspelt) throws IOException {
    SmallField field = SmallField.strip(folder, COMPLETED + "|" + misspelt + "|/", "TSTEP|24*30 /");

    CommandResult result =
        CommandResult.of("evaluate", field.study("operations: study, horizon: 720 days", WELLS));

    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains(field.lineOf("P-1"), "'P-1'");
  }

  @Test
  void speltRightItCounts() throws IOException {
    SmallField field =
        SmallField.strip(
            folder, "COMPDAT|P1 6 5 1 1 OPEN 2* 0.2 /|P1 6 5 2 3 OPEN 2* 0.2 /|/", "TSTEP|24*30 /");

    assertOil(field.evaluate("operations: study, horizon: 720 days", WELLS, ""), 75_435);
  }

  @ParameterizedTest
  @ValueSource(strings = {"G", "FIELD"})
  void aNewWellFlowsAfterAHistoryWithTestsAndWellsIn(String group) throws IOException {
    Assumptions.assumeTrue(group.equals("G") || flowIsAtLeast("2024"));
    SmallField field =
        SmallField.strip(folder, COMPLETED, "WTEST|P1 30 E /|/|TSTEP|90 /")
            .replacing(" G ", " " + group + " ");
    String infill =
        ", {name: N, role: producer, at: [3, 3], layers: [1, 3], diameter: 0.2 m, rate: 20 m3/day, bhp: 100 bar}";

    JsonNode well = field.evaluate(AFTER_HISTORY, WELLS + infill, "").at("/wells/N");

    assertThat(well.get("oil").asDouble() + well.get("water").asDouble())
        .isCloseTo(20 * 360, withinPercentage(0.01));
  }

  @Test
  void producersThatStallAndAreOpenedUpHaveOneValueInEverySimulator() throws IOException {
    Prerequisites.flow();
    String opened = "{\"controls\": [260, 180, 180, 180]}";
    Path design =
        Files.writeString(
            folder.resolve("stall.json"),
            "{\"wells\": {\"P1\": %s, \"P2\": %s}}".formatted(opened, opened));

    JsonNode result =
        CommandResult.of(
                "evaluate",
                Channels.STUDY,
                design,
                "--verify",
                "--json",
                "--set=schedule={operations: study, horizon: 3600 days, control-steps: 4, report-step: 90 days}",
                "--set=wells=[{name: 'I*', rate: [0, 200 m3/day], bhp: 280 bar}, {name: 'P*', bhp: [180 bar, 260 bar], max-water-cut: 90%}]")
            .json()
            .get(0);

    assertThat(result.at("/verified/npv").asDouble()).isCloseTo(66.0e6, withinPercentage(0.5));
    assertThat(result.get("npv").asDouble()).isCloseTo(66.0e6, withinPercentage(1.5));
  }

  private JsonNode afterInit(SmallField field) throws IOException {
    Prerequisites.flow();
    Path study =
        Files.writeString(
            folder.resolve("study.yaml"), CommandResult.of("init", field.deck()).out());
    assertThat(CommandResult.of("validate", study, "--json").json().get("operations").asText())
        .isEqualTo("deck");
    return CommandResult.of("evaluate", study, "--json", "--set=simulator.kind=flow").json().get(0);
  }

  private static boolean flowIsAtLeast(String release) {
    return ExternalSimulator.version(SimulatorSpec.of(SimulatorSpec.Kind.FLOW))
            .orElse("")
            .compareTo(release)
        >= 0;
  }

  private static void assertOil(JsonNode result, double expected) {
    assertThat(result.get("oil").asDouble()).isCloseTo(expected, withinPercentage(0.5));
  }
}
