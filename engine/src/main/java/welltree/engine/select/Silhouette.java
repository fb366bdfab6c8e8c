package welltree.engine.select;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** How well points sit in so many clusters: the mean silhouette value, from -1 to 1. */
public record Silhouette(int clusters, double mean) {

  /** For two or more clusters, numbered from 0. A point alone in its cluster counts as 0. */
  static Silhouette of(List<Position> positions, List<Integer> clusterOf) {
    int[] sizes = new int[Collections.max(clusterOf) + 1];
    clusterOf.forEach(cluster -> sizes[cluster]++);
    double sum = 0;
    for (int point = 0; point < positions.size(); point++) {
      double[] distanceSums = new double[sizes.length];
      for (int other = 0; other < positions.size(); other++) {
        distanceSums[clusterOf.get(other)] += positions.get(point).distanceTo(positions.get(other));
      }
      sum += value(clusterOf.get(point), distanceSums, sizes);
    }
    return new Silhouette(sizes.length, sum / positions.size());
  }

  private static double value(int own, double[] distanceSums, int[] sizes) {
    if (sizes[own] == 1) {
      return 0;
    }
    double within = distanceSums[own] / (sizes[own] - 1);
    double nearest =
        IntStream.range(0, sizes.length)
            .filter(cluster -> cluster != own)
            .mapToDouble(cluster -> distanceSums[cluster] / sizes[cluster])
            .min()
            .orElseThrow();
    return within == nearest ? 0 : (nearest - within) / Math.max(within, nearest);
  }
}
