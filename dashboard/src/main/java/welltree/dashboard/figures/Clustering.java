package welltree.dashboard.figures;

import java.util.List;
import welltree.engine.select.Position;
import welltree.engine.select.Selection;
import welltree.engine.select.Silhouette;

/**
 * How a branch chose its solutions.
 *
 * @param members by falling NPV, so that the first of each cluster is its representative
 * @param minDistance what the solutions were kept apart by, in cells per well, which is then the
 *     plane's unit; 0 if the silhouette chose
 */
record Clustering(
    List<Member> members, double varianceShare, List<Silhouette> silhouettes, double minDistance) {
  record Member(float x, float y, long npv, int cluster) {}

  /** Has only the clusters of the {@code delivered} plans, numbered as those follow each other. */
  static Clustering of(Selection selection, List<Integer> delivered, double minDistance) {
    return new Clustering(
        selection.members().stream()
            .filter(member -> delivered.contains(member.cluster()))
            .map(member -> member(member, delivered.indexOf(member.cluster())))
            .toList(),
        selection.varianceShare(),
        selection.silhouettes(),
        minDistance);
  }

  private static Member member(Selection.Member member, int cluster) {
    Position at = member.position();
    return new Member((float) at.x(), (float) at.y(), Math.round(member.npv()), cluster);
  }
}
