package welltree.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.engine.units.Units;
import welltree.testsupport.Prerequisites;

/**
 * What Flow makes of a plan that keeps the deck's operations. Most volumes are rates times days.
 */
class PlanOnDeckTest {
  private static final String INJECTING = "WCONINJE|I1 WATER OPEN BHP 2* 300 /|/|";
  private static final String TWO_STEPS = "operations: deck, control-steps: 2";
  private static final String PRODUCER = "{name: P1, rate: [0, 200 m3/day]}";

  @TempDir Path folder;

  @BeforeEach
  void requireFlow() {
    Prerequisites.flow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        // The plan's 30 and 50 m³/day hold for 100 days each, whatever the deck sets in between.
        "8000; 30, 50; WCONPROD|'P*' OPEN ORAT 60 4* 120 /|/|TSTEP|40 /|WELTARG|P1 ORAT 10 /|/|TSTEP|90 /|WCONPROD|P1 OPEN ORAT 5 4* 120 /|/|TSTEP|70 /",
        "8000; 30, 50; UDQ|ASSIGN FUCAP 10 /|/|WCONPROD|P1 OPEN ORAT FUCAP 4* 120 /|/|TSTEP|200 /",
        "8000; 30, 50; WCONHIST|P1 OPEN ORAT 60 /|/|TSTEP|50 /|WCONHIST|P1 OPEN ORAT 20 /|/|TSTEP|150 /",
        // A step that is null runs on the deck's values.
        "5000; 30, null; WCONHIST|P1 OPEN ORAT 60 /|/|TSTEP|50 /|WCONHIST|P1 OPEN ORAT 20 /|/|TSTEP|150 /",
        "6500; 30, null; WCONPROD|P1 OPEN ORAT 60 4* 120 /|/|TSTEP|150 /|WELTARG|P1 ORAT 10 /|/|TSTEP|50 /",
        // The deck opens the well on day 60 and shuts it on day 180.
        "5200; 30, 50; WCONPROD|P1 SHUT ORAT 60 4* 120 /|/|TSTEP|60 /|WELOPEN|P1 OPEN /|/|TSTEP|120 /|WELOPEN|P1 SHUT /|/|TSTEP|20 /",
        // Its other limits, its efficiency and its group's limit stay.
        "7000; 30, 50; WCONPROD|P1 OPEN ORAT 60 2* 40 1* 120 /|/|TSTEP|200 /",
        "4000; 30, 50; WCONPROD|P1 OPEN ORAT 60 4* 120 /|/|WEFAC|P1 0.5 /|/|TSTEP|200 /",
        "7000; 30, 50; WCONPROD|P1 OPEN ORAT 60 4* 120 /|/|GCONPROD|G ORAT 40 3* RATE /|/|TSTEP|200 /",
        // An action shuts it on day 50, and the next target leaves it shut.
        "1500; 30, 50; WCONPROD|P1 OPEN ORAT 60 4* 120 /|/|ACTIONX|A 1 /|FOPT > 1499 /|/|WELOPEN|P1 SHUT /|/|ENDACTIO|TSTEP|50 150 /",
        // A well that is idle does not fall below its economic limit.
        "5000; 0, 50; WCONPROD|P1 OPEN ORAT 60 4* 120 /|/|WECON|P1 20 /|/|TSTEP|200 /"
      })
  void aPlansRateTakesThePlaceOfTheDecksAndOfNothingElse(
      double oil, String controls, String schedule) throws IOException {
    JsonNode plan =
        SmallField.square(folder, INJECTING + schedule)
            .evaluate(TWO_STEPS, PRODUCER, "'P1': {'controls': [" + controls + "]}");

    assertClose(plan.get("oil"), oil);
  }

  @ParameterizedTest
  @CsvSource({"BHP 2* 300, 30, 50", "RATE 80 1* 300, 30, 50", "RATE 80 1* 300, 0, 50"})
  void anInjectorFollowsThePlanUntilTheDeckConvertsIt(String control, int first, int second)
      throws IOException {
    SmallField field =
        SmallField.square(
            folder,
            "WCONPROD|P1 OPEN BHP 5* 240 /|/|WCONINJE|I1 WATER OPEN "
                + control
                + " /|/|TSTEP|150 /|WCONPROD|I1 OPEN LRAT 3* 10 1* 100 /|/|TSTEP|50 /");

    JsonNode well =
        field
            .evaluate(
                TWO_STEPS,
                "{name: I1, rate: [0, 200 m3/day]}",
                "'I1': {'controls': [%s, %s]}".formatted(first, second))
            .at("/wells/I1");

    assertClose(well.get("injected"), first * 100 + second * 50);
    assertThat(well.get("oil").asDouble() + well.get("water").asDouble())
        .isCloseTo(10 * 50, withinPercentage(0.1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        TWO_STEPS,
        "operations: study, horizon: 200 days, control-steps: 2, report-step: 10 days"
      })
  void aWellThatItsWaterCutHasShutStaysShutAtTheNextTarget(String schedule) throws IOException {
    SmallField field =
        SmallField.square(
                folder,
                INJECTING
                    + "WCONPROD|P1 OPEN LRAT 3* 60 1* 120 /|/|WECON|P1 2* 0.3 2* WELL /|/|TSTEP|20*10 /")
            .replacing("250 2100", "250 2008");

    String wells =
        schedule.equals(TWO_STEPS)
            ? PRODUCER
            : "{name: P1, rate: [0, 200 m3/day], bhp: 120 bar, max-water-cut: 30%}";

    JsonNode steady = field.evaluate(schedule, wells, "'P1': {'controls': [100, 100]}");
    JsonNode raised = field.evaluate(schedule, wells, "'P1': {'controls': [100, 200]}");

    assertThat(steady.get("water").asDouble()).isBetween(1.0, 100 * 20.0);
    assertClose(raised.get("water"), steady.get("water").asDouble());
  }

  @ParameterizedTest
  @ValueSource(strings = {"operations: deck", "operations: study, horizon: 200 days"})
  void aNewTargetReopensAWellThatHasStalled(String schedule) throws IOException {
    SmallField field =
        SmallField.square(
            folder, INJECTING + "WCONPROD|P1 OPEN LRAT 3* 60 1* 120 /|/|TSTEP|20*10 /");

    JsonNode plan =
        field.evaluate(
            schedule + ", control-steps: 2",
            "{name: P1, rate: 60 m3/day, bhp: [120 bar, 400 bar]}, {name: I1, bhp: 300 bar}",
            "'P1': {'controls': [400, 120]}");

    assertClose(plan.get("oil"), 60 * 100);
  }

  @Test
  void aStudysProducerThatStallsFlowsOnceThePressureHasRisen() throws IOException {
    SmallField field = SmallField.square(folder, INJECTING + "TSTEP|200 /");

    JsonNode base =
        field.evaluate(
            "operations: study, horizon: 200 days, report-step: 10 days",
            "{name: P1, role: producer, bhp: 270 bar}, {name: I1, rate: 20 m3/day, bhp: 400 bar}",
            "");

    // What is injected, less what 20 bar compress, leaves as oil of 1.15 m³ for each at the
    // surface.
    assertThat(base.get("oil").asDouble()).isBetween(1500.0, 20 * 200 / 1.15);
  }

  @ParameterizedTest
  @ValueSource(strings = {"deck", "study"})
  void aPlanAndItsNpvStartOnTheirDate(String operations) throws IOException {
    SmallField field =
        SmallField.square(
            folder, INJECTING + "WCONPROD|P1 OPEN ORAT 60 4* 120 /|/|DATES|1 JAN 2031 /|/");
    String schedule =
        "operations: " + operations + ", start: 3 Feb 2030, horizon: 1 year, report-step: 1 year";

    JsonNode plan =
        field.evaluate(
            schedule,
            "{name: P1, control: oil, rate: [0, 99 m3/day], bhp: 120 bar}",
            "'P1': {'controls': 40}");

    assertClose(plan.at("/wells/P1/oil"), 40 * 365.25);
    assertClose(
        plan.get("npv"),
        (50 * 40 * 365.25 - 3 * plan.get("injected").asDouble()) / Units.BARREL / 1.1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"operations: deck", "operations: study, horizon: 200 days"})
  void gasIsInjectedAndAPhaseLimited(String schedule) throws IOException {
    SmallField field =
        SmallField.square(folder, INJECTING + "WCONPROD|P1 OPEN BHP 5* 120 /|/|TSTEP|200 /")
            .withGas();

    JsonNode plan =
        field.evaluate(
            schedule,
            "{name: P1, bhp: 120 bar, max-oil-rate: 25 m3/day}, {name: I1, control: gas, rate: 5000 m3/day, bhp: 400 bar}",
            "");

    assertClose(plan.get("oil"), 25 * 200);
    assertClose(plan.get("gas_injected"), 5000 * 200);
    assertThat(plan.get("injected").asDouble()).isZero();
  }

  @Test
  void theActionThatKeepsAWellShutHasRoomForBothOfItsConditions() throws IOException {
    SmallField field =
        SmallField.square(
                folder,
                INJECTING
                    + "WCONPROD|P1 OPEN ORAT 60 4* 120 /|/|WECON|P1 2* 0.8 500 1* WELL /|/|TSTEP|200 /")
            .withGas()
            .replacing("|METRIC|", "|METRIC|ACTDIMS|1 2* 1 /|");

    JsonNode plan = field.evaluate(TWO_STEPS, PRODUCER, "'P1': {'controls': [30, 50]}");

    assertClose(plan.get("oil"), 8000);
  }

  @Test
  void aMovedWellTakesItsWorkoversAlong() throws IOException {
    String schedule =
        INJECTING
            + "WCONPROD|P1 OPEN BHP 5* 200 /|/|TSTEP|50 /|WELOPEN|P1 SHUT 9 9 1 /|/|WPIMULT|'P*' 0.2 9 9 2 /|/|TSTEP|50 /|COMPDAT|P1 9 9 1 1 OPEN 2* 0.2 1* 9 /|/|TSTEP|50 /";
    SmallField field = SmallField.square(folder, schedule);
    JsonNode byHand =
        field
            .replacing("P1 G 9 9", "P1 G 4 6")
            .replacing("SHUT 9 9", "SHUT 4 6")
            .replacing("0.2 9 9", "0.2 4 6")
            .replacing("P1 9 9", "P1 4 6")
            .evaluate();

    JsonNode moved = field.evaluate("operations: deck", "{name: P1}", "'P1': {'i': 4, 'j': 6}");

    assertClose(moved.get("oil"), byHand.get("oil").asDouble());
  }

  @Test
  void aNewWellSharesItsGroupsLimitAndADroppedOneNeverFlows() throws IOException {
    SmallField field =
        SmallField.square(
            folder,
            INJECTING
                + "WCONPROD|P1 OPEN BHP 5* 200 /|/|GCONPROD|G ORAT 40 3* RATE /|/|TSTEP|100 /|WELOPEN|'*' OPEN /|/|TSTEP|100 /");

    JsonNode plan =
        field.evaluate(
            "operations: deck",
            "{name: P1}, {name: N, role: producer, at: [5, 8], layers: [1, 3], diameter: 0.2 m, bhp: 200 bar}",
            "'P1': {'dropped': true}");

    assertClose(plan.at("/wells/N/oil"), 40 * 200);
    assertThat(plan.at("/wells/P1/oil").doubleValue()).isZero();
  }

  @Test
  void aSearchStartsFromTheDeckAndItsExportGivesTheClaimedNpv() throws IOException {
    SmallField field =
        SmallField.square(
            folder,
            INJECTING
                + "WCONPROD|P1 OPEN ORAT 60 4* 120 /|/|TSTEP|50 /|WELTARG|P1 ORAT 20 /|/|TSTEP|150 /");
    Path out = folder.resolve("out");
    String level = "--set=levels=[{optimize: controls, optimizer: spsa, iterations: 2}]";
    assertThat(
            CommandResult.of("run", field.study(TWO_STEPS, PRODUCER), "--out", out, level)
                .exitCode())
        .isZero();
    JsonNode results = CommandResult.of("status", out, "--json").json();
    JsonNode best = results.at("/solutions/0");

    assertThat(
            CommandResult.of(
                    "export", out, best.get("id").asText(), "--to", folder.resolve("export"))
                .exitCode())
        .isZero();

    assertClose(results.at("/base/volumes/wells/P1/oil"), 60 * 50 + 20 * 150);
    assertClose(
        best.at("/volumes/oil"),
        100
            * (best.at("/wells/P1/controls/0").asDouble()
                + best.at("/wells/P1/controls/1").asDouble()));
    assertThat(best.get("gain").asDouble()).isPositive();
    JsonNode exported =
        new SmallField(folder, Files.readString(folder.resolve("export/CASE.DATA")))
            .evaluate(TWO_STEPS, "", "");
    assertClose(exported.get("npv"), best.get("npv").asDouble());
  }

  private static void assertClose(JsonNode actual, double expected) {
    assertThat(actual.asDouble()).isCloseTo(expected, withinPercentage(0.1));
  }
}
