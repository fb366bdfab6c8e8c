package welltree.engine.select;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleBiFunction;
import welltree.engine.design.Design;

/**
 * Selects the best design, then the best that is far enough from it, and so on. Unlike clusters,
 * which exist among near copies too, this promises a distance.
 */
public final class SpacedSelection {
  private SpacedSelection() {}

  /**
   * Each solution's cluster is the designs that it rules out.
   *
   * @param candidates by falling NPV
   */
  public static Selection of(
      List<Candidate> candidates,
      ToDoubleBiFunction<Design, Design> distance,
      double minDistance,
      int most) {
    BiPredicate<Candidate, Candidate> differ =
        (a, b) ->
            distance.applyAsDouble(a.design(), b.design()) >= minDistance
                && a.throughput().differsFrom(b.throughput(), minDistance);
    List<Candidate> chosen = apart(candidates, differ, most);
    List<Candidate> members = new ArrayList<>();
    List<Integer> clusterOf = new ArrayList<>();
    for (Candidate candidate : candidates) {
      int cluster = 0;
      while (cluster < chosen.size() && differ.test(chosen.get(cluster), candidate)) {
        cluster++;
      }
      boolean hasRoom =
          cluster < chosen.size() && members.size() + most < SelectionSettings.MAX_CANDIDATES;
      if (hasRoom || chosen.contains(candidate)) {
        members.add(candidate);
        clusterOf.add(cluster);
      }
    }

    Projection projection = Projection.of(members, distance);
    List<Silhouette> silhouettes = new ArrayList<>();
    for (int k = 2; k <= chosen.size(); k++) {
      List<Integer> merged = new ArrayList<>(clusterOf);
      for (int index = 0; index < merged.size(); index++) {
        if (merged.get(index) >= k) {
          merged.set(index, nearest(members.get(index), chosen.subList(0, k), distance));
        }
      }
      silhouettes.add(Silhouette.of(projection.positions(), merged));
    }
    return Selection.grouped(members, projection, clusterOf, silhouettes);
  }

  /** The first of the candidates, then the first that differs from it, and so on. */
  public static List<Candidate> apart(
      List<Candidate> candidates, BiPredicate<Candidate, Candidate> differ, int most) {
    List<Candidate> chosen = new ArrayList<>();
    for (Candidate candidate : candidates) {
      if (chosen.size() < most
          && chosen.stream().allMatch(better -> differ.test(better, candidate))) {
        chosen.add(candidate);
      }
    }
    return chosen;
  }

  private static int nearest(
      Candidate member, List<Candidate> chosen, ToDoubleBiFunction<Design, Design> distance) {
    return chosen.indexOf(
        Collections.min(
            chosen,
            comparingDouble(other -> distance.applyAsDouble(other.design(), member.design()))));
  }
}
