package welltree.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.engine.field.Column;
import welltree.engine.geometry.Vector;

/** Two paths and a vertical well, of which the second path starts in ground to avoid. */
class PathSearchTest {
  private static final String STUDY =
      """
      drilling:
        time: 60 days
        cost: 2 M USD/km
        max-dogleg: 4 deg/30 m
        platforms: [{name: ALPHA, at: [500420 m, 6701190 m], kick-off: 300 m, slots: 2}]
      wells:
        - {name: P1, role: producer, bhp: 190 bar, drill: true, diameter: 0.2 m, path: {heel: %s, toe: %s, length: [250 m, 500 m]}}
        - {name: P2, role: producer, bhp: 190 bar, drill: true, diameter: 0.2 m, path: {heel: %s, toe: %s, length: 300 m}}
        - {name: I1, role: injector, bhp: 260 bar, diameter: 0.2 m, at: [11, 1], layers: [5, 6]}
      constraints: {min-spacing: 250 m, avoid: [{at: [17, 4], radius: 1}]}
      selection: {fallback-radius: 1}
      levels: [{optimize: placement, simulations: 40, fallbacks: 30%%}]
      """
          .formatted(
              RidgeField.point(450, 1250, 2075),
              RidgeField.point(150, 1250, 2075),
              RidgeField.point(1450, 350, 2060),
              RidgeField.point(1750, 350, 2060));

  @TempDir static Path temp;
  private static Path study;
  private static Path folder;
  private static JsonNode results;

  @BeforeAll
  static void search() throws IOException {
    study = RidgeField.with(temp, "", STUDY);
    folder = temp.resolve("study");
    results = run(folder);
  }

  private static JsonNode run(Path out, Object... options) throws IOException {
    CommandResult run =
        CommandResult.of(
            Stream.concat(Stream.of("run", study, "--out", out), Stream.of(options)).toArray());
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.err()).contains("P2 passes through an area to avoid");
    return CommandResult.of("status", out, "--json").json();
  }

  private static JsonNode plan(JsonNode in, JsonNode id) {
    return in.path("solutions")
        .valueStream()
        .filter(plan -> plan.path("id").equals(id))
        .findFirst()
        .orElseThrow();
  }

  /** Points every metre or so, in the grid's own x and y. */
  private static List<Vector> points(JsonNode well) {
    if (!well.has("heel")) {
      return List.of(
          new Vector(100 * well.path("i").asInt() - 50, 100 * well.path("j").asInt() - 50, 0));
    }
    return IntStream.rangeClosed(0, 400)
        .mapToObj(
            step ->
                end(well, "heel")
                    .towards(end(well, "toe"), step / 400.0)
                    .minus(new Vector(500_000, 6_700_000, 0)))
        .map(way -> new Vector(0.8 * way.x() + 0.6 * way.y(), 0.8 * way.y() - 0.6 * way.x(), 0))
        .toList();
  }

  private static Vector end(JsonNode well, String which) {
    JsonNode end = well.path(which);
    return new Vector(end.get(0).asDouble(), end.get(1).asDouble(), end.get(2).asDouble());
  }

  private static Column column(Vector point) {
    return new Column(1 + (int) Math.floor(point.x() / 100), 1 + (int) Math.floor(point.y() / 100));
  }

  private static void assertEveryPlanKeepsTheRules(JsonNode of) {
    assertThat(of.path("solutions")).isNotEmpty();
    for (JsonNode plan : of.path("solutions")) {
      JsonNode wells = plan.path("wells");
      assertThat(end(wells.path("P1"), "toe").minus(end(wells.path("P1"), "heel")).length())
          .isBetween(250.0, 500.0);
      assertThat(end(wells.path("P2"), "toe").minus(end(wells.path("P2"), "heel")).length())
          .isCloseTo(300, within(0.05));
      List<Vector> earlier = new ArrayList<>();
      for (JsonNode well : wells) {
        List<Vector> own = points(well);
        assertThat(own)
            .allMatch(
                point ->
                    point.x() >= 0 && point.x() <= 2100 && point.y() >= 0 && point.y() <= 1400);
        assertThat(own).allMatch(point -> column(point).cellsTo(new Column(17, 4)) > 1);
        assertThat(own)
            .allMatch(
                point -> earlier.stream().allMatch(other -> other.minus(point).length() > 249.99));
        earlier.addAll(own);
      }
    }
  }

  @Test
  void theSearchGainsAndKeepsTheRulesAlongEachWholePath() {
    assertEveryPlanKeepsTheRules(results);
    assertThat(folder.resolve("solutions.csv"))
        .content()
        .contains("P2 toe depth", results.at("/solutions/0/wells/P2/toe/2").asText());
    assertThat(plan(results, results.path("best")).path("npv").asDouble())
        .isGreaterThan(1.1 * results.at("/base/npv").asDouble());
  }

  @ParameterizedTest
  @ValueSource(strings = {"spsa", "cma-es", "stosag"})
  void everyOptimizerMovesPaths(String optimizer) throws IOException {
    JsonNode found =
        run(
            temp.resolve(optimizer),
            "--set=levels=[{optimize: placement, optimizer: " + optimizer + ", iterations: 2}]");

    assertEveryPlanKeepsTheRules(found);
    assertThat(found.path("solutions").findValues("P1"))
        .anyMatch(well -> points(well).get(0).minus(new Vector(450, 1250, 0)).length() > 1);
  }

  @Test
  void aFallbackInPlaceLeavesTheWholeOfAPathAndKeepsTheEarlierWells() {
    JsonNode best = plan(results, results.path("best")).path("wells");
    JsonNode fallback = plan(results, results.at("/fallbacks/1/in_place/plan")).path("wells");

    assertThat(fallback.path("P1")).isEqualTo(best.path("P1"));
    assertThat(fallback.path("I1")).isEqualTo(best.path("I1"));
    List<Vector> lost = points(best.path("P2"));
    assertThat(points(fallback.path("P2")))
        .allMatch(point -> lost.stream().allMatch(old -> column(old).cellsTo(column(point)) > 1));
  }

  @Test
  void anExportHasEachTrajectoryAndASolutionReadsBackAsADesign() throws IOException {
    JsonNode best = plan(results, results.path("best"));
    JsonNode well = best.at("/wells/P1");
    Path export = temp.resolve("export");
    CommandResult exported =
        CommandResult.of("export", folder, best.path("id").asText(), "--to", export);
    assertThat(exported.exitCode()).as(exported.err()).isZero();
    List<String> lines = Files.readAllLines(export.resolve("P1.dev"));
    Vector toe = end(well, "toe");

    assertThat(lines)
        .startsWith(
            "WELLNAME: 'P1'",
            "# X Y TVD MD",
            "500420.000 6701190.000 0.000 0.000",
            "500420.000 6701190.000 300.000 300.000");
    assertThat(
            Stream.of(lines.get(lines.size() - 1).split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray())
        .containsExactly(
            new double[] {toe.x(), toe.y(), toe.z(), well.path("length").asDouble()}, within(1e-3));
    assertThat(well.path("cost").asDouble())
        .isCloseTo(2000 * well.path("length").asDouble(), within(0.01));
    Path design = Files.writeString(temp.resolve("best.json"), best.toString());
    assertThat(CommandResult.of("evaluate", study, design, "--json").json().findValue("npv"))
        .isEqualTo(best.path("npv"));
    double costs = well.path("cost").asDouble() + best.at("/wells/P2/cost").asDouble();
    assertThat(
            CommandResult.of(
                        "evaluate",
                        study,
                        "--json",
                        "--set=deck=" + export.resolve("RIDGE.DATA"),
                        "--set=wells=[]",
                        "--set=drilling=null")
                    .json()
                    .findValue("npv")
                    .asDouble()
                - costs)
        .isCloseTo(best.path("npv").asDouble(), withinPercentage(1e-3));
  }

  @Test
  void aWhatIfKeepsADrilledPathAndMovesAFixedOneByItsHeel() throws IOException {
    Path copy = temp.resolve("what-if");
    PathUtils.copyDirectory(folder, copy);

    CommandResult whatIf =
        CommandResult.of("branch", copy, "--from=base", "--drilled=P1", "--fix=P2@15,12");

    assertThat(whatIf.exitCode()).as(whatIf.err()).isZero();
    assertThat(
            CommandResult.of("status", copy, "--json")
                .json()
                .path("solutions")
                .valueStream()
                .filter(plan -> plan.path("id").asText().startsWith("B")))
        .isNotEmpty()
        .allSatisfy(
            plan -> {
              assertThat(
                      points(plan.at("/wells/P1")).get(0).minus(new Vector(450, 1250, 0)).length())
                  .isLessThan(0.01);
              assertThat(
                      points(plan.at("/wells/P2")).get(0).minus(new Vector(1450, 1150, 0)).length())
                  .isLessThan(0.02);
            });
  }
}
