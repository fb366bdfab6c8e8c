package welltree.app.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import welltree.bridge.wells.Connection;
import welltree.engine.simulation.Schedule;
import welltree.engine.study.Study;
import welltree.files.study.LoadedStudy;
import welltree.files.study.StudyFile;
import welltree.testsupport.Prerequisites;

/**
 * A cross of four sealed tanks of oil. A straight line within it meets two of them at most, so a
 * path with one guide point drains up to three, and there are fourteen plans that earn anything.
 */
class GuidePointsTest {
  private static final Map<String, String> TANKS =
      Map.of("west", "1 2", "east", "3 2", "south", "2 1", "north", "2 3");
  private static final double OIL_PRICE = 400;

  private static final String MODEL =
      """
      RUNSPEC
      DIMENS
       3 3 1 /
      METRIC
      OIL
      WATER
      TABDIMS
      /
      WELLDIMS
       1 9 1 1 /
      START
       1 JAN 2030 /
      UNIFOUT
      GRID
      DXV
       250 100 250 /
      DYV
       250 100 250 /
      DZV
       20 /
      DEPTHZ
       16*2000 /
      ACTNUM
       0 1 0  1 1 1  0 1 0 /
      PORO
       0 0.16 0  0.1 1e-4 0.3  0 0.25 0 /
      PERMX
       9*500 /
      PERMY
       9*500 /
      PERMZ
       9*500 /
      MULTX
       9*0 /
      MULTY
       9*0 /
      PROPS
      DENSITY
       860 1020 1 /
      PVCDO
       200 1.08 3e-4 2 0 /
      PVTW
       200 1.01 4e-5 0.6 0 /
      ROCK
       200 4e-5 /
      SWOF
       0.2 0 0.9 0
       0.8 0.5 0 0
       1 1 0 0 /
      SOLUTION
      EQUIL
       2000 250 2100 0 /
      SUMMARY
      FOPT
      FWPT
      FWIT
      SCHEDULE
      """;

  private static final String STUDY =
      """
      deck: CROSS.DATA
      simulator: {kind: builtin, verify: none}
      schedule: {operations: study, horizon: 120 days, control-steps: 1, report-step: 30 days}
      economics: {oil-price: 400 USD/m3, discount-rate: 0%}
      wells:
        - name: P1
          role: producer
          bhp: 100 bar
          diameter: 0.2 m
          path: {heel: [50 m, 300 m, 2010 m], via: [300 m, 300 m, 2010 m], toe: [550 m, 300 m, 2010 m]}
      levels: [{optimize: placement, simulations: 120, fallbacks: 0%}]
      """;

  @TempDir Path temp;

  private Path study() throws IOException {
    Files.writeString(temp.resolve("CROSS.DATA"), MODEL + "TSTEP\n 4*30 /\nEND\n");
    return Files.writeString(temp.resolve("study.yaml"), STUDY);
  }

  private static double npvOnFlow(Path deck, Schedule schedule) throws Exception {
    return OIL_PRICE * ExportOnFlow.production(deck, schedule).atHorizon().oil();
  }

  private Path deckDraining(List<String> tanks) throws IOException {
    String connections =
        tanks.stream()
            .map(tank -> " P1 " + TANKS.get(tank) + " 1 1 OPEN 2* 0.2 /\n")
            .collect(joining());
    return Files.writeString(
        Files.createTempDirectory(temp, "plan").resolve("PLAN.DATA"),
        MODEL
            + "WELSPECS\n P1 G 2 2 2010 OIL /\n/\nCOMPDAT\n"
            + connections
            + "/\nWCONPROD\n P1 OPEN BHP 5* 100 /\n/\nTSTEP\n 4*30 /\nEND\n");
  }

  @Test
  void theSearchFindsTheBestOfAllPlansAndFlowConfirmsItsExport() throws Exception {
    Prerequisites.flow();
    Path study = study();
    Schedule schedule = StudyFile.read(study, List.of()).study().schedule();
    List<String> tanks = TANKS.keySet().stream().sorted().toList();
    double best = 0;
    for (int choice = 1; choice < 15; choice++) {
      List<String> drained =
          BitSet.valueOf(new long[] {choice}).stream().mapToObj(tanks::get).toList();
      best = Math.max(best, npvOnFlow(deckDraining(drained), schedule));
    }

    Path folder = temp.resolve("study");
    CommandResult run = CommandResult.of("run", study, "--out", folder);
    assertThat(run.exitCode()).as(run.err()).isZero();
    JsonNode results = CommandResult.of("status", folder, "--json").json();
    JsonNode plan =
        results
            .path("solutions")
            .valueStream()
            .filter(one -> one.path("id").equals(results.path("best")))
            .findFirst()
            .orElseThrow();
    CommandResult.of("export", folder, plan.path("id").asText(), "--to", temp.resolve("export"));

    double npv = plan.path("npv").asDouble();
    assertThat(results.at("/base/npv").asDouble()).isLessThan(0.8 * best);
    assertThat(npv).isCloseTo(best, withinPercentage(1));
    assertThat(npvOnFlow(temp.resolve("export/CROSS.DATA"), schedule))
        .isCloseTo(npv, withinPercentage(1));
    assertThat(temp.resolve("export/CROSS.DATA"))
        .content()
        .contains("31 'JAN' 2030 /", "1 'MAY' 2030 /")
        .doesNotContain("TSTEP");
    JsonNode guide = plan.at("/wells/P1/via/0");
    assertThat(temp.resolve("export/P1.dev"))
        .content()
        .contains(
            String.format(
                Locale.ROOT,
                "%.3f %.3f %.3f",
                guide.get(0).asDouble(),
                guide.get(1).asDouble(),
                guide.get(2).asDouble()));
    Path design = Files.writeString(temp.resolve("best.json"), plan.toString());
    assertThat(CommandResult.of("evaluate", study, design, "--json").json().findValue("npv"))
        .isEqualTo(plan.path("npv"));
  }

  @Test
  void aBentPathIsPaidForAndConnectedAlongItsWholeCourse() throws IOException {
    List<String> overrides =
        List.of("drilling={cost: 1000 USD/m}", "wells.0.path.toe=[300 m, 550 m, 2010 m]");
    LoadedStudy loaded = StudyFile.read(study(), overrides);
    Study study = loaded.study();

    assertThat(study.economicsOf(study.baseCase()).wellCost("P1"))
        .isCloseTo(1000 * (2010 + 250 + 250), within(1e-6));
    List<Connection> connections =
        loaded.reservoir().connections(study.scenario(study.baseCase()).wells().get(0));
    assertThat(connections)
        .extracting(open -> open.column().toString())
        .containsExactly("(1, 2)", "(2, 2)", "(2, 3)");
    // The middle cell has 50 m along x and 50 m along y, each through a section of 100 m by 20 m.
    double term =
        2 * Math.PI * 500 * 9.869233e-16 * 50 / Math.log(0.14 * Math.hypot(100, 20) / 0.1);
    assertThat(connections.get(1).factor()).isCloseTo(Math.sqrt(2) * term, withinPercentage(1e-3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      wells.0.path.via=[[50 m, 300 m, 2010 m]]  | A guide point and its neighbour on the path of P1 are one point
      wells.0.path.via=[[300 m, 300 m]]         | a point as [x, y, depth]
      wells.0.path.toe=[320 m, 340 m, 2010 m]   | P1 cannot pass through its guide points within drilling.max-dogleg
      wells.0.path.via=[[290 m, 300 m, 2010 m], [300 m, 300 m, 2000.5 m]] | P1 cannot pass through
      """)
  void aPathThatCannotBeDrilledIsNamed(String override, String message) throws IOException {
    assertThat(
            CommandResult.of(
                    "validate", study(), "--set=drilling.max-dogleg=30 deg/30 m", "--set", override)
                .err())
        .contains(message);
  }
}
