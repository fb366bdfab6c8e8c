package welltree.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import welltree.engine.field.Column;
import welltree.engine.field.Range;
import welltree.engine.study.Study;
import welltree.engine.tree.Tree;
import welltree.files.folder.StudyFolder;
import welltree.files.study.Defaults;
import welltree.files.study.DrilledSince;
import welltree.files.study.LoadedStudy;
import welltree.files.study.StudyFile;
import welltree.testsupport.Channels;

/** New wells among old ones, planned in one year and again in the next. */
class InfillTest {
  private static final String FIRST_YEAR =
      "WCONINJE|I1 WATER OPEN RATE 300 1* 400 /|/|WCONPROD|P1 OPEN BHP 5* 200 /|/|DATES|1 JAN 2031 /|/|";

  /** N1 was drilled, though not where any plan had it. */
  private static final String SECOND_YEAR =
      "WELSPECS|N1 G 9 5 1* OIL /|/|COMPDAT|N1 2* 1 2 OPEN 2* 0.2 /|/|WCONPROD|N1 OPEN BHP 5* 200 /|/|DATES|1 JAN 2032 /|/|";

  private static final String STUDY =
      """
      deck: CASE.DATA
      simulator: {kind: builtin, verify: none}
      schedule: {operations: deck, start: end-of-history, horizon: 3 years, control-steps: 3}
      economics: {oil-price: 50 USD/STB, water-injection-cost: 9 USD/STB, well-cost: 10 k USD}
      drilling: {time: 30 days}
      wells:
        - {name: I1, rate: [0, 600 m3/day]}
        - {name: N1, role: producer, at: [5, 5], layers: [1, 3], diameter: 0.2 m, bhp: 200 bar, drill: true}
        - {name: N2, role: producer, at: [3, 6], layers: [1, 3], diameter: 0.2 m, bhp: 200 bar, drill: true, after: N1}
      levels:
        - {optimize: placement, simulations: 20, fallbacks: 0%}
        - {optimize: controls, simulations: 32}
      """;

  @TempDir Path temp;

  private Path study(String year, String history) throws IOException {
    Path folder = Files.createDirectory(temp.resolve(year));
    SmallField field = SmallField.square(folder, history);
    Files.writeString(
        folder.resolve("CASE.DATA"),
        field.text().replaceFirst("WELLDIMS\\n.*", "WELLDIMS\n 5 3 2 5 /"));
    return Files.writeString(folder.resolve("study.yaml"), STUDY);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      [9, 9] | true  | N1 would be drilled in (9, 9), a column of the deck's well P1
      [9, 9] | false | N1 would be drilled in (9, 9), a column of the deck's well P1
      [1, 1] | false | N1 would be drilled in (1, 1), a column of the deck's well I1
      """)
  void aNewWellIsRefusedInAnOldOnesColumn(String column, boolean movable, String message)
      throws IOException {
    CommandResult result =
        CommandResult.of(
            "validate",
            study("first", FIRST_YEAR),
            "--set=wells.1.at=" + column,
            "--set=wells.1.movable=" + movable);

    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains("wells.1.at: " + message);
  }

  @Test
  void aDesignCannotMoveAWellThere() throws IOException {
    Path design =
        Files.writeString(
            temp.resolve("design.json"), "{\"wells\": {\"N1\": {\"i\": 9, \"j\": 9}}}");

    assertThat(CommandResult.of("evaluate", study("first", FIRST_YEAR), design).err())
        .contains("a column of the deck's well P1");
  }

  @Test
  void oldWellsAreNoAreasToAvoidAndNeedNotKeepToAPolygon() throws IOException {
    CommandResult result =
        CommandResult.of(
            "validate",
            study("first", FIRST_YEAR),
            "--set=constraints={min-spacing: 110 m, within: [[60, 60], [900, 60], [900, 900], [60, 900]]}",
            "--set=wells.1.at=[8, 9]");

    assertThat(result.out())
        .as(result.err())
        .contains("0 areas to avoid", "clear of 1 well of the deck");
    assertThat(result.err())
        .contains("N1 at (8, 9) is too close to the deck's well P1")
        .doesNotContain("I1 at");
  }

  @Test
  void nextYearsStudyStartsFromThisYearsPlans() throws IOException {
    Path earlier = temp.resolve("earlier");
    CommandResult.of("run", study("first", FIRST_YEAR), "--out", earlier);
    JsonNode results = CommandResult.of("status", earlier, "--json").json();
    JsonNode best =
        results
            .path("solutions")
            .valueStream()
            .filter(plan -> plan.path("id").equals(results.path("best")))
            .findFirst()
            .orElseThrow()
            .path("wells");
    Path next = study("second", FIRST_YEAR + SECOND_YEAR);
    Path later = temp.resolve("later");

    CommandResult run = CommandResult.of("run", next, "--out", later, "--from", earlier);

    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.err())
        .contains("Taken as drilled, where the deck has them: N1.")
        .doesNotContain("Not carried over");
    JsonNode start =
        new ObjectMapper().readTree(later.resolve("start.json").toFile()).path("wells");
    assertThat(List.of(start.at("/N2/i"), start.at("/N2/j")))
        .containsExactly(best.at("/N2/i"), best.at("/N2/j"));
    try (StudyFolder folder = StudyFolder.open(later)) {
      Tree tree = folder.read().state().tree();
      assertThat(tree.assignment(tree.branch("L").orElseThrow()).otherStarts())
          .isNotEmpty()
          .allSatisfy(
              other ->
                  assertThat(results.findValues("N2"))
                      .map(well -> new Column(well.path("i").asInt(), well.path("j").asInt()))
                      .contains(other.well("N2").orElseThrow().column()));
    }
    // A year has passed, so the second step is now the first, and the last goes on.
    assertThat(start.at("/I1/controls"))
        .map(JsonNode::asDouble)
        .containsExactly(
            best.at("/I1/controls/1").asDouble(),
            best.at("/I1/controls/2").asDouble(),
            best.at("/I1/controls/2").asDouble());
    assertThat(CommandResult.of("status", later, "--json").json().path("solutions"))
        .isNotEmpty()
        .allSatisfy(
            plan -> assertThat(plan.at("/wells/N1").toString()).isEqualTo("{\"i\":9,\"j\":5}"));
    assertThat(CommandResult.of("run", next, "--out", later, "--from", earlier).exitCode())
        .isZero();
    assertThat(CommandResult.of("branch", later, "--from=base", "--set=seed=2").exitCode())
        .isZero();

    CommandResult otherTerms =
        CommandResult.of(
            "run",
            next,
            "--out",
            temp.resolve("other"),
            "--from",
            earlier,
            "--plan",
            results.path("best").asText(),
            "--set=wells.0={name: I1, bhp: [300 bar, 400 bar]}");
    assertThat(otherTerms.exitCode()).as(otherTerms.err()).isZero();
    assertThat(otherTerms.err()).contains("Not carried over: the targets of I1");
  }

  @Test
  void aDrilledWellLeavesTheEntryThatItSharedWithOthers() throws IOException {
    List<String> shared =
        List.of(
            "wells=[{name: 'P*', drill: true, bhp: 180 bar}]",
            "drilling={time: 30 days, rigs: [{wells: [P1]}, {wells: [P2, P3]}]}",
            "schedule={operations: deck}",
            "simulator.verify=none");
    LoadedStudy earlier =
        StudyFile.read(
            Channels.STUDY,
            Stream.concat(
                    shared.stream(), Stream.of("levels=[{optimize: drilling, simulations: 9}]"))
                .toList());
    Path deck =
        Channels.deckWith(
            temp,
            "'P\\*' OPEN BHP 5\\* 180 /",
            "P1 OPEN BHP 5* 180 /\n/\nTSTEP\n 90 /\nWCONPROD\n 'P*' OPEN BHP 5* 180 /");
    List<String> overrides = new ArrayList<>(shared);
    overrides.addAll(List.of("deck=" + deck, "schedule.start=2030-03-01"));

    overrides.addAll(
        DrilledSince.of(earlier, Channels.STUDY, overrides, Defaults.CURRENT).overrides());

    Study later = StudyFile.readForEvaluation(Channels.STUDY, overrides).study();
    assertThat(later.drilling().names()).containsExactly("P2", "P3");
    assertThat(later.drilling().rigs()).hasSize(1);
    assertThat(later.well("P1").bhp()).isEqualTo(Range.fixed(180e5));
  }
}
