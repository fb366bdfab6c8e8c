package welltree.engine.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import welltree.engine.risk.Objective;

class OptimizersTest {
  private static final Point TOP = Point.of(0.2, 0.7, 0.5, 0.9, 0.4, 0, 1, 0.3);
  private static final Point CORNER = Point.of(1, 1, 1, 1, 1, 1, 1, 1);

  static Stream<OptimizerSettings> all() {
    return Stream.of(
        Relocation.Settings.DEFAULT,
        CoarseToFine.Settings.DEFAULT,
        Stosag.Settings.DEFAULT,
        CmaEs.Settings.DEFAULT);
  }

  private static Domain domainFor(OptimizerSettings settings) {
    return new Cube(settings instanceof Relocation.Settings ? 1 : 4);
  }

  private static List<Outcome> history(
      OptimizerSettings settings, int iterations, Function<Point, Outcome> simulate) {
    Optimizer optimizer = settings.start(new Problem(CORNER, iterations, 1, Objective.MEAN));
    Random random = new Random(5);
    List<Outcome> history = new ArrayList<>();
    for (int k = 0; k < iterations; k++) {
      List<Outcome> batch =
          optimizer.ask(domainFor(settings), random).stream()
              .map(Proposal::point)
              .map(simulate)
              .toList();
      assertThat(batch).hasSizeBetween(1, settings.batchCost(1));
      history.addAll(batch);
      optimizer = optimizer.tell(batch);
    }
    return history;
  }

  private static Outcome bowl(Point point) {
    return Cube.valued(point, -Math.pow(point.distanceTo(TOP), 2));
  }

  @ParameterizedTest
  @MethodSource("all")
  void startsAtTheStartAndFindsTheTopOfABowl(OptimizerSettings settings) {
    List<Outcome> history = history(settings, 150, OptimizersTest::bowl);

    assertThat(history.get(0).point()).isEqualTo(CORNER);
    assertThat(Outcome.ranked(history).get(0).point().distanceTo(TOP)).isLessThan(0.1);
  }

  @ParameterizedTest
  @MethodSource("all")
  void aFailureIsNeverTakenForAValueOfZero(OptimizerSettings settings) {
    // Zero would beat every true value, and draw the search into the region that fails.
    List<Outcome> history =
        history(
            settings,
            150,
            point ->
                point.get(5) > 0.5 && point.get(0) < 0.5
                    ? new Outcome.Failed(point, "crashed")
                    : bowl(point));

    assertThat(Outcome.ranked(history).get(0).point().distanceTo(TOP)).isLessThan(0.2);
  }

  @ParameterizedTest
  @MethodSource("all")
  void goesOnAskingWhenEverythingFails(OptimizerSettings settings) {
    assertThat(history(settings, 5, point -> new Outcome.Failed(point, "crashed")))
        .hasSize(5 * settings.batchCost(1));
  }

  @Test
  void movesThatGainAreCombinedUnlessTheyChangeTheSameCoordinate() {
    Point from = Point.of(0.5, 0.5, 0.5);

    Ascent after =
        Ascent.from(from)
            .tell(
                List.of(
                    Cube.valued(from, 10),
                    Cube.valued(Point.of(0.1, 0.5, 0.5), 11),
                    Cube.valued(Point.of(0.9, 0.5, 0.5), 13),
                    Cube.valued(Point.of(0.5, 0.6, 0.5), 12),
                    Cube.valued(Point.of(0.5, 0.5, 0.7), 9)),
                null);

    assertThat(after.best()).isEqualTo(Point.of(0.9, 0.5, 0.5));
    assertThat(after.base()).isEqualTo(Point.of(0.9, 0.6, 0.5));
  }

  @Test
  void aGainThatIsToldLateIsMadeAgainFromTheNewBest() {
    var origin = (Outcome.Evaluated) Cube.valued(Point.of(0.5, 0.5, 0.5), 10);
    Ascent moved =
        Ascent.from(origin.point())
            .tell(List.of(origin, Cube.valued(Point.of(0.9, 0.5, 0.5), 13)), null);

    Ascent lesser = moved.tell(List.of(Cube.valued(Point.of(0.5, 0.6, 0.5), 11)), origin);
    Ascent greater = moved.tell(List.of(Cube.valued(Point.of(0.5, 0.6, 0.5), 15)), origin);

    assertThat(lesser.best()).isEqualTo(Point.of(0.9, 0.5, 0.5));
    assertThat(greater.best()).isEqualTo(Point.of(0.5, 0.6, 0.5));
    assertThat(List.of(lesser.base(), greater.base())).containsOnly(Point.of(0.9, 0.6, 0.5));
  }

  @Test
  void anEstimateIsNeverTheBestButItsMoveIsTriedAgain() {
    Point from = Point.of(0.5, 0.5);
    Ascent after =
        Ascent.from(from)
            .tell(
                List.of(Cube.valued(from, 10), new Outcome.Estimated(Point.of(0.9, 0.5), 13, true)),
                null);

    assertThat(after.best()).isEqualTo(from);
    assertThat(after.base()).isEqualTo(Point.of(0.9, 0.5));
  }

  @Test
  void aRelocationMovesOneOrTwoWellsAtATime() {
    Point middle = Point.of(0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8);
    List<Proposal> batch =
        new Relocation.Settings(200)
            .start(new Problem(middle, 1, 1, Objective.MEAN))
            .ask(new Cube(1), new Random(1));

    assertThat(batch.subList(1, 200))
        .extracting(
            proposal ->
                IntStream.range(0, 8)
                    .filter(i -> proposal.point().get(i) != middle.get(i))
                    .map(i -> i / 2)
                    .distinct()
                    .count())
        .containsOnly(1L, 2L);
  }

  @Test
  void aPathIsLengthenedAlongItsLineMoreOftenThanChanceWouldHaveIt() {
    Domain onePath =
        new Domain() {

          @Override
          public double grain(int coordinate) {
            return coordinate % 2 == 0 ? 0.02 : 0.01;
          }

          @Override
          public List<Integer> movingWith(int pair) {
            return List.of(0, 1);
          }

          @Override
          public Point feasible(Point wanted, Point from) {
            return wanted;
          }
        };
    Point path = Point.of(0.4, 0.4, 0.6, 0.6);
    double heading = Step.between(path, 0, 1, onePath).angle();

    List<Step> movesOfTheToe =
        new Relocation.Settings(400)
            .moving(List.of(1), path).ask(onePath, new Random(1)).stream()
                .skip(1)
                .map(Proposal::point)
                .map(to -> Step.between(Point.of(0.6, 0.6, to.get(2), to.get(3)), 0, 1, onePath))
                .toList();

    // By chance, one in nine would lie within 20 degrees.
    assertThat(movesOfTheToe)
        .filteredOn(step -> Math.abs(step.angle() - heading) <= Math.toRadians(20))
        .hasSizeGreaterThan(movesOfTheToe.size() / 4);
    assertThat(heading).isCloseTo(Math.atan2(20, 10), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 10, 2",
    "24, 10, 2",
    "25, 10, 4",
    "50, 10, 8",
    "75, 10, 10",
    "400, 10, 10",
    "0, 1, 1",
    "99, 3, 3"
  })
  void blocksOfTimeGoFromCoarseToFine(int iteration, int steps, int blocks) {
    assertThat(TimeBlocks.at(iteration, 100, steps).count()).isEqualTo(blocks);
  }

  /** Realization 0 is far poorer and peaks at 0.2; realization 1 peaks at 0.8. */
  @ParameterizedTest
  @CsvSource({"MEAN, 0, 0.5", "CVAR, 0.5, 0.2"})
  void stosagPerturbsOneRealizationAtATimeAndStillMaximizesTheObjective(
      Objective.Kind kind, double tail, double peak) {
    Objective objective = new Objective(kind, tail);
    Optimizer optimizer =
        new Stosag.Settings(null, 0.02, 0.2).start(new Problem(Point.of(0.95), 60, 2, objective));
    Random random = new Random(3);
    for (int k = 0; k < 60; k++) {
      List<Proposal> batch = optimizer.ask(new Cube(1), random);
      assertThat(batch).extracting(Proposal::realization).containsExactly(null, 0, 1);
      List<Outcome> outcomes = new ArrayList<>();
      for (Proposal proposal : batch) {
        double u = proposal.point().get(0);
        List<Double> values = List.of(-(u - 0.2) * (u - 0.2), 1000 - (u - 0.8) * (u - 0.8));
        outcomes.add(
            proposal.realization() == null
                ? new Outcome.Evaluated(proposal.point(), objective.of(values), values)
                : Cube.valued(proposal.point(), values.get(proposal.realization())));
      }
      optimizer = optimizer.tell(outcomes);
    }

    assertThat(((Stosag) optimizer).anchor().point().get(0)).isCloseTo(peak, within(0.02));
  }
}
