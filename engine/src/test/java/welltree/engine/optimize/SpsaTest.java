package welltree.engine.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import welltree.engine.risk.Objective;

class SpsaTest {
  private static SpsaSettings settings(int pairs, SpsaSettings.Scaling scaling) {
    return new SpsaSettings(pairs, 0.5, 0.08, scaling);
  }

  private static Optimizer iterate(Optimizer optimizer, Random random, ToDoubleFunction<Point> f) {
    return optimizer.tell(
        optimizer.ask(new Cube(1), random).stream()
            .<Outcome>map(p -> Cube.valued(p.point(), f.applyAsDouble(p.point())))
            .toList());
  }

  private static Point maximize(Point start, long seed, ToDoubleFunction<Point> f) {
    Optimizer optimizer =
        new SpsaSettings(2, 0.2, 0.02, SpsaSettings.Scaling.LENGTH)
            .start(new Problem(start, 300, 1, Objective.MEAN));
    Random random = new Random(seed);
    for (int k = 0; k < 300; k++) {
      optimizer = iterate(optimizer, random, f);
    }
    return ((Spsa) optimizer).iterate();
  }

  @Test
  void gainsFollowThePapersSequences() {
    SpsaSettings settings = settings(1, SpsaSettings.Scaling.LENGTH);
    Spsa first = new Spsa(settings, 100, 0, Point.of(0.5));
    Spsa last = new Spsa(settings, 100, 99, Point.of(0.5));

    assertThat(first.step()).isEqualTo(0.5);
    assertThat(last.step()).as("0.5 · (11/110)^0.602").isCloseTo(0.125017, within(1e-6));
    assertThat(first.perturbation()).as("0.08 · 100^0.101").isCloseTo(0.127377, within(1e-6));
    assertThat(last.perturbation()).isEqualTo(0.08);
  }

  @ParameterizedTest
  @CsvSource({"LENGTH, 0.6, 0.4", "LARGEST_COMPONENT, 0.675, 0.5"})
  void twoPairsAreAveragedAndScaled(SpsaSettings.Scaling scaling, double x, double y) {
    Point from = Point.of(0.3, 0);

    // 7·(1, 1) + 1·(−1, 1) = (6, 8), although the bound clips the second coordinate.
    Spsa next =
        settings(2, scaling)
            .start(new Problem(from, 10, 1, Objective.MEAN))
            .tell(
                List.of(
                    Cube.valued(from, 0),
                    Cube.valued(Point.of(0.4, 0.1), 10),
                    Cube.valued(Point.of(0.2, -0.1), 3),
                    Cube.valued(Point.of(0.2, 0.1), 5),
                    Cube.valued(Point.of(0.4, -0.1), 4)));

    assertThat(next.iterate().distanceTo(Point.of(x, y))).isLessThan(1e-12);
  }

  @Test
  void aPairWithAFailureIsDroppedRatherThanScoredAsZero() {
    Point from = Point.of(0.5);

    Spsa next =
        settings(1, SpsaSettings.Scaling.LENGTH)
            .start(new Problem(from, 10, 1, Objective.MEAN))
            .tell(
                List.of(
                    Cube.valued(from, 5),
                    Cube.valued(Point.of(0.6), 9),
                    new Outcome.Failed(Point.of(0.4), "crashed")));

    assertThat(next.iterate()).isEqualTo(from);
    assertThat(next.k()).isEqualTo(1);
  }

  @Property(seed = "2", tries = 25)
  void findsTheTopOfABowl(@ForAll long seed) {
    Point top = Point.of(0.2, 0.7, 0.5, 0.9, 0.4);

    Point found = maximize(Point.of(1, 0, 1, 0, 1), seed, p -> -Math.pow(p.distanceTo(top), 2));

    assertThat(found.distanceTo(top)).isLessThan(0.08);
  }

  @Property(seed = "3", tries = 25)
  void stopsAtTheBoundWhenTheOptimumLiesBeyond(@ForAll long seed) {
    Point found = maximize(Point.of(0.5, 0.5), seed, p -> p.get(0) - p.get(1));

    assertThat(found).isEqualTo(Point.of(1, 0));
  }

  @Property(seed = "4", tries = 25)
  void theCurrencyDoesNotChangeThePath(@ForAll long seed) {
    ToDoubleFunction<Point> f = p -> -p.distanceTo(Point.of(0.3, 0.6));

    assertThat(maximize(Point.of(1, 1), seed, p -> 1024 * f.applyAsDouble(p)))
        .isEqualTo(maximize(Point.of(1, 1), seed, f));
  }
}
