package welltree.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.testsupport.Prerequisites;

/** What a user is told when the search meets a plateau, finds nothing, or has a screen. */
class SearchOutcomesTest {
  @TempDir Path folder;

  /** I1 is held by its pressure limit, far below its highest rate, and water is dear. */
  private Path study(SmallField field, String waterCost) throws IOException {
    return Files.writeString(
        folder.resolve("study.yaml"),
        """
        deck: %s
        simulator: {kind: builtin, verify: none}
        schedule: {operations: study, horizon: 1800 days, report-step: 90 days}
        economics: {oil-price: 50 USD/STB, water-production-cost: %s USD/STB, discount-rate: 10%%}
        wells:
          - {name: I1, role: injector, rate: [0 m3/day, 900 m3/day], bhp: 240 bar}
          - {name: P1, role: producer, bhp: 180 bar}
        levels: [{optimize: controls, simulations: 60}]
        """
            .formatted(field.deck().getFileName(), waterCost));
  }

  private SmallField strip(String later) throws IOException {
    return SmallField.strip(folder, "COMPDAT|P1 6 5 1 3 OPEN 2* 0.2 /|/", later + "TSTEP|24*30 /");
  }

  private JsonNode results() throws IOException {
    return CommandResult.of("status", folder.resolve("out"), "--json").json();
  }

  @ParameterizedTest
  @ValueSource(strings = {"cma-es", "spsa", "stosag"})
  void aRateThatNeverBindsIsNamedAndLeftBehind(String optimizer) throws IOException {
    Path study = study(strip(""), "40");
    Path better =
        Files.writeString(
            folder.resolve("better.json"), "{\"wells\": {\"I1\": {\"controls\": 60}}}");

    CommandResult run =
        CommandResult.of(
            "run", study, "--out", folder.resolve("out"), "--set=levels.0.optimizer=" + optimizer);

    double known =
        CommandResult.of("evaluate", study, better, "--json").json().at("/0/npv").asDouble();
    assertThat(run.err())
        .contains("C began on a plateau", "I1 averages", "of its rate of 900 sm3/day");
    assertThat(results().at("/solutions/0/npv").asDouble()).isGreaterThan(0.98 * known);
    assertThat(results().path("solutions")).allMatch(plan -> plan.path("gain").asDouble() > 0);
  }

  @Test
  void whereNothingBeatsTheBaseCaseNoPlanIsDeliveredAndTheUserIsTold() throws IOException {
    CommandResult run =
        CommandResult.of(
            "run",
            study(strip(""), "0"),
            "--out",
            folder.resolve("out"),
            "--set=wells.0.rate=[800 m3/day, 900 m3/day]");

    assertThat(run.exitCode()).isZero();
    assertThat(run.out()).contains("Best plan: none");
    assertThat(run.err()).contains("designs beats the base case", "They are all worth the same");
    assertThat(results().path("solutions")).isEmpty();
    assertThat(folder.resolve("out/report.html")).isNotEmptyFile();
  }

  @Test
  void theScreenLeavesOutWhatItLacksAndSaysSoAndOnlyFlowsValuesAreDelivered() throws IOException {
    Prerequisites.flow();
    SmallField field =
        strip(
                "TSTEP|30 /|MULTX|90*0.95 /|ACTIONX|SHUT 1 /|WOPP P1 < 0.01 /|/|WELOPEN|P1 SHUT /|/|ENDACTIO|")
            .replacing("METRIC", "METRIC|ACTDIMS|/");
    Path study = study(field, "40");
    List<Object> settings =
        List.of(
            "--set=simulator={kind: flow, screen: builtin}",
            "--set=schedule={operations: deck, report-step: 90 days}",
            // Higher rates do not bind, and Flow's rounding would then decide the designs' ranks.
            "--set=wells.0.rate=[0 m3/day, 150 m3/day]",
            "--set=levels.0.simulations=12");

    CommandResult run =
        CommandResult.of(
            Stream.concat(
                    Stream.of("run", study, "--out", folder.resolve("out")), settings.stream())
                .toArray());

    assertThat(results().path("solutions")).as(run.err()).isNotEmpty();
    Path best =
        Files.writeString(folder.resolve("best.json"), results().at("/solutions/0").toString());
    JsonNode again =
        CommandResult.of(
                Stream.concat(Stream.of("evaluate", study, best, "--json"), settings.stream())
                    .toArray())
            .json();
    assertThat(run.err())
        .contains("The screen leaves out", "ACTIONX with WOPP")
        .doesNotContain("MULTX");
    assertThat(results().at("/simulations/run").asInt()).isLessThanOrEqualTo(13);
    assertThat(results().at("/simulations/screened").asInt()).isGreaterThan(30);
    assertThat(results().at("/solutions/0/npv")).isEqualTo(again.at("/0/npv"));
  }
}
