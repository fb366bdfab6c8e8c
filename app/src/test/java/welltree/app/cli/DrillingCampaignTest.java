package welltree.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.testsupport.Channels;
import welltree.testsupport.Prerequisites;

/** One rig that takes 100 days for a well of the example's field, and a day to move. */
class DrillingCampaignTest {
  private static final String STUDY =
      """
      deck: CHANNELS.DATA
      simulator: {verify: none}
      schedule: {operations: deck, control-steps: 3}
      economics: {oil-price: 300 USD/m3, discount-rate: 10%, well-cost: 2 M USD}
      drilling: {time: 100 days, move: 1 day}
      wells:
        - {name: [P1, P2, I1], drill: true}
      levels:
        - {optimize: drilling, simulations: 24}
      """;
  private static final String OWN_CONTROLS =
      "--set=wells=[{name: [P1, P2], drill: true, bhp: 180 bar}, {name: P3, bhp: 180 bar},"
          + " {name: I1, drill: true, rate: 200 m3/day, bhp: 280 bar},"
          + " {name: I3, rate: 200 m3/day, bhp: 280 bar}]";

  /** The wells are drilled in the order P1, P2, I1 here, much later than a rig would. */
  private static final String LATE = schedule("P1", 300, "P2", 600, "I1", 700);

  @TempDir Path temp;

  /** Defines and opens each well only on its day. P3 and I3 are there from the start. */
  private static String schedule(Object... wellsAndDays) {
    StringBuilder text = new StringBuilder("SCHEDULE\n" + opening("P3") + opening("I3"));
    int now = 0;
    for (int index = 0; index < wellsAndDays.length; index += 2) {
      int day = (Integer) wellsAndDays[index + 1];
      text.append("TSTEP\n 10*%s /\n".formatted((day - now) / 10.0))
          .append(opening((String) wellsAndDays[index]));
      now = day;
    }
    return text + "TSTEP\n 20*%s /\nEND\n".formatted((900 - now) / 20.0);
  }

  private static String opening(String well) {
    String column =
        Map.of("P1", "6 14", "P2", "12 8", "P3", "19 14", "I1", "5 7", "I3", "18 5").get(well);
    boolean injects = well.startsWith("I");
    return "WELSPECS\n %s G %s 1* %s /\n/\n".formatted(well, column, injects ? "WATER" : "OIL")
        + "COMPDAT\n %s 2* 1 2 OPEN 2* 0.2 /\n/\nWPIMULT\n %s 0.5 /\n/\n".formatted(well, well)
        + (injects
            ? "WCONINJE\n " + well + " WATER OPEN RATE 200 1* 280 /\n/\n"
            : "WCONPROD\n 'P*' OPEN BHP 5* 180 /\n/\n");
  }

  private Path study(String schedule) throws IOException {
    Path deck =
        Channels.deckWith(Files.createTempDirectory(temp, "field"), "(?ms)^SCHEDULE.*", schedule);
    return Files.writeString(deck.resolveSibling("study.yaml"), STUDY);
  }

  private JsonNode evaluate(Path study, String design, String... options) throws IOException {
    Path file =
        Files.writeString(
            Files.createTempFile(temp, "design", ".json"), "{\"wells\": " + design + "}");
    return CommandResult.of(
            Stream.concat(Stream.of("evaluate", study, file, "--json"), Stream.of(options))
                .toArray())
        .json();
  }

  private static void assertSameVolumes(JsonNode drilled, JsonNode written) {
    for (String well :
        written.findValue("wells").properties().stream().map(Map.Entry::getKey).toList()) {
      String volume = well.startsWith("I") ? "injected" : "oil";
      assertThat(drilled.findValue("wells").path(well).path(volume).asDouble())
          .as(well)
          .isPositive()
          .isCloseTo(
              written.findValue("wells").path(well).path(volume).asDouble(), withinPercentage(1));
    }
  }

  private static String simulator(String kind) {
    if (kind.equals("flow")) {
      Prerequisites.flow();
    }
    return "--set=simulator.kind=" + kind;
  }

  private JsonNode asWritten(String schedule, String kind) throws IOException {
    return evaluate(
        study(schedule), "{}", simulator(kind), "--set=drilling=null", "--set=wells=[]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"builtin", "flow"})
  void aWellOpensWhenItsRigHasFinishedWhetherTheDeckHasItSoonerOrLater(String kind)
      throws IOException {
    String design = "{\"I1\": {\"order\": 1}, \"P1\": {\"order\": 3}}";
    JsonNode written = asWritten(schedule("I1", 100, "P2", 201, "P1", 302), kind);

    assertSameVolumes(evaluate(study(LATE), design, simulator(kind)), written);
    assertSameVolumes(
        evaluate(study(schedule("P1", 10, "P2", 20, "I1", 30)), design, simulator(kind)), written);
  }

  @ParameterizedTest
  @ValueSource(strings = {"builtin", "flow"})
  void wellsOpenOnTheirDaysInTheStudysOwnScheduleToo(String kind) throws IOException {
    String plain = schedule("P1", 100, "P2", 201, "I1", 302).replace(" 0.5 /", " 1 /");

    JsonNode drilled =
        evaluate(
            study(plain),
            "{}",
            simulator(kind),
            OWN_CONTROLS,
            "--set=schedule={operations: study, horizon: 900 days, control-steps: 3, report-step: 20 days}");

    assertSameVolumes(drilled, asWritten(plain, kind));
  }

  @Test
  void aWellIsPaidForOnTheDayThatItOpens() throws IOException {
    JsonNode paid =
        evaluate(study(LATE), "{\"P2\": {\"dropped\": true}}", "--set=economics.oil-price=0");

    assertThat(paid.findValue("npv").asDouble())
        .isCloseTo(
            -2e6 * (Math.pow(1.1, -100 / 365.25) + Math.pow(1.1, -201 / 365.25)), within(0.01));
  }

  @Test
  void aCampaignThatIsUnderWayKeepsWhatHasBeenDrilled() throws IOException {
    Path study = study(LATE);
    Path folder = temp.resolve("study");
    assertThat(CommandResult.of("run", study, "--out", folder).out()).contains("Order of drilling");

    CommandResult whatIf =
        CommandResult.of("branch", folder, "--from=base", "--drilled=p2", "--drop=I1");

    assertThat(whatIf.exitCode()).as(whatIf.err()).isZero();
    JsonNode results = CommandResult.of("status", folder, "--json").json();
    JsonNode best = results.at("/solutions/0");
    JsonNode last = results.path("solutions").get(results.path("solutions").size() - 1);
    assertThat(best.path("id").asText()).isEqualTo("D1");
    assertThat(best.path("gain").asDouble()).isPositive();
    assertThat(evaluate(study, best.path("wells").toString()).findValue("npv"))
        .isEqualTo(best.path("npv"));
    assertThat(results.at("/requests/0/base/npv")).isEqualTo(results.at("/base/npv"));
    assertThat(last.path("id").asText()).isEqualTo("B1D1");
    assertThat(((ObjectNode) last.at("/wells/P2")).without("adds").toString())
        .isEqualTo("{\"i\":12,\"j\":8,\"order\":2,\"opens\":\"2030-07-21\",\"cost\":2000000.0}");
    assertThat(CommandResult.of("branch", folder, "--from=B1D1", "--drop=P2").err())
        .contains("P2 cannot be both in the ground and left out");
  }

  @Test
  void theBaseCaseKeepsItsOwnOrderAndCostsUnderAWhatIfThatFixesAnother() throws IOException {
    Path folder = temp.resolve("study");
    Path design =
        Files.writeString(temp.resolve("design.json"), "{\"wells\": {\"I1\": {\"order\": 1}}}");
    CommandResult.of(
        "run",
        study(LATE),
        "--out",
        folder,
        "--set=levels.0.simulations=8",
        "--set=wells=[{name: [P1, P2], drill: true}, {name: I1, drill: true, cost: 9 M USD}]");

    CommandResult.of("branch", folder, "--from=base", "--design", design, "--drilled=I1");

    JsonNode results = CommandResult.of("status", folder, "--json").json();
    assertThat(results.at("/requests/0/base/npv").asDouble())
        .isPositive()
        .isEqualTo(results.at("/base/npv").asDouble());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          drilling.time=1 year | I1 would be finished on 2033-01-02, which is 198 days too late
          drilling.max-wells=2 | 3 wells are drilled, and drilling.max-wells is 2
          drilling.rigs=[{wells: [P*]}] | No rig can drill I1
          drilling.rigs=[{unavailable: {from: 2030-02-01, to: 2032-06-01}}] | P1 would be finished on 2032-09-10
          drilling.rigs=[{unavailable: [2031-01-01, 2030-01-01]}] | ends before it begins
          drilling.rigs=[{unavaliable: []}] | Did you mean 'unavailable'
          drilling.time=null | drilling.time: This is missing
          wells=[{name: P1, drill: true, after: P2}, {name: P2, drill: true, after: P1}] | P1 after P2 after P1
          wells=[{name: [P1, P2], drill: true, after: P3}] | No well P3 has 'drill: true'
          wells=[{name: P1, optional: true}] | Add 'drill: true'
          schedule.start=2031-01-01 | P1 was drilled before the plan's start
          """,
      quoteCharacter = '"')
  void aProgrammeThatCannotBeCarriedOutIsRefusedWithWhatIsShort(String override, String cause)
      throws IOException {
    CommandResult refused = CommandResult.of("validate", study(LATE), "--set", override);

    assertThat(refused.exitCode()).isEqualTo(2);
    assertThat(refused.err()).contains(cause);
  }
}
