package welltree.engine.select;

import static java.util.Comparator.comparingDouble;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.clustering.CentroidCluster;
import org.hipparchus.clustering.Clusterable;
import org.hipparchus.clustering.KMeansPlusPlusClusterer;
import org.hipparchus.clustering.distance.EuclideanDistance;
import org.hipparchus.random.MersenneTwister;

/** k-means++ in the plane, restarted to escape poor local optima. */
final class KMeans {
  private static final int RESTARTS = 20;
  private static final int MAX_ITERATIONS = 100;

  private KMeans() {}

  private record Member(int index, Position position) implements Clusterable {
    @Override
    public double[] getPoint() {
      return new double[] {position.x(), position.y()};
    }
  }

  /**
   * The cluster of each position, numbered from 0 in order of first appearance.
   *
   * @param k at most the number of distinct positions
   */
  static List<Integer> cluster(List<Position> positions, int k, RandomGenerator random) {
    List<Member> members =
        IntStream.range(0, positions.size())
            .mapToObj(i -> new Member(i, positions.get(i)))
            .toList();
    var clusterer =
        new KMeansPlusPlusClusterer<Member>(
            k, MAX_ITERATIONS, new EuclideanDistance(), new MersenneTwister(random.nextLong()));
    List<CentroidCluster<Member>> tightest =
        Stream.generate(() -> clusterer.cluster(members))
            .limit(RESTARTS)
            .min(comparingDouble(KMeans::sumOfSquares))
            .orElseThrow();

    int[] found = new int[positions.size()];
    for (int cluster = 0; cluster < tightest.size(); cluster++) {
      for (Member member : tightest.get(cluster).getPoints()) {
        found[member.index()] = cluster;
      }
    }
    List<Integer> order = Arrays.stream(found).distinct().boxed().toList();
    return Arrays.stream(found).mapToObj(order::indexOf).toList();
  }

  private static double sumOfSquares(List<CentroidCluster<Member>> clusters) {
    double sum = 0;
    for (CentroidCluster<Member> cluster : clusters) {
      double[] centre = cluster.getCenter().getPoint();
      for (Member member : cluster.getPoints()) {
        double distance = member.position().distanceTo(new Position(centre[0], centre[1]));
        sum += distance * distance;
      }
    }
    return sum;
  }
}
