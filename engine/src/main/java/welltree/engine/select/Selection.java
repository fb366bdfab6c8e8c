package welltree.engine.select;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.random.RandomGenerator;
import welltree.engine.design.Design;

/**
 * The designs that a branch delivers, and the clustering that chose them.
 *
 * @param representatives the best of each cluster, by falling NPV; a cluster's number is its index
 * @param members every design that was clustered, by falling NPV
 * @param varianceShare how much of the designs' differences the plane shows
 * @param silhouettes one for each number of clusters that was tried
 */
public record Selection(
    List<Candidate> representatives,
    List<Member> members,
    double varianceShare,
    List<Silhouette> silhouettes) {

  public record Member(Position position, double npv, int cluster) {}

  public Selection {
    representatives = List.copyOf(representatives);
    members = List.copyOf(members);
    silhouettes = List.copyOf(silhouettes);
  }

  /**
   * Projects the candidates onto a plane, clusters them into the number of clusters with the best
   * silhouette, and takes the best of each.
   *
   * @param candidates by falling NPV
   */
  public static Selection of(
      List<Candidate> candidates,
      ToDoubleBiFunction<Design, Design> distance,
      int maxClusters,
      RandomGenerator random) {
    Projection projection = Projection.of(distances(candidates, distance));
    List<Position> positions = projection.positions();
    int mostClusters = Math.min(maxClusters, new HashSet<>(positions).size());

    List<Integer> clusterOf = Collections.nCopies(candidates.size(), 0);
    double best = Double.NEGATIVE_INFINITY;
    List<Silhouette> silhouettes = new ArrayList<>();
    for (int k = 2; k <= mostClusters; k++) {
      List<Integer> clustering = KMeans.cluster(positions, k, random);
      Silhouette silhouette = Silhouette.of(positions, clustering);
      silhouettes.add(silhouette);
      if (silhouette.mean() > best) {
        best = silhouette.mean();
        clusterOf = clustering;
      }
    }

    List<Candidate> representatives = new ArrayList<>();
    List<Member> members = new ArrayList<>();
    for (int rank = 0; rank < candidates.size(); rank++) {
      int cluster = clusterOf.get(rank);
      members.add(new Member(positions.get(rank), candidates.get(rank).npv(), cluster));
      if (cluster == representatives.size()) {
        representatives.add(candidates.get(rank));
      }
    }
    return new Selection(representatives, members, projection.varianceShare(), silhouettes);
  }

  private static double[][] distances(
      List<Candidate> candidates, ToDoubleBiFunction<Design, Design> distance) {
    double[][] distances = new double[candidates.size()][candidates.size()];
    for (int a = 0; a < distances.length; a++) {
      for (int b = 0; b < a; b++) {
        distances[a][b] =
            distance.applyAsDouble(candidates.get(a).design(), candidates.get(b).design());
        distances[b][a] = distances[a][b];
      }
    }
    return distances;
  }
}
