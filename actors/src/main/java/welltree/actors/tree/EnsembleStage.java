package welltree.actors.tree;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.engine.field.Footprint;
import welltree.engine.select.Selection;
import welltree.engine.tree.Branch;
import welltree.persistence.study.StudyState;

/**
 * What a study holds in memory while it chooses its realizations, or runs plans on the unseen ones.
 */
final class EnsembleStage {

  /**
   * By open branch, the plans that it has chosen. If this is lost, the branch chooses the same
   * again.
   */
  private final Map<String, Selection> chosen = new TreeMap<>();

  private @Nullable Footprint footprint;

  /** Only the choice of realizations needs it. */
  boolean lacksFootprint(StudyState state) {
    return footprint == null && awaitsChoice(state);
  }

  void loaded(Footprint loaded) {
    footprint = loaded;
  }

  /** Has a branch's plans run on every realization before the branch is concluded. */
  void hold(String branch, Selection plans) {
    chosen.put(branch, plans);
  }

  boolean holds(String branch) {
    return chosen.containsKey(branch);
  }

  void clear() {
    chosen.clear();
  }

  Stream<PlanEvaluation> due(String studyId, StudyState state) {
    EnsembleEvaluations ensemble = new EnsembleEvaluations(studyId, state);
    if (awaitsChoice(state)) {
      return Stream.ofNullable(footprint).map(ensemble::choice);
    }
    List<Branch> open = state.tree().openBranches();
    chosen.keySet().retainAll(open.stream().map(Branch::id).toList());
    return open.stream()
        .flatMap(
            branch ->
                Stream.ofNullable(chosen.get(branch.id()))
                    .map(plans -> ensemble.onAll(branch, plans)));
  }

  private static boolean awaitsChoice(StudyState state) {
    return state.hasCurrentBaseCase() && state.study().ensemble().awaitsChoice();
  }
}
