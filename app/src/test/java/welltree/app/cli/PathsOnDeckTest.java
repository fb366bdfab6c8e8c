package welltree.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.bridge.external.ExternalSimulator;
import welltree.engine.field.Column;
import welltree.engine.field.Well;
import welltree.engine.field.WellPath;
import welltree.engine.simulation.SimulatorSpec;
import welltree.files.study.StudyFile;
import welltree.testsupport.Prerequisites;

/** A path in place of what a deck says of its well. */
class PathsOnDeckTest {
  private static final String SPECIFIED = "WELSPECS\n P RIDGE 9 4 2040 OIL /\n/\n";
  private static final String RUN = "WCONPROD\n P OPEN BHP 5* 200 /\n/\n";
  private static final String HORIZONTAL =
      SPECIFIED
          + "COMPDAT\n P 9 4 3 3 OPEN 2* 0.2 1* 3 1* X /\n P 10 4 3 3 OPEN 2* 0.2 1* 3 1* X /\n/\n";
  private static final String SEGMENTED =
      HORIZONTAL
          + "WELSEGS\n P 2040 2040 1* ABS HF- /\n 2 2 1 1 2140 2040 0.05 0.001 /\n 3 3 1 2 2240 2040 0.05 0.001 /\n/\n"
          + "COMPSEGS\n P /\n 9 4 3 1 2040 2140 /\n 10 4 3 1 2140 2240 /\n/\nWSEGVALV\n P 2 0.7 1e-5 /\n/\n"
          + "COMPLUMP\n P 9 4 3 3 1 /\n/\nWELOPEN\n P SHUT 3* 1 1 /\n/\n";

  /** Completed for 200 m, from a quarter of the way between its last two stations. */
  private static final String ON_A_TRAJECTORY =
      SPECIFIED
          + "WELTRAJ\n P 1* 500500 6700800 0 0 /\n P 1* 500500 6700800 2040 2040 /\n P 1* 500740 6701120 2044 2440 /\n/\n"
          + "COMPTRAJ\n P 1* 2140 2200 5* 0.15 1* 3 /\n P 1* 2300 2340 5* 0.15 1* 3 /\n/\n";

  /** Across both a fault and three layers. */
  private static final String PATH =
      "path: {heel: "
          + RidgeField.point(430, 320, 2045)
          + ", toe: "
          + RidgeField.point(960, 470, 2042)
          + "}";

  @TempDir Path temp;

  private static double oil(Path study, String kind, Object... more) throws IOException {
    if (kind.equals("flow")) {
      Prerequisites.flow();
    }
    return CommandResult.of(
            Stream.concat(
                    Stream.of("evaluate", study, "--json", "--set=simulator.kind=" + kind),
                    Stream.of(more))
                .toArray())
        .json()
        .findValue("oil")
        .asDouble();
  }

  @Test
  void oilIsThatOfFlowsOwnTrajectory() throws IOException {
    Prerequisites.flow();
    String release =
        ExternalSimulator.version(SimulatorSpec.of(SimulatorSpec.Kind.FLOW)).orElseThrow();
    Assumptions.assumeTrue(
        release.compareTo("2025.10") >= 0, "Flow " + release + " does not put WELTRAJ on the map");
    double[] heel = RidgeField.onMap(430, 320, 2045);
    double[] toe = RidgeField.onMap(960, 470, 2042);
    double end = 2045 + Math.sqrt(530 * 530 + 150 * 150 + 3 * 3);
    String trajectory =
        "WELTRAJ\n P 1* %s %s 2045 2045 /\n P 1* %s %s 2042 %s /\n/\nCOMPTRAJ\n P 1* 2045 %s 5* 0.2 1* 0 /\n/\n"
            .formatted(heel[0], heel[1], toe[0], toe[1], end, end);
    // A second well at the same depth makes that the field's datum, which a path keeps.
    String deck =
        SPECIFIED
            + "WELSPECS\n Q RIDGE 1 1 2040 OIL /\n/\n"
            + trajectory
            + RUN.replace("200", "208");

    double onPath =
        oil(
            RidgeField.with(temp, deck, "wells: [{name: P, diameter: 0.2 m, " + PATH + "}]"),
            "flow");

    assertThat(onPath)
        .isPositive()
        .isCloseTo(oil(RidgeField.with(temp, deck, ""), "flow"), withinPercentage(1));
  }

  @Test
  void theBuiltInSimulatorRunsAPathThatReplacesATrajectory() throws IOException {
    String replacing = "wells: [{name: P, " + PATH + "}]";
    String onCells = HORIZONTAL.replace("0.2 1* 3", "0.15 1* 3");
    double expected = oil(RidgeField.with(temp, onCells + RUN, replacing), "builtin");

    assertThat(oil(RidgeField.with(temp, ON_A_TRAJECTORY + RUN, replacing), "builtin"))
        .isPositive()
        .isCloseTo(expected, withinPercentage(0.01));
  }

  @Test
  void theBuiltInSimulatorRunsATrajectoryOfAWellThatTheStudyDoesNotName() throws IOException {
    assertThat(oil(RidgeField.with(temp, ON_A_TRAJECTORY + RUN, ""), "builtin")).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"builtin", "flow"})
  void aPathKeepsTheWellsSkinButNotItsCellsOrSegments(String kind) throws IOException {
    Path recompleted = RidgeField.with(temp, SEGMENTED + RUN, "wells: [{name: P, " + PATH + "}]");
    String added =
        "wells: [{name: P, role: producer, bhp: 200 bar, diameter: 0.2 m, "
            + PATH.replace("}", ", skin: 3}")
            + "}]";
    double expected = oil(RidgeField.with(temp, "", added), kind);

    assertThat(oil(recompleted, kind)).isPositive().isCloseTo(expected, withinPercentage(0.01));
    assertThat(
            oil(
                recompleted,
                kind,
                "--set=schedule={operations: study, horizon: 728 days, report-step: 91 days}",
                "--set=wells.0.bhp=200 bar"))
        .isCloseTo(expected, withinPercentage(0.5));
    assertThat(oil(recompleted, kind, "--set=wells.0.path.skin=0")).isGreaterThan(1.02 * expected);
    assertThat(
            CommandResult.of(
                    "validate",
                    recompleted,
                    "--set=levels=[{optimize: placement, simulations: 99}]")
                .err())
        .contains("the deck's connections, workovers and segments for them have no effect: P.")
        .doesNotContain("multi-segment");
  }

  @Test
  void initProposesAPathOnWhichTheWellIsTheDecksOwn() throws IOException {
    Path asItIs = RidgeField.with(temp, HORIZONTAL + "WPIMULT\n P 0.1 9 4 3 /\n/\n" + RUN, "");
    String proposed = CommandResult.of("init", asItIs.resolveSibling("RIDGE.DATA")).out();
    Path study = Files.writeString(temp.resolve("proposed.yaml"), proposed);

    WellPath path =
        StudyFile.read(study, List.of())
            .study()
            .baseCase()
            .wells()
            .get(0)
            .placement()
            .path()
            .orElseThrow();

    assertThat(path.columns()).containsExactly(new Column(9, 4), new Column(10, 4));
    assertThat(path.course().length()).isCloseTo(198, within(0.02));
    assertThat(oil(study, "builtin")).isCloseTo(oil(asItIs, "builtin"), withinPercentage(1e-6));
  }

  @Test
  void initOffersAPathBetweenTheEndsOfComptraj() throws IOException {
    Path deck = RidgeField.with(temp, ON_A_TRAJECTORY + RUN, "").resolveSibling("RIDGE.DATA");

    assertThat(CommandResult.of("init", deck).out().replaceAll("\\s*\\n\\s*#", ""))
        .contains(
            "P is pinned, since on a straight path it would lose the bends",
            "path: {heel: [500560 m, 6700880 m, 2041 m], toe: [500680 m, 6701040 m, 2043 m]}");
  }

  @Test
  void aPathKeepsTheDiameterAndSkinOfComptraj() throws IOException {
    Path file = RidgeField.with(temp, ON_A_TRAJECTORY + RUN, "wells: [{name: P, " + PATH + "}]");

    Well well = StudyFile.readForEvaluation(file, List.of("simulator.kind=flow")).study().well("P");

    assertThat(well.bore().diameter()).isEqualTo(0.15);
    assertThat(well.siting().skin()).isEqualTo(3);
  }

  @Test
  void initLeavesThePathOfAMultiSegmentWellToTheUser() throws IOException {
    Path deck = RidgeField.with(temp, SEGMENTED + RUN, "").resolveSibling("RIDGE.DATA");

    assertThat(CommandResult.of("init", deck).out().replaceAll("\\s*\\n\\s*#", ""))
        .contains(
            "P is pinned, since on a straight path it would lose its segments",
            "path: {heel: [500510.8 m, 6700820.6 m,",
            "movable: false");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          wells.0.at=[3, 3]                                  | completed from its heel to its toe
          wells.0.path={heel: [5 m, 5 m, 2040 m], toe: [99 m, 5 m, 2040 m]} | nearest to its heel is (1, 1), at x 500010 m
          wells.0.path.heel=[1 m, 2 m]                       | [x, y, depth]
          wells.0.path.platform=BETA                         | no platform of this name
          wells.0.path.length=[900 m, 100 m]                 | least length first
          drilling.platforms.0.slots=2                       | 3 wells need a slot of ALPHA, which has 2
          drilling.platforms.0.kick-off=3 km                 | lies above the kick-off
          drilling.max-dogleg=4 deg                          | deg/30 m
          drilling.max-dogleg=0.01 deg/100 ft                | cannot be reached from ALPHA within drilling.max-dogleg
          """)
  void aStudyThatCannotBeDrilledIsRefusedWithTheCause(String override, String cause) {
    CommandResult result =
        CommandResult.of(
            "validate", RidgeField.STUDY, "--set=simulator.verify=none", "--set=" + override);

    assertThat(result.exitCode()).isNotZero();
    assertThat(result.err()).contains(cause);
  }
}
