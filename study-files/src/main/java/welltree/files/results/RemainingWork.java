package welltree.files.results;

import java.util.List;
import welltree.engine.search.Assignment;
import welltree.engine.search.Task;
import welltree.engine.study.Level;
import welltree.engine.study.Study;
import welltree.engine.tree.Branch;
import welltree.engine.tree.Tree;
import welltree.persistence.query.StudyView;

/** What an unfinished exploration is expected to take and to give, if it runs all of its cycles. */
record RemainingWork(long simulations, int solutions) {
  /** The silhouette mostly picks two or three clusters. */
  private static final int EXPECTED_CLUSTERS = 3;

  static final RemainingWork NOTHING = new RemainingWork(0, 0);

  static RemainingWork of(StudyView view, String exploration) {
    Tree tree = view.state().tree();
    List<Branch> branches = tree.branchesOf(exploration);
    List<Branch> open = branches.stream().filter(Branch::isOpen).toList();
    if (open.isEmpty()) {
      return NOTHING;
    }
    Assignment current = tree.assignment(open.get(0));
    Study study = current.study();
    Task task = current.task();
    long left =
        open.stream()
            .mapToLong(
                branch ->
                    Math.max(0, current.allowance() - view.history(branch.id()).simulations()))
            .sum();
    int movable = (int) study.movableWells(task.start());
    if (task.seeksFallbacks()) {
      return new RemainingWork(left, movable);
    }
    int clusters = Math.min(EXPECTED_CLUSTERS, study.selection().maxClusters());
    int now = task.generation(study);
    int waiting =
        task.siblings()
            - (int)
                branches.stream().filter(branch -> branch.task().generation(study) == now).count();
    RemainingWork outlook =
        new RemainingWork(left + waiting * current.allowance(), (open.size() + waiting) * clusters);
    int width = task.siblings();
    for (int generation = now + 1;
        generation < study.levels().size() * study.cycles().max();
        generation++) {
      width = Math.min(width * clusters, study.cycles().maxBranches());
      Level level = study.levels().get(generation % study.levels().size());
      outlook =
          outlook.plus(new RemainingWork(width * level.allowance(study, width), width * clusters));
    }
    long fallbacks =
        study.levels().stream().mapToLong(level -> level.fallbackAllowance(study)).max().orElse(0);
    return outlook.plus(new RemainingWork(fallbacks, fallbacks > 0 ? movable : 0));
  }

  RemainingWork plus(RemainingWork other) {
    return new RemainingWork(simulations + other.simulations, solutions + other.solutions);
  }
}
