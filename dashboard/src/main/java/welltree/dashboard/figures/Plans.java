package welltree.dashboard.figures;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import welltree.dashboard.handover.Brief;
import welltree.engine.rank.Delivery;
import welltree.engine.select.Selection;
import welltree.engine.tree.Branch;
import welltree.engine.tree.Tree;

/**
 * The figures that change only when the study's state does.
 *
 * @param bases the base case at each {@linkplain StudyConditions.Conditions#pricing pricing}
 * @param details by solution
 * @param gains by plan, over each other plan and over the base case at the same prices
 * @param verified the verifier's profile of each solution that it has run, and of the base case
 * @param branches by id
 */
public record Plans(
    StudyConditions setting,
    Map<String, PlanDetail> bases,
    Map<String, PlanDetail> details,
    Map<String, Map<String, Gains.Split>> gains,
    Rankings rankings,
    Map<String, Profile> verified,
    Map<String, BranchDetail> branches,
    Layouts layouts,
    Map<String, Brief> briefs) {

  /** Their ids, the best first. */
  public List<String> bestOfEachLayout() {
    return layouts.entries().stream().map(Layouts.Entry::plan).toList();
  }

  /**
   * What the progress does not say of a branch.
   *
   * @param parent the solution that it starts from; null for the base case
   * @param request the what-if that it answers; null for the study's own
   * @param clustering null until it has finished
   */
  record BranchDetail(
      @Nullable String parent,
      @Nullable String request,
      boolean seeksFallbacks,
      @Nullable Clustering clustering) {

    static BranchDetail of(Branch branch, Delivery delivery, Set<String> delivered) {
      List<Integer> clusters =
          IntStream.range(0, branch.solutions().size())
              .filter(rank -> delivered.contains(branch.solutions().get(rank).id()))
              .boxed()
              .toList();
      Selection selection = branch.selection();
      double minDistance = delivery.tree().assignment(branch).level().breadth().minDistance();
      return new BranchDetail(
          delivery.shownFor(branch.parent()),
          branch.exploration().equals(Tree.MAIN) ? null : branch.exploration(),
          branch.task().seeksFallbacks(),
          selection == null ? null : Clustering.of(selection, clusters, minDistance));
    }
  }
}
