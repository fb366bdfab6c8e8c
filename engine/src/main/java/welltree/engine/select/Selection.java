package welltree.engine.select;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import welltree.engine.design.Design;
import welltree.engine.risk.Valuation;

/**
 * The designs that a branch delivers, and the grouping that chose them.
 *
 * @param representatives the best of each cluster, by falling NPV; a cluster's number is its index
 * @param members every design that was clustered, by falling NPV
 * @param varianceShare how much of the designs' differences the plane shows
 * @param silhouettes one for each number of clusters that was tried
 * @param startNpv the score of the design that the branch started from; null if that failed
 */
public record Selection(
    List<Candidate> representatives,
    List<Member> members,
    double varianceShare,
    List<Silhouette> silhouettes,
    @Nullable Double startNpv) {
  public record Member(Position position, double npv, int cluster) {}

  public Selection {
    representatives = List.copyOf(representatives);
    members = List.copyOf(members);
    silhouettes = List.copyOf(silhouettes);
  }

  /**
   * The paper's selection: projects the candidates onto a plane, clusters them into the number of
   * clusters with the best silhouette, and takes the best of each.
   *
   * @param candidates by falling NPV
   */
  public static Selection of(
      List<Candidate> candidates,
      ToDoubleBiFunction<Design, Design> distance,
      int maxClusters,
      RandomGenerator random) {
    Projection projection = Projection.of(candidates, distance);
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
    return grouped(candidates, projection, clusterOf, silhouettes);
  }

  /** Delivers every one of the candidates, which come by falling NPV. */
  public static Selection ofAll(
      List<Candidate> candidates, ToDoubleBiFunction<Design, Design> distance) {
    List<Integer> eachAlone = IntStream.range(0, candidates.size()).boxed().toList();
    return grouped(candidates, Projection.of(candidates, distance), eachAlone, List.of());
  }

  /** With other values for the representatives, which keep their order. */
  public Selection valued(Function<Candidate, Valuation> valuation) {
    return new Selection(
        representatives.stream()
            .map(it -> new Candidate(it.design(), valuation.apply(it)))
            .toList(),
        members,
        varianceShare,
        silhouettes,
        startNpv);
  }

  public Selection startingFrom(@Nullable Double npv) {
    return new Selection(representatives, members, varianceShare, silhouettes, npv);
  }

  /** With only the clusters whose representatives pass a test. */
  public Selection keeping(Predicate<Candidate> test) {
    List<Integer> kept =
        IntStream.range(0, representatives.size())
            .filter(cluster -> test.test(representatives.get(cluster)))
            .boxed()
            .toList();
    return new Selection(
        kept.stream().map(representatives::get).toList(),
        members.stream()
            .filter(member -> kept.contains(member.cluster()))
            .map(
                member ->
                    new Member(member.position(), member.npv(), kept.indexOf(member.cluster())))
            .toList(),
        varianceShare,
        silhouettes,
        startNpv);
  }

  /** Takes clusters that are numbered in order of first appearance. */
  static Selection grouped(
      List<Candidate> candidates,
      Projection projection,
      List<Integer> clusterOf,
      List<Silhouette> silhouettes) {
    List<Candidate> representatives = new ArrayList<>();
    List<Member> members = new ArrayList<>();
    for (int rank = 0; rank < candidates.size(); rank++) {
      int cluster = clusterOf.get(rank);
      members.add(
          new Member(projection.positions().get(rank), candidates.get(rank).npv(), cluster));
      if (cluster == representatives.size()) {
        representatives.add(candidates.get(rank));
      }
    }
    return new Selection(representatives, members, projection.varianceShare(), silhouettes, null);
  }
}
