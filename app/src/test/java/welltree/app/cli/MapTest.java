package welltree.app.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import welltree.engine.geometry.Vector;
import welltree.testsupport.Channels;

/** Polygons and faults on a grid of 100 m cells that MAPAXES turns and shifts. */
class MapTest {
  private static final String STUDY =
      """
      wells:
        - {name: P1, role: producer, bhp: 190 bar, diameter: 0.2 m, path: {heel: %s, toe: %s, length: [200 m, 400 m]}}
        - {name: P2, role: producer, bhp: 190 bar, diameter: 0.2 m, at: [19, 12], layers: [1, 3], within: %s}
        - {name: I1, role: injector, bhp: 260 bar, diameter: 0.2 m, at: [11, 1], layers: [5, 6]}
      constraints:
        within: block.geojson
        avoid: [{polygon: wreck.pol}]
        fault-distance: 150 m
      selection: {fallback-radius: 1}
      levels: [{optimize: placement, simulations: 40, fallbacks: 30%%}]
      """
          .formatted(
              RidgeField.point(450, 1250, 2075),
              RidgeField.point(150, 1250, 2075),
              box(1500, 2100, 0, 700));

  @TempDir Path temp;

  /** Its corners on the map, from its sides in the grid's own coordinates. */
  private static List<List<Double>> box(double west, double east, double south, double north) {
    return Stream.of(
            RidgeField.onMap(west, south, 0),
            RidgeField.onMap(east, south, 0),
            RidgeField.onMap(east, north, 0),
            RidgeField.onMap(west, north, 0))
        .map(corner -> List.of(corner[0], corner[1]))
        .toList();
  }

  private static String irap(List<List<Double>> corners) {
    return corners.stream()
            .map(corner -> corner.get(0) + " " + corner.get(1) + " 0\n")
            .collect(joining())
        + "999 999 999\n";
  }

  /** Its deck has a fault along x = 1300 m. */
  private Path study() throws IOException {
    Path study = RidgeField.with(temp, "", STUDY);
    Path deck = study.resolveSibling("RIDGE.DATA");
    Files.writeString(
        deck,
        Files.readString(deck).replace("PROPS\n", "FAULTS\n F9 13 13 1 14 1 6 X /\n/\nPROPS\n"));
    Files.writeString(
        study.resolveSibling("block.geojson"),
        "{\"type\": \"Polygon\", \"coordinates\": [%s, %s]}"
            .formatted(box(300, 2000, -500, 1100), box(800, 1100, 500, 900)));
    Files.writeString(
        study.resolveSibling("wreck.pol"),
        irap(box(1600, 1800, 400, 700)) + irap(box(400, 600, 500, 800)));
    return study;
  }

  /** Points along each well of each plan whose id starts so, in the grid's own x and y. */
  private static Map<String, List<Vector>> points(Path folder, String prefix) throws IOException {
    Map<String, List<Vector>> points = new HashMap<>();
    for (JsonNode plan : CommandResult.of("status", folder, "--json").json().path("solutions")) {
      if (plan.path("id").asText().startsWith(prefix)) {
        plan.path("wells")
            .forEachEntry(
                (name, well) ->
                    points.computeIfAbsent(name, first -> new ArrayList<>()).addAll(along(well)));
      }
    }
    assertThat(points).containsOnlyKeys("P1", "P2", "I1");
    return points;
  }

  private static List<Vector> along(JsonNode well) {
    if (!well.has("heel")) {
      return List.of(
          new Vector(100 * well.path("i").asInt() - 50, 100 * well.path("j").asInt() - 50, 0));
    }
    return IntStream.rangeClosed(0, 100)
        .mapToObj(step -> inGrid(well.path("heel")).towards(inGrid(well.path("toe")), step / 100.0))
        .toList();
  }

  private static Vector inGrid(JsonNode point) {
    double east = point.get(0).asDouble() - 500_000;
    double north = point.get(1).asDouble() - 6_700_000;
    return new Vector(0.8 * east + 0.6 * north, 0.8 * north - 0.6 * east, 0);
  }

  private static Predicate<Vector> in(double west, double east, double south, double north) {
    return at -> at.x() >= west && at.x() <= east && at.y() >= south && at.y() <= north;
  }

  private static void assertKeepTheStudysRules(Map<String, List<Vector>> points) {
    assertThat(points.get("P2")).allMatch(in(1500, 2100, 0, 700));
    assertThat(points.values())
        .allSatisfy(
            well ->
                assertThat(well)
                    .allMatch(in(300, 2000, 0, 1100))
                    .noneMatch(
                        in(800, 1100, 500, 900)
                            .or(in(1600, 1800, 400, 700))
                            .or(in(400, 600, 500, 800)))
                    .allMatch(at -> Math.abs(at.x() - 1300) > 149.99));
  }

  private static void succeeds(Object... arguments) {
    CommandResult result = CommandResult.of(arguments);
    assertThat(result.exitCode()).as(result.err()).isZero();
  }

  @Test
  void everyPlanKeepsToTheMapWhateverBecomesOfTheFiles() throws IOException {
    Path study = study();
    Path folder = temp.resolve("study");
    succeeds("run", study, "--out", folder);
    assertKeepTheStudysRules(points(folder, "L"));
    succeeds("run", study, "--out", folder);

    Path block =
        Files.writeString(study.resolveSibling("block.geojson"), irap(box(1450, 2000, 0, 1100)));
    assertThat(CommandResult.of("run", study, "--out", folder).err())
        .contains("holds another study");
    Files.delete(study.resolveSibling("wreck.pol"));
    succeeds(
        "branch",
        folder,
        "--from=L1",
        "--set=levels.0.simulations=16",
        "--set=constraints.within=block.geojson");
    Files.delete(block);
    succeeds("branch", folder, "--from=B1L1", "--set=seed=2");

    Map<String, List<Vector>> whatIfs = points(folder, "B");
    assertKeepTheStudysRules(whatIfs);
    assertThat(whatIfs.values())
        .allSatisfy(well -> assertThat(well).allMatch(in(1450, 2000, 0, 1100)));
    assertThat(CommandResult.of("branch", folder, "--from=L1", "--fix=I1@5,7").err())
        .contains("I1 at (5, 7) is in an area to avoid (wreck.pol)");
    assertThat(CommandResult.of("branch", folder, "--from=L1", "--fix=I1@14,2").err())
        .contains("I1 at (14, 2) is 50.0 m from a fault");
  }

  @Test
  void aWhatIfBringsAPolygonToAStudyWithoutPathsAndCompetesOnlyIfItIsStricter() throws IOException {
    Path folder = temp.resolve("study");
    succeeds(
        "run",
        study(),
        "--out",
        folder,
        "--set=wells.0=null",
        "--set=levels=[{optimize: placement, simulations: 12, fallbacks: 0%}]");
    succeeds(
        "branch",
        folder,
        "--from=L1",
        "--set=constraints.avoid.1={polygon: " + box(0, 1000, 0, 1400) + "}");
    succeeds("branch", folder, "--from=L1", "--set=constraints.fault-distance=10 m");

    JsonNode plans = CommandResult.of("status", folder, "--json").json().path("solutions");
    assertThat(plans.valueStream().filter(plan -> plan.path("id").asText().startsWith("B1")))
        .isNotEmpty()
        .allMatch(plan -> plan.at("/wells/I1/i").asInt() > 10 && plan.path("competes").asBoolean());
    assertThat(plans.valueStream().filter(plan -> plan.path("id").asText().startsWith("B2")))
        .isNotEmpty()
        .noneMatch(plan -> plan.path("competes").asBoolean());
  }

  @Test
  void validateAndEvaluateSayWhatHoldsAndWhatIsBroken() throws IOException {
    Path study = study();

    assertThat(CommandResult.of("validate", study).out())
        .contains(
            "1 area to avoid, outside wreck.pol (2 polygons), within block.geojson (1 polygon with 1 hole), P2 within its own polygon, at least 150 m from faults");
    CommandResult evaluated = CommandResult.of("evaluate", study);
    assertThat(evaluated.out() + evaluated.err())
        .contains("P1 runs outside block.geojson", "P2 at (19, 12) is outside block.geojson");
  }

  @Test
  void aFaultOfAnyRealizationCounts() throws IOException {
    Path study = study();
    Files.writeString(
        study.resolveSibling("OTHER.DATA"),
        Files.readString(study.resolveSibling("RIDGE.DATA"))
            .replace("F9 13 13 1 14 1 6 X", "F9 1 21 3 3 1 6 Y-"));

    assertThat(
            CommandResult.of(
                    "validate",
                    study,
                    "--set=deck=null",
                    "--set=realizations.decks=[RIDGE.DATA, OTHER.DATA]",
                    "--set=constraints.fault-distance=160 m")
                .err())
        .contains("I1 at (11, 1) is 150.0 m from a fault");
  }

  @Test
  void bareCoordinatesAreInTheDecksMapUnits() throws IOException {
    Path deck =
        Channels.deckWith(
            temp,
            "\nGRID\n",
            "\nGRID\nMAPUNITS\n FEET /\nMAPAXES\n 10000 20001 10000 20000 10001 20000 /\n");

    // 1,000 ft are 304.8 m, so the polygon ends between the centres of the columns 8 and 9.
    assertThat(
            CommandResult.of(
                    "validate",
                    Channels.STUDY,
                    "--set=deck=" + deck,
                    "--set=wells.1.within=[[10000, 20000], [11000, 20000], [11000, 23000], [10000, 23000]]")
                .err())
        .contains("P2 at (12, 8) is outside its own polygon", "starts with P2 at (8, 8)")
        .doesNotContain("P1 at", "I2 at");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      constraints.within=[[2.1, 60], [2.2, 60], [2.1, 61]] | misses the grid. It spans x from 2.1 m to 2.2 m and y from 60 m to 61 m, and the grid's active cells span x from 499160 m to 501680 m and y from 6700000 m to 6702380 m
      constraints.within=[[500000, 6700001], [500001, 6700009], [500000, 6700009]] | holds the centre of no column
      constraints.avoid.0.polygon=gone.pol | gone.pol: There is no such file
      constraints.avoid.0.radius=3         | An area is a polygon or a circle
      wells.1.within=[[1, 2, 3]]           | a corner on the map as [x, y]
      wells.1.movable=false                | P2 at (19, 12) is outside block.geojson
      constraints.fault-distance=2 km      | relax
      """)
  void badInputIsRefused(String override, String message) throws IOException {
    CommandResult result = CommandResult.of("validate", study(), "--set", override);

    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains(message);
  }

  @Test
  void aDistanceFromFaultsNeedsFaults() {
    assertThat(
            CommandResult.of("validate", Channels.STUDY, "--set=constraints.fault-distance=50 m")
                .err())
        .contains("The deck has no FAULTS");
  }
}
