package welltree.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.bridge.writer.DeckExport;
import welltree.builtin.simulator.BuiltinSimulator;
import welltree.engine.risk.Measure;
import welltree.engine.simulation.Scenario;
import welltree.engine.units.Units;
import welltree.files.study.LoadedStudy;
import welltree.files.study.StudyFile;
import welltree.testsupport.Prerequisites;

/** A flood whose injector can push the field's pressure up, and whose best plan does so. */
class AimsOnAFloodTest {
  private static final String STUDY =
      """
      deck: CASE.DATA
      simulator: {kind: builtin, verify: none}
      schedule: {horizon: 600 days, control-steps: 1, report-step: 30 days}
      economics: {oil-price: 400 USD/m3, water-production-cost: 5 USD/m3, discount-rate: 20%}
      wells:
        - {name: I1, rate: [0, 900 m3/day], bhp: 600 bar}
      levels: [{optimize: controls, simulations: 40}]
      constraints:
        limits:
          - {of: injection-rate, max: 333 m3/day}
      """;

  @TempDir Path folder;
  private SmallField field;

  @BeforeEach
  void writeTheField() throws IOException {
    field = SmallField.strip(folder, "COMPDAT|P1 6 5 1 3 OPEN 2* 0.2 /|/", "TSTEP|20*30 /");
    field.deck();
    Files.writeString(folder.resolve("study.yaml"), STUDY);
  }

  private CommandResult run(String... overrides) {
    return CommandResult.of(
        Stream.concat(
                Stream.of("run", folder.resolve("study.yaml"), "--out", folder.resolve("out")),
                Stream.of(overrides).map(one -> "--set=" + one))
            .toArray());
  }

  private JsonNode results() throws IOException {
    return CommandResult.of("status", folder.resolve("out"), "--json").json();
  }

  private static JsonNode best(JsonNode results) {
    return results
        .path("solutions")
        .valueStream()
        .filter(plan -> plan.path("id").equals(results.path("best")))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theBestPlanComesUpToTheLimitThoughTheBaseCaseIsWorthMore() throws Exception {
    CommandResult run = run();

    JsonNode results = results();
    JsonNode best = best(results);
    double rate = best.at("/wells/I1/controls/0").asDouble();
    assertThat(rate).isBetween(325.0, 333.04);
    assertThat(best.path("gain").asDouble()).isNegative();
    assertThat(best.at("/limits/0/worst").asDouble()).isCloseTo(rate, within(0.01));
    assertThat(best.at("/limits/0/margin").asDouble()).isCloseTo(333 - rate, within(0.01));
    assertThat(results.path("solutions").findValuesAsText("kept")).containsOnly("true");
    CommandResult.of("export", folder.resolve("out"), "C1", "--to", folder.resolve("plan.xlsx"));
    assertThat(Sheets.of(folder.resolve("plan.xlsx")).get("Plans").get(0))
        .containsEntry("max_pressure, bar", best.at("/pressure/max").asDouble())
        .containsEntry(
            "the injection rate at most 333 sm3/day: worst", best.at("/limits/0/worst").asDouble());
    assertThat(run.out())
        .contains("Pressure, bar", "It keeps the injection rate at most 333 sm3/day");
    assertThat(run.err())
        .contains(
            "The base case breaks the limit of the injection rate at most 333 sm3/day, with 400 sm3/day");
  }

  @Test
  void aLimitThatNoPlanKeepsIsNamedWithTheNearestValue() throws IOException {
    CommandResult run = run("wells.0.rate=[350 m3/day, 900 m3/day]");

    assertThat(results().path("solutions")).isEmpty();
    assertThat(run.out()).contains("Best plan: none. Nothing was found that keeps the limits.");
    assertThat(run.err())
        .contains("No plan keeps the limits", "at most 333 sm3/day, with 350 sm3/day");
  }

  @Test
  void aLayoutThatBreaksALimitIsHandedOnAndNotDelivered() throws IOException {
    run(
        "wells=[{name: I1, rate: [0, 900 m3/day], bhp: 600 bar, movable: true}]",
        "levels=[{optimize: placement, simulations: 16}, {optimize: controls, simulations: 40}]");

    JsonNode results = results();
    assertThat(best(results).path("id").asText()).matches("L\\d+C1.*");
    assertThat(results.path("solutions").findValuesAsText("kept")).containsOnly("true");
    assertThat(results.path("solutions").findValuesAsText("parent"))
        .isSubsetOf(
            Stream.concat(Stream.of("null"), results.findValuesAsText("id").stream()).toList());
    assertThat(
            CommandResult.of("export", folder.resolve("out"), "L1", "--to", folder.resolve("deck"))
                .err())
        .contains("L1 breaks a limit");
  }

  @Test
  void aLimitHoldsOnEveryRealization() throws IOException {
    Files.writeString(
        folder.resolve("TIGHT.DATA"),
        field.text().replaceFirst("(?m)^PROPS", "MULTIPLY\nPERMX 0.3 /\nPERMY 0.3 /\n/\nPROPS"));
    Files.writeString(
        folder.resolve("study.yaml"),
        STUDY.replace("deck: CASE.DATA", "realizations: {decks: [CASE.DATA, TIGHT.DATA]}"));
    String limit = "constraints.limits=[{of: pressure, max: 260 bar}]";
    run(
        limit,
        "wells.0.rate=[0, 250 m3/day]",
        "levels=[{optimize: controls, optimizer: cma-es, simulations: 160}]");

    Path design = Files.writeString(folder.resolve("best.json"), best(results()).toString());
    JsonNode each =
        CommandResult.of(
                "evaluate", folder.resolve("study.yaml"), design, "--json", "--set=" + limit)
            .json()
            .at("/0/realizations");
    assertThat(each.at("/0/pressure/max").asDouble()).isLessThan(250);
    assertThat(each.at("/1/pressure/max").asDouble())
        .isBetween(255.0, 260.0)
        .isEqualTo(best(results()).at("/limits/0/worst").asDouble());
  }

  @Test
  void aWhatIfUnderALooserLimitDoesNotCompete() throws IOException {
    run();
    CommandResult.of(
        "branch",
        folder.resolve("out"),
        "--from=C1",
        "--set=constraints.limits.0.max=500 m3/day",
        "--set=levels=[{optimize: controls, optimizer: cma-es, simulations: 80}]");

    JsonNode results = results();
    JsonNode looser =
        results
            .path("solutions")
            .valueStream()
            .filter(plan -> plan.path("id").asText().equals("B1C1"))
            .findFirst()
            .orElseThrow();
    assertThat(looser.at("/wells/I1/controls/0").asDouble()).isBetween(480.0, 500.06);
    assertThat(results.path("best").asText()).isEqualTo("C1");
  }

  @Test
  void theMostOilIsNotTheHighestNpv() throws IOException {
    CommandResult run =
        run("constraints={}", "objective=oil", "economics.water-injection-cost=400 USD/m3");

    JsonNode best = best(results());
    assertThat(best.at("/wells/I1/controls/0").asDouble()).isEqualTo(900);
    assertThat(best.path("gain").asDouble()).isNegative();
    assertThat(best.path("objective")).isEqualTo(best.at("/volumes/oil"));
    assertThat(run.out()).contains("It is the best by the study's objective");
  }

  /** The verifier's field is tighter than the search's, so its pressure is higher at any rate. */
  @Test
  void aPlanThatBreaksALimitOnTheVerifierIsNotDelivered() throws IOException {
    Prerequisites.flow();
    CommandResult run =
        run(
            "constraints.limits=[{of: pressure, max: 260 bar}]",
            "simulator.verify=command",
            editingFlow("s/^PROPS/MULTIPLY\\nPERMX 0.3 \\/\\nPERMY 0.3 \\/\\n\\/\\nPROPS/"));

    assertThat(run.err())
        .contains(
            "C1 is not delivered: on the verifier, it breaks the limit of the field's pressure");
    assertThat(results().path("solutions").findValuesAsText("id")).doesNotContain("C1");
    assertThat(results().path("best").asText()).isNotEqualTo("C1");
  }

  @Test
  void aLimitThatTheSimulatorDoesNotReportIsRefusedWithItsLine() throws IOException {
    Prerequisites.flow();
    Files.writeString(
        folder.resolve("study.yaml"),
        STUDY.replace("injection-rate, max: 333 m3/day", "pressure, max: 260 bar"));
    CommandResult run = run("simulator.kind=command", editingFlow("/^FPR/d"));

    assertThat(run.exitCode()).isNotZero();
    assertThat(run.err())
        .contains(
            "line 10: constraints.limits.0: The simulator did not report the field's pressure");
  }

  /** The wells stay on their rates, so the pressure follows from the balance of volumes. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eachKernelsPressureIsFlowsAtEveryReportStep(boolean withGas) throws Exception {
    Prerequisites.flow();
    SmallField stepped =
        SmallField.square(
            folder,
            "WCONPROD|P1 OPEN LRAT 3* 300 1* 100 /|/|WCONINJE|I1 WATER OPEN RATE 315 1* 600 /|/|TSTEP|5*30 /|WCONINJE|I1 WATER OPEN RATE 370 1* 600 /|/|TSTEP|5*30 /");
    (withGas ? stepped.withGas() : stepped).deck();
    LoadedStudy loaded =
        StudyFile.readForEvaluation(
            folder.resolve("study.yaml"),
            List.of("wells=[]", "schedule.horizon=300 days", "economics.gas-price=0"));
    Scenario scenario = loaded.study().scenario(loaded.study().baseCase());

    List<Double> ours =
        Measure.PRESSURE.of(
            0, BuiltinSimulator.of(loaded.reservoir()).simulate(scenario).production());
    List<Double> flows =
        Measure.PRESSURE.of(
            0,
            ExportOnFlow.production(
                DeckExport.write(loaded.reservoir(), scenario, folder.resolve("deck")),
                scenario.schedule()));

    assertThat(Collections.max(flows) - Collections.min(flows)).isGreaterThan(10 * Units.BAR);
    assertThat(ours)
        .hasSize(10)
        .zipSatisfy(flows, (own, flow) -> assertThat(own).isCloseTo(flow, within(Units.BAR)));
  }

  /** The override for a command that runs Flow on each deck once {@code sed} has edited it. */
  private String editingFlow(String edit) throws IOException {
    Path script =
        Files.writeString(
            folder.resolve("edit.sh"),
            "sed -i '" + edit + "' \"$1\"\nexec flow \"$1\" --threads-per-process=1\n");
    return "simulator.command=[sh, " + script + ", '{deck}']";
  }
}
