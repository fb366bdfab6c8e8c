package welltree.engine.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TrajectoryTest {
  private static final Vector KICK_OFF = new Vector(0, 0, 200);

  @Test
  void aWellThatTurnsOnceToTheHorizontalIsAQuarterCircleLongerThanItsStraightParts() {
    Line section = new Line(new Vector(400, 0, 2000), new Vector(900, 0, 2000));

    assertThat(Trajectory.from(KICK_OFF, section, 400).orElseThrow().measuredDepth())
        .isCloseTo(1600 + 200 * Math.PI + 500, within(1e-5));
    assertThat(
            Trajectory.fromAbove(section, 400).orElseThrow().stations(10).get(0).point().length())
        .isCloseTo(0, within(1e-9));
  }

  @Test
  void anSShapedWellTurnsTwice() {
    // Two arcs of 30 degrees and a tangent of 1000 m.
    double across = 2 * 400 * (1 - Math.sqrt(3) / 2) + 500;
    double down = 200 + 400 + 500 * Math.sqrt(3);
    Line section = new Line(new Vector(0, across, down), new Vector(0, across, down + 50));

    assertThat(Trajectory.from(KICK_OFF, section, 400).orElseThrow().measuredDepth())
        .isCloseTo(200 + 2 * 400 * Math.PI / 6 + 1000 + 50, within(1e-5));
  }

  @Test
  void thereIsNoneWhereTheTurnNeedsMoreDepthThanThereIs() {
    Line section = new Line(new Vector(50, 0, 500), new Vector(550, 0, 500));

    assertThat(Trajectory.from(KICK_OFF, section, 400)).isEmpty();
    assertThat(Trajectory.fromAbove(section, 600)).isEmpty();
    assertThat(Trajectory.withCorners(KICK_OFF, section).measuredDepth())
        .isCloseTo(200 + Math.hypot(50, 300) + 500, within(1e-9));
  }

  @Test
  void stationsEndAtTheHeelAndTheToeAndNeverTurnMoreSharplyThanTheLimit() {
    Random random = new Random(1);
    for (int draw = 0; draw < 300; draw++) {
      Vector heel = new Vector(1000 * random.nextGaussian(), 1000 * random.nextGaussian(), 2500);
      Vector toe =
          heel.plus(
              new Vector(
                  300 * random.nextGaussian(),
                  300 * random.nextGaussian(),
                  40 * random.nextDouble()));
      Trajectory well = Trajectory.from(KICK_OFF, new Line(heel, toe), 430).orElseThrow();
      List<Trajectory.Station> stations = well.stations(10);
      int last = stations.size() - 1;

      assertThat(stations.get(last - 1).point().minus(heel).length()).isLessThan(1e-4);
      assertThat(stations.get(last).point().minus(toe).length()).isLessThan(1e-4);
      assertThat(stations.get(last).measuredDepth()).isCloseTo(well.measuredDepth(), within(1e-5));
      for (int at = 1; at < last; at++) {
        Vector before = stations.get(at).point().minus(stations.get(at - 1).point());
        Vector after = stations.get(at + 1).point().minus(stations.get(at).point());
        double turn = Math.atan2(before.cross(after).length(), before.dot(after));
        assertThat(turn)
            .isLessThan(
                1.001 * (Math.min(10, before.length()) + Math.min(10, after.length())) / 2 / 430);
      }
    }
  }

  @Test
  void linesThatCrossOnTheMapAreNoDistanceApartWhateverTheirDepths() {
    Line line = new Line(new Vector(0, 0, 10), new Vector(100, 0, 10));

    assertThat(line.mapDistanceTo(new Line(new Vector(50, -70, 90), new Vector(50, 70, 90))))
        .isZero();
    assertThat(line.mapDistanceTo(new Line(new Vector(50, 20, 90), new Vector(50, 70, 90))))
        .isEqualTo(20);
    assertThat(line.mapDistanceTo(new Line(new Vector(130, 40, 0), new Vector(130, 40, 90))))
        .isEqualTo(50);
  }
}
