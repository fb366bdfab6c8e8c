package welltree.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code validate} names the well and the line where a deck and a plan disagree. */
class PlanWarningsTest {
  private static final String RUNNING =
      "WCONINJE|I1 WATER OPEN RATE 80 1* 300 /|/|WCONPROD|P1 OPEN LRAT 3* 60 1* 120 /|/|TSTEP|100 /|";
  private static final String WELLS =
      "{name: P1, rate: [0, 200 m3/day], bhp: 120 bar}, {name: I1, rate: [0, 200 m3/day], bhp: 300 bar}";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "GRUPTREE|G TOP /|/|GCONPROD|TOP ORAT 40 3* RATE /|/; TOP ORAT; GCONPROD controls group TOP, which may override what a plan sets for P1.",
        "GCONINJE|FIELD WATER VREP 3* 1 /|/; FIELD; GCONINJE controls group FIELD, which may override what a plan sets for I1.",
        "ACTIONX|A 1 /|FOPT > 1 /|/|WELTARG|'P*' LRAT 5 /|/|ENDACTIO; 'P*' LRAT; may override what a plan sets for P1.",
        "ACTIONX|A 1 /|WWCT 'P*' > 0.5 /|/|WELOPEN|'?' SHUT /|/|ENDACTIO; '?'; may override what a plan sets for P1.",
        "WCONPROD|P1 OPEN ORAT 9 2* 60 /|/; P1 OPEN; WCONPROD also limits the ORAT of P1",
        "WELTARG|P1 THP 20 /|/; P1 THP; WELTARG also limits the THP of P1",
        "UDQ|ASSIGN FUCAP 9 /|/|WCONPROD|P1 OPEN LRAT 3* FUCAP /|/; P1 OPEN; takes the LRAT of P1 from FUCAP",
        "WCONINJE|P1 WATER OPEN RATE 5 /|/; P1 WATER; runs P1 as an injector of water",
        "WELOPEN|I1 SHUT /|/; I1 SHUT; shuts I1 on 2030-04-11",
        "WELDRAW|P1 10 /|/; P1 10; WELDRAW may hold P1"
      })
  void whatMayOverrideAPlanIsNamed(String later, String line, String remark) throws IOException {
    SmallField field = SmallField.square(folder, RUNNING + later + "|TSTEP|100 /");

    assertThat(warnings(field, "operations: deck"))
        .singleElement()
        .asString()
        .contains(field.lineOf(line) + ": ", remark);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "WELTARG|P1 LRAT 10 /|/|WEFAC|P1 0.9 /|/",
        "GRUPTREE|OTHER FIELD /|/|GCONPROD|OTHER ORAT 40 3* RATE /|/",
        "GCONINJE|FIELD GAS RATE 5 /|/",
        "TSTEP|500 /|GCONPROD|G ORAT 40 3* RATE /|/"
      })
  void whatCannotOverrideItIsNot(String later) throws IOException {
    assertThat(
            warnings(
                SmallField.square(folder, RUNNING + later + "|TSTEP|100 /"),
                "operations: deck, horizon: 200 days"))
        .isEmpty();
  }

  @Test
  void aWellThatAnActionMayHaveOpenedFlowsAndCannotBeMoved() throws IOException {
    SmallField field =
        SmallField.square(
                folder,
                "ACTIONX|A 1 /|FOPT > 1 /|/|WELOPEN|I1 OPEN /|/|ENDACTIO|"
                    + RUNNING
                    + "TSTEP|100 /")
            .replacing("WATER OPEN", "WATER SHUT");
    String schedule = "operations: deck, start: 2030-03-01";

    assertThat(warnings(field, schedule))
        .singleElement()
        .asString()
        .contains("WELOPEN in the ACTIONX");
    assertThat(
            CommandResult.of("validate", field.study(schedule, WELLS), "--set=wells.1.at=[2, 2]")
                .err())
        .contains("I1 was drilled during the history");
  }

  @Test
  void aWellThatTheDeckNeverOpensIsNamed() throws IOException {
    SmallField field = SmallField.square(folder, RUNNING).replacing("P1 OPEN", "P1 SHUT");

    assertThat(warnings(field, "operations: deck"))
        .singleElement()
        .asString()
        .contains(field.lineOf("P1 SHUT") + ": WCONPROD keeps P1 shut");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "COMPDAT|P1 2* 1 1 SHUT /|/; P1 2*; COMPDAT changes the connections of P1",
        "CSKIN|P1 4* 5 /|/; P1 4*; CSKIN changes the connections of P1",
        "WELOPEN|P1 SHUT /|/; P1 SHUT; WELOPEN has P1 shut",
        "WELTARG|P1 ORAT 9 /|/; P1 ORAT; WELTARG sets the ORAT of P1",
        "WECON|P1 2* 0.8 2* WELL /|/; P1 2*; WECON sets economic limits for P1",
        "WCONINJE|I1 GAS OPEN RATE 5 /|/; I1 GAS; runs I1 as an injector of gas"
      })
  void whatAStudysOwnScheduleLeavesOutIsNamed(String later, String line, String remark)
      throws IOException {
    SmallField field = SmallField.square(folder, RUNNING + later + "|TSTEP|100 /");

    assertThat(warnings(field, "operations: study, horizon: 200 days"))
        .anySatisfy(
            warning ->
                assertThat(warning)
                    .contains(field.lineOf(line) + ": ", remark, "'schedule.operations: deck'"));
  }

  private static List<String> warnings(SmallField field, String schedule) throws IOException {
    List<String> warnings = new ArrayList<>();
    CommandResult.of("validate", field.study(schedule, WELLS), "--json")
        .json()
        .get("warnings")
        .forEach(warning -> warnings.add(warning.asText()));
    return warnings;
  }
}
