package welltree.engine.select;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hipparchus.clustering.CentroidCluster;
import org.hipparchus.clustering.Cluster;
import org.hipparchus.clustering.Clusterable;
import org.hipparchus.clustering.KMeansPlusPlusClusterer;
import org.hipparchus.clustering.MultiKMeansPlusPlusClusterer;
import org.hipparchus.clustering.distance.EuclideanDistance;
import org.hipparchus.clustering.evaluation.ClusterEvaluator;
import org.hipparchus.random.MersenneTwister;

/** k-means++, restarted to escape poor local optima. */
final class KMeans {
  private static final int RESTARTS = 20;
  private static final int MAX_ITERATIONS = 100;

  private KMeans() {}

  private record Member(int index, List<Double> point) implements Clusterable {
    @Override
    public double[] getPoint() {
      return point.stream().mapToDouble(Double::doubleValue).toArray();
    }
  }

  /**
   * The cluster of each position, numbered from 0 in order of first appearance.
   *
   * @param k at most the number of distinct positions
   */
  static List<Integer> cluster(List<Position> positions, int k, RandomGenerator random) {
    return clusterPoints(positions.stream().map(at -> List.of(at.x(), at.y())).toList(), k, random);
  }

  /** Likewise, in any number of dimensions. */
  static List<Integer> clusterPoints(List<List<Double>> points, int k, RandomGenerator random) {
    List<Member> members =
        IntStream.range(0, points.size()).mapToObj(i -> new Member(i, points.get(i))).toList();
    var clusterer =
        new KMeansPlusPlusClusterer<Member>(
            k, MAX_ITERATIONS, new EuclideanDistance(), new MersenneTwister(random.nextLong()));
    List<CentroidCluster<Member>> tightest =
        new MultiKMeansPlusPlusClusterer<>(clusterer, RESTARTS, new SumOfSquares())
            .cluster(members);

    int[] found = new int[points.size()];
    for (int cluster = 0; cluster < tightest.size(); cluster++) {
      for (Member member : tightest.get(cluster).getPoints()) {
        found[member.index()] = cluster;
      }
    }
    List<Integer> order = Arrays.stream(found).distinct().boxed().toList();
    return Arrays.stream(found).mapToObj(order::indexOf).toList();
  }

  /** Hipparchus' own score, the variance of the distances, is 0 for any pair however far apart. */
  private static final class SumOfSquares extends ClusterEvaluator<Member> {
    @Override
    public double score(List<? extends Cluster<Member>> clusters) {
      double sum = 0;
      for (Cluster<Member> cluster : clusters) {
        for (Member member : cluster.getPoints()) {
          sum += Math.pow(distance(member, centroidOf(cluster)), 2);
        }
      }
      return sum;
    }
  }
}
