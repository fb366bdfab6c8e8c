package welltree.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import welltree.engine.design.Design;
import welltree.files.study.CarriedPlan;
import welltree.files.study.DesignFile;
import welltree.files.study.LoadedStudy;
import welltree.files.study.StudyFile;

/** Zones, conversions, open wells and groups in study files, designs and what-ifs. */
class InterventionKeysTest {
  private static final String CONVERT =
      "convert: {cost: 1 M USD, rate: [0, 80 m3/day], bhp: 260 bar}";
  private static final String NEW_WELL =
      "name: N1, role: producer, at: [4, 3], layers: [1, 3], diameter: 0.2 m, bhp: 150 bar";
  private static final String EVERYTHING =
      "schedule: {control-steps: 4}|wells: [{name: I1, zones: 3, zone-control: on-off}, {name: P1, zones: 3}, {name: P2, "
          + CONVERT
          + "}]"
          + "|constraints: {max-open: {wells: [I1, P1, P2], count: 2}}|groups: [{name: FIELD, rate: [50 m3/day, 400 m3/day]}]"
          + "|levels: [{optimize: [completions, controls], simulations: 60}]";

  @TempDir Path folder;

  private LayeredField field() {
    return new LayeredField(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
      wells: [{name: P1, zones: [{name: A, layers: [1, 2]}, {name: B, layers: [2, 3]}]}]; wells.0.zones.1.layers: Zones A and B overlap in layer 2
      wells: [{name: P1, zones: 4}]; of P1 would hold no active cell
      wells: [{name: P1, zones: [{name: A, layers: 1}, {name: a, layers: 2}]}]; Two zones are named a
      wells: [{name: P1, zone-control: choke}]; This goes with 'zones'
      wells: [{name: P1, zones: 3, zone-cost: 1 M EUR}]; a study has one currency
      wells: [{name: I1, convert: {bhp: 300 bar}}]; I1 is an injector already
      wells: [{name: P1, convert: {rate: 10 m3/day}}]; wells.0.convert.bhp: This is missing
      wells: [{name: P1, role: either, as-injector: {bhp: 300 bar}}]; P1 is a well of the deck
      wells: [{name: P1, as-injector: {bhp: 300 bar}}]; This goes with 'role: either'
      groups: [{name: GG, rate: 10 m3/day}]; groups.0.name: The deck has no group 'GG'
      groups: [{name: G, role: producer, voidage: 1}]; Give it 'role: injector' and no rate
      groups: [{name: G, rate: 10 m3/day}, {name: g, rate: 20 m3/day}]; An earlier entry has this target of G too
      constraints: {max-open: {wells: [P1], count: 1}}; The study has no well 'P1'
      constraints: {max-gas: 1000 m3/day}; The deck has no gas
      """)
  void badInputIsRefusedAtItsLine(String line, String cause) throws IOException {
    CommandResult result = CommandResult.of("evaluate", field().study(LayeredField.WELLS, line));

    assertThat(result.exitCode()).isNotZero();
    assertThat(result.err()).contains("study.yaml, line 4", cause);
  }

  @Test
  void aZoneInInactiveCellsIsRefused() throws IOException {
    Path study =
        field().study(LayeredField.WELLS, "wells: [{name: P1, zones: [{name: deep, layers: 3}]}]");
    Path deck = folder.resolve("base/CASE.DATA");
    Files.writeString(deck, Files.readString(deck).replace("PORO", "ACTNUM\n70*1 35*0 /\nPORO"));

    assertThat(CommandResult.of("evaluate", study).err())
        .contains("study.yaml, line 4", "Zone deep holds no active cell of P1");
  }

  @Test
  void aLimitCannotJoinOneThatShutsWells() throws IOException {
    Path study =
        field()
            .study(
                LayeredField.WELLS + "GCONPROD|FIELD NONE 1* 100 2* WELL /|/",
                "constraints: {max-liquid: 200 m3/day}");

    assertThat(CommandResult.of("evaluate", study, "--set=simulator.kind=flow").err())
        .contains("CASE.DATA:", "answers a rate that is passed with WELL");
  }

  @Test
  void aWellIsNotConvertedBeforeItIsDrilled() throws IOException {
    Path late =
        field()
            .study(
                List.of(
                    LayeredField.WELLS.replace("P2 OPEN", "P2 SHUT"),
                    "",
                    "",
                    "WELOPEN|P2 OPEN /|/"),
                "schedule: {control-steps: 2}|wells: [{name: P2, " + CONVERT + "}]");
    assertThat(CommandResult.of("evaluate", late).err())
        .contains(
            "study.yaml, line 5", "P2 is drilled later than the start of the last control step");

    Path rig =
        field()
            .study(
                LayeredField.WELLS,
                "schedule: {control-steps: 4}|drilling: {time: 400 days}|wells: [{"
                    + NEW_WELL
                    + ", drill: true, "
                    + CONVERT
                    + "}]");
    assertThat(
            CommandResult.of(
                    "evaluate",
                    rig,
                    field().design("{'wells': {'N1': {'converted': '2030-12-27'}}}"))
                .err())
        .contains(
            "design.json, line 1",
            "N1 is drilled later than that. Convert it on 2031-12-22 or later");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
      'wells': {'P2': {'converted': '2031-01-01'}}; The nearest is on 2030-12-27
      'wells': {'P1': {'converted': '2030-12-27'}}; does not let P1 be converted
      'wells': {'P2': {'converted': '2030-12-27', 'controls': 50}}; one number cannot hold throughout
      'wells': {'P1': {'zones': [1, 0]}}; one entry for each of the 3 zones of P1
      'wells': {'P1': {'zones': [1, 0.5, 1]}}; 0 or 1
      'wells': {'P1': {'zones': [1, [1, 1, 0, 0], 1]}}; perforated or not for the well's life
      'wells': {'P2': {'zones': [1]}}; gives P2 no zones
      'groups': {'G': {'controls': 100}}; no such target
      """)
  void aDesignThatTheStudyCannotRunIsRefused(String design, String cause) throws IOException {
    assertThat(
            CommandResult.of(
                    "evaluate",
                    field().study(LayeredField.WELLS, EVERYTHING),
                    field().design("{" + design + "}"))
                .err())
        .contains("design.json, line 1", cause);
  }

  @Test
  void newZonesAndConversionsArePaidForWhenTheyAreMade() throws IOException {
    Path study =
        field()
            .study(
                LayeredField.WELLS.replace("P1 2* 1 3", "P1 2* 1 1"),
                "schedule: {start: 2030-01-11, horizon: 4 years, control-steps: 2}|wells: [{name: P1, zone-control: on-off, zone-cost: 300 USD, zones: [{layers: 1}, {layers: 2}, {layers: 3}]},"
                    + " {name: P2, "
                    + CONVERT
                    + "}, {"
                    + NEW_WELL
                    + ", zones: 3, zone-cost: 20 USD}]");
    Path design =
        field()
            .design(
                "{'wells': {'P1': {'zones': [1, [0, 1], 0]}, 'P2': {'converted': '2030-01-11'}, 'N1': {'zones': [1, 0, 1]}}}");

    JsonNode years =
        CommandResult.of("evaluate", study, design, "--json").json().at("/0/cash_flow");

    assertThat(years.valueStream().map(year -> year.path("investment").asDouble()))
        .containsExactly(-1e6, 0.0, -300.0, 0.0, 0.0);
    assertThat(years.at("/0/drilling").asDouble()).isEqualTo(-40);
  }

  @Test
  void aSolutionReadsBackAsADesignAndAWhatIfKeepsItsPast() throws IOException {
    Path study = field().study(LayeredField.WELLS, EVERYTHING);
    Path out = folder.resolve("out");
    assertThat(CommandResult.of("run", study, "--out", out).exitCode()).isZero();
    JsonNode first = solutions(out).get(0);
    CommandResult whatIf =
        CommandResult.of(
            "branch",
            out,
            "--from=best",
            "--as-of=2031-12-22",
            "--set=economics.water-production-cost=400 USD/m3",
            "--set=constraints.max-open.count=1");
    assertThat(whatIf.exitCode()).as(whatIf.err()).isZero();
    JsonNode later =
        solutions(out).stream()
            .filter(plan -> plan.hasNonNull("request"))
            .findFirst()
            .orElseThrow();

    assertThat(first.get("level").asText()).isEqualTo("completions+controls");
    assertThat(
            CommandResult.of(
                    "evaluate",
                    study,
                    Files.writeString(folder.resolve("P1.json"), first.toString()),
                    "--json")
                .json()
                .at("/0/npv")
                .asDouble())
        .isCloseTo(first.get("npv").asDouble(), withinPercentage(1e-6));
    assertThat(later.at("/wells/P1/zones")).isEqualTo(first.at("/wells/P1/zones"));
    for (String series :
        List.of(
            "/wells/I1/zones/0",
            "/wells/I1/zones/1",
            "/wells/I1/open",
            "/wells/P1/open",
            "/wells/P2/open",
            "/groups/FIELD/controls")) {
      assertThat(later.at(series).valueStream().limit(2))
          .as(series)
          .hasSize(2)
          .isEqualTo(first.at(series).valueStream().limit(2).toList());
    }
    for (int step : List.of(2, 3)) {
      assertThat(
              later
                  .get("wells")
                  .valueStream()
                  .mapToInt(well -> well.at("/open/" + step).asInt())
                  .sum())
          .isLessThanOrEqualTo(1);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "200 m3/day, 100 m3/day, 200, 100",
    "null, 100 m3/day, 300, 100",
    "100 m3/day, null, 100, 300"
  })
  void anotherLimitInAWhatIfLeavesThePastAlone(
      String before, String after, double early, double late) throws IOException {
    Path study =
        field()
            .study(
                LayeredField.WELLS.replace("1* 260", "1* 900"),
                "schedule: {control-steps: 2}|wells: [{name: P1, zones: 3}]|constraints: {max-injection: "
                    + before
                    + "}|levels: [{optimize: completions, simulations: 8}]");
    Path out = folder.resolve("out");
    CommandResult.of("run", study, "--out", out);

    CommandResult.of(
        "branch",
        out,
        "--from=base",
        "--as-of=2031-06-01",
        "--set=constraints.max-injection=" + after);

    assertThat(
            solutions(out).stream()
                .filter(plan -> plan.hasNonNull("request"))
                .findFirst()
                .orElseThrow()
                .at("/volumes/injected")
                .asDouble())
        .isCloseTo(720 * (early + late), withinPercentage(1));
  }

  @Test
  void aLaterStudyTakesOverInterventionsOnItsOwnCalendar() throws IOException {
    Path study = field().study(LayeredField.WELLS, EVERYTHING);
    LoadedStudy earlier = StudyFile.read(study, List.of());
    Design plan =
        DesignFile.read(
            field()
                .design(
                    "{'wells': {'I1': {'zones': [1, [1, 1, 0, 0], 1]}, 'P1': {'zones': [1, 0, 1], 'open': [1, 1, 1, 0]}, 'P2': {'converted': '2032-12-16', 'open': [0, 0, 0, 1]}},"
                        + " 'groups': {'FIELD': {'controls': [400, 300, 200, 100]}}}"),
            earlier);

    CarriedPlan carried =
        new CarriedPlan(
            plan,
            earlier,
            StudyFile.read(
                study, List.of("schedule.start=2032-01-01", "schedule.control-steps=2")));

    assertThat(carried.misfits()).isEmpty();
    assertThat(
            List.of(
                "/wells/I1/zones",
                "/wells/P1/zones",
                "/wells/P2/converted",
                "/wells/P2/open",
                "/groups/FIELD/controls"))
        .map(key -> carried.json().at(key).toString())
        .containsExactly(
            "[[1,1],[0,0],[1,1]]", "[1,0,1]", "\"2032-12-21\"", "[0,1]", "[200.0,100.0]");
  }

  @Test
  void aSearchSaysWhatItSavedAndHowItsPlansDiffer() throws IOException {
    Path study =
        field()
            .study(
                LayeredField.WELLS,
                "wells: [{name: I1, zones: 3}]|levels: [{optimize: completions, simulations: 500}]|selection: {top: 100%}");

    CommandResult run = CommandResult.of("run", study, "--out", folder.resolve("out"));

    assertThat(run.err())
        .containsPattern("P stopped with no gain in sight, and saved 49\\d of its 500 simulations");
    assertThat(run.out()).containsPattern("P2 +Unlike P1: I1 open in ");
  }

  @Test
  void oneLevelPlacesDrillsAndRunsWells() throws IOException {
    String well =
        "role: producer, layers: [1, 3], diameter: 0.2 m, rate: [0, 200 m3/day], bhp: 150 bar, drill: true, optional: true, zones: 3";
    Path study =
        field()
            .study(
                LayeredField.WELLS,
                "schedule: {control-steps: 2}|drilling: {time: 30 days}|wells: [{name: N1, at: [2, 2], %s}, {name: N2, at: [3, 2], cost: 900 M USD, %s}]"
                        .formatted(well, well)
                    + "|levels: [{optimize: [placement, drilling, completions, controls], simulations: 200, fallbacks: 0}]");
    assertThat(CommandResult.of("run", study, "--out", folder.resolve("out")).exitCode()).isZero();

    JsonNode best = solutions(folder.resolve("out")).get(0);

    assertThat(best.at("/wells/N2/dropped").asBoolean()).isTrue();
    assertThat(best.get("change").asText()).contains("N1 at (", "N1 open in zone");
  }

  private static List<JsonNode> solutions(Path out) throws IOException {
    return CommandResult.of("status", out, "--json")
        .json()
        .path("solutions")
        .valueStream()
        .toList();
  }
}
