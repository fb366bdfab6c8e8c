package welltree.engine.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CourseTest {
  private static final Vector HEEL = new Vector(0, 0, 2000);
  private static final Vector GUIDE = new Vector(300, 0, 2000);

  /** A quarter circle of 200 m from the guide point ends at (500, 200), heading north. */
  private static final List<Vector> ROUND_A_CORNER =
      List.of(HEEL, GUIDE, new Vector(500, 450, 2000));

  @Test
  void aCurveAndAHoldLeadFromAGuidePointToTheToe() {
    Course course = Course.through(ROUND_A_CORNER, 200).orElseThrow();

    assertThat(course.length()).isCloseTo(300 + 100 * Math.PI + 250, within(1e-9));
    List<Vector> points = course.points();
    assertThat(points).containsSubsequence(ROUND_A_CORNER);
    assertThat(points.subList(1, points.size() - 1))
        .hasSizeGreaterThan(30)
        .allSatisfy(
            point ->
                assertThat(point.minus(new Vector(300, 200, 2000)).length())
                    .isCloseTo(200, within(1e-6)));
  }

  @Test
  void withoutALimitItHasCorners() {
    List<Vector> targets = List.of(HEEL, GUIDE, new Vector(300, 400, 2000));
    Course course = Course.through(targets, 0).orElseThrow();

    assertThat(course.points()).isEqualTo(targets);
    assertThat(course.length()).isEqualTo(700);
  }

  @ParameterizedTest
  @CsvSource({"400, 100", "100, 0", "0, 300"})
  void aPointInsideTheTurnOrBehindItIsOutOfReach(double x, double y) {
    assertThat(Course.through(List.of(HEEL, GUIDE, new Vector(x, y, 2000)), 200)).isEmpty();
  }

  @Test
  void aTrajectoryGoesOnThroughTheGuidePoints() {
    Course course = Course.through(ROUND_A_CORNER, 200).orElseThrow();
    Trajectory whole = Trajectory.fromAbove(course.first(), 200).orElseThrow().goingOnAlong(course);

    assertThat(whole.measuredDepth()).isCloseTo(1800 + 200 * Math.PI + 300 + 250, within(1e-6));
    List<Trajectory.Station> stations = whole.stations(10);
    assertThat(stations.get(stations.size() - 1).point().minus(ROUND_A_CORNER.get(2)).length())
        .isLessThan(1e-6);
  }
}
