package welltree.engine.select;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
    List<Candidate> chosen = new ArrayList<>();
    List<Candidate> members = new ArrayList<>();
    List<Integer> clusterOf = new ArrayList<>();
    for (Candidate candidate : candidates) {
      int cluster = 0;
      while (cluster < chosen.size()
          && distance.applyAsDouble(chosen.get(cluster).design(), candidate.design())
              >= minDistance) {
        cluster++;
      }
      boolean isNew = cluster == chosen.size();
      if (isNew ? cluster < most : members.size() + most < SelectionSettings.MAX_CANDIDATES) {
        members.add(candidate);
        clusterOf.add(cluster);
        if (isNew) {
          chosen.add(candidate);
        }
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

  private static int nearest(
      Candidate member, List<Candidate> chosen, ToDoubleBiFunction<Design, Design> distance) {
    return chosen.indexOf(
        Collections.min(
            chosen,
            comparingDouble(other -> distance.applyAsDouble(other.design(), member.design()))));
  }
}
