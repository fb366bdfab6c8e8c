package welltree.engine.select;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ProjectionTest {
  @Property(seed = "5", tries = 100)
  void pointsOfAPlaneKeepTheirDistances(@ForAll long seed) {
    Random random = new Random(seed);
    List<Position> points =
        Stream.generate(() -> new Position(random.nextInt(6), random.nextInt(6)))
            .limit(2 + random.nextInt(25))
            .toList();
    double[][] distances =
        points.stream()
            .map(a -> points.stream().mapToDouble(a::distanceTo).toArray())
            .toArray(double[][]::new);

    Projection projection = Projection.of(distances);

    assertThat(projection.varianceShare()).isCloseTo(1, within(1e-9));
    for (int a = 0; a < points.size(); a++) {
      for (int b = 0; b < points.size(); b++) {
        assertThat(projection.positions().get(a).distanceTo(projection.positions().get(b)))
            .isCloseTo(distances[a][b], within(1e-7));
      }
    }
  }

  @Test
  void aPlaneShowsTwoThirdsOfARegularTetrahedron() {
    double[][] distances = {{0, 1, 1, 1}, {1, 0, 1, 1}, {1, 1, 0, 1}, {1, 1, 1, 0}};

    assertThat(Projection.of(distances).varianceShare()).isCloseTo(2.0 / 3, within(1e-12));
  }
}
