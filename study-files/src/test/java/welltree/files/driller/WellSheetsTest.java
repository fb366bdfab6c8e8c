package welltree.files.driller;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.bridge.model.Reservoir;
import welltree.engine.design.Design;
import welltree.engine.geometry.Vector;
import welltree.engine.study.Study;
import welltree.files.study.StudyFile;

class WellSheetsTest {
  /**
   * Four by two columns of 100 by 50, in layers of 10, 20 and 30 from a depth of 1,000. The grid's
   * x axis points north and its y axis west, so (x, y) lies at (500,000 - y, 6,000,000 + x).
   */
  private static final String DECK =
      """
      RUNSPEC
      DIMENS
       4 2 3 /
      %s
      OIL
      WATER
      START
       1 JAN 2030 /
      GRID
      MAPUNITS
       %s /
      MAPAXES
       499000 6000000 500000 6000000 500000 6001000 /
      DX
       24*100 /
      DY
       24*50 /
      DZ
       8*10 8*20 8*30 /
      TOPS
       8*1000 /
      ACTNUM
       8*1  1 0 1 1 1 1 0 1  8*1 /
      PORO
       24*0.2 /
      PERMX
       24*100 /
      PERMY
       24*100 /
      PERMZ
       24*10 /
      PROPS
      DENSITY
       800 1000 1 /
      PVCDO
       200 1.25 1e-5 2 0 /
      PVTW
       200 1 1e-5 0.5 0 /
      ROCK
       200 1e-5 /
      SWOF
       0.25 0 1 0
       1 1 0 0 /
      SOLUTION
      EQUIL
       1000 200 2000 0 /
      SCHEDULE
      WELSPECS
       OLD G 4 1 1* OIL /
      /
      COMPDAT
       OLD 4 1 1 1 OPEN 2* 0.2 /
       OLD 4 1 3 3 SHUT 2* 0.2 /
      /
      WCONPROD
       OLD OPEN BHP 5* 150 /
      /
      DATES
       1 JAN 2031 /
       1 JAN 2035 /
      /
      """;

  private static final String STUDY =
      """
      deck: CASE.DATA
      simulator: {kind: builtin, verify: none}
      schedule: {start: 2031-01-01, operations: deck}
      economics: {oil-price: 50 USD/STB, water-production-cost: 0, water-injection-cost: 0, discount-rate: 10%%}
      levels: [{optimize: placement, simulations: 10}]
      wells:
        - {name: OLD}
        - {name: NEW, role: producer, diameter: 0.2 m, bhp: 100 bar, %s}
      %s
      """;

  private static final String HORIZONTAL =
      "path: {heel: [499925 m, 6000050 m, 1020 m], toe: [499925 m, 6000380 m, 1020 m]}";

  @TempDir Path folder;

  private List<WellSheet> sheets(boolean metric, String well, String more) throws IOException {
    return sheets(metric, well, more, Study::baseCase);
  }

  private List<WellSheet> sheets(
      boolean metric, String well, String more, Function<Study, Design> plan) throws IOException {
    Path deck =
        Files.writeString(
            folder.resolve("CASE.DATA"),
            DECK.formatted(metric ? "METRIC" : "FIELD", metric ? "METRES" : "FEET"));
    Path file = Files.writeString(folder.resolve("study.yaml"), STUDY.formatted(well, more));
    Study study = StudyFile.read(file, List.of()).study();
    return WellSheets.of(study, plan.apply(study), Reservoir.read(deck));
  }

  private static List<double[]> stations(WellSheet well) {
    return well.survey()
        .text()
        .lines()
        .skip(1)
        .map(row -> Stream.of(row.split(",")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"true, m", "false, ft"})
  void aVerticalWellLiesOnTheMapAndIsPerforatedInItsActiveCells(boolean metric, String unit)
      throws IOException {
    WellSheet well = sheets(metric, "at: [2, 1], layers: [1, 3]", "").get(0);

    assertThat(well.surface()).isEqualTo(new WellSheet.MapPoint(499_975, 6_000_150, 0));
    assertThat(well.intervals())
        .containsExactly(
            new WellSheet.Interval(1000.0, 1010.0, 10.0, 1000, 1010, List.of(1), null, true),
            new WellSheet.Interval(1030.0, 1060.0, 30.0, 1030, 1060, List.of(3), null, true));
    assertThat(well.measuredDepth()).isEqualTo(1060);
    assertThat(well.perforatedLength()).isEqualTo(40);
    assertThat(well.opens()).isEqualTo("2031-01-01");
    assertThat(well.survey().text().lines())
        .containsExactly(
            "MD (?),Inclination (deg),Azimuth (deg),TVD (?),Easting (?),Northing (?)"
                .replace("?", unit),
            "0.000,0.000,0.000,0.000,499975.000,6000150.000",
            "1060.000,0.000,0.000,1060.000,499975.000,6000150.000");
  }

  @Test
  void anExistingWellHasOnlyItsOpenIntervalsAndNoSurvey() throws IOException {
    WellSheet old = sheets(true, "at: [2, 1], layers: [1]", "").get(1);

    assertThat(old.existing()).isTrue();
    assertThat(old.heel()).isEqualTo(new WellSheet.MapPoint(499_975, 6_000_350, 1000));
    assertThat(old.intervals()).extracting(WellSheet.Interval::baseTvd).containsExactly(1010.0);
    assertThat(old.opens()).isNull();
    assertThat(old.survey()).isNull();
  }

  @Test
  void zonesPartAWellAndItsRigDatesIt() throws IOException {
    WellSheet well =
        sheets(
                true,
                "at: [1, 1], layers: [1, 3], drill: true, zones: [{name: upper, layers: [1, 2]}, {name: lower, layers: 3}]",
                "drilling: {rigs: 1, time: 45 days}")
            .get(0);

    assertThat(well.intervals())
        .extracting(WellSheet.Interval::zone, WellSheet.Interval::topMd, WellSheet.Interval::baseMd)
        .containsExactly(tuple("upper", 1000.0, 1030.0), tuple("lower", 1030.0, 1060.0));
    assertThat(well.starts()).isEqualTo("2031-01-01");
    assertThat(well.opens()).isEqualTo("2031-02-15");
  }

  @Test
  void aZoneThatThePlanKeepsShutHasItsDepthsButAddsNoLength() throws IOException {
    WellSheet well =
        sheets(
                true,
                "at: [1, 1], layers: [1, 3], zones: [{name: wet, layers: 2}]",
                "",
                study ->
                    study
                        .baseCase()
                        .with(
                            study
                                .baseCase()
                                .well("NEW")
                                .orElseThrow()
                                .withZone(0, List.of(0.0), study.well("NEW"))))
            .get(0);

    assertThat(well.intervals())
        .contains(
            new WellSheet.Interval(1010.0, 1030.0, 20.0, 1010, 1030, List.of(2), "wet", false));
    assertThat(well.perforatedLength()).isEqualTo(40);
  }

  @Test
  void aHorizontalWellIsNotPerforatedWhereItCrossesAnInactiveCell() throws IOException {
    WellSheet well = sheets(true, HORIZONTAL, "drilling: {max-dogleg: 3 deg/30 m}").get(0);

    // A quarter of a circle leads from the vertical to the heel. Cell (3, 2, 2) is inactive.
    double radius = 30 / Math.toRadians(3);
    double heel = 1020 - radius + radius * Math.PI / 2;
    assertThat(well.surface().northing()).isCloseTo(6_000_050 - radius, within(0.01));
    assertThat(
            well.intervals().stream()
                .flatMapToDouble(it -> DoubleStream.of(it.topMd(), it.baseMd()))
                .toArray())
        .containsExactly(new double[] {heel, heel + 150, heel + 250, heel + 330}, within(0.01));
    assertThat(well.perforatedLength()).isEqualTo(230);
  }

  /**
   * A driller's program keeps MD, inclination and azimuth, and finds the points by minimum
   * curvature.
   */
  @ParameterizedTest
  @ValueSource(strings = {"max-dogleg: 6 deg/30 m, ", ""})
  void theAnglesOfASurveyLeadToItsPoints(String dogleg) throws IOException {
    List<double[]> stations =
        stations(
            sheets(
                    true,
                    HORIZONTAL,
                    "drilling: {"
                        + dogleg
                        + "platforms: [{name: A, at: [500300 m, 5999400 m], kick-off: 100 m}]}")
                .get(0));

    Vector reached = new Vector(500_300, 5_999_400, 0);
    for (int index = 1; index < stations.size(); index++) {
      double[] from = stations.get(index - 1);
      double[] to = stations.get(index);
      double turn = Math.acos(Math.min(1, direction(from).dot(direction(to))));
      double ratio = turn < 1e-6 ? 1 : 2 / turn * Math.tan(turn / 2);
      reached =
          reached.plus(direction(from).plus(direction(to)).times(ratio * (to[0] - from[0]) / 2));
      assertThat(reached.minus(new Vector(to[4], to[5], to[3])).length()).isLessThan(0.1);
    }
    assertThat(Arrays.copyOfRange(stations.get(stations.size() - 1), 1, 6))
        .containsExactly(90, 0, 1020, 499_925, 6_000_380);
  }

  private static Vector direction(double[] station) {
    double inclination = Math.toRadians(station[1]);
    double azimuth = Math.toRadians(station[2]);
    return new Vector(
        Math.sin(inclination) * Math.sin(azimuth),
        Math.sin(inclination) * Math.cos(azimuth),
        Math.cos(inclination));
  }
}
