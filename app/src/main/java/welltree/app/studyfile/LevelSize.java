package welltree.app.studyfile;

import java.util.ArrayList;
import java.util.List;
import welltree.engine.field.Well;
import welltree.engine.study.Level;
import welltree.engine.study.Study;

/**
 * The most work that a level can come to, which is when every branch before it delivers as many
 * solutions as it may.
 */
public record LevelSize(Level level, long variables, int mostBranches) {
  /** The sizes of a study's levels, in order. Counts stop at the largest {@code int}. */
  public static List<LevelSize> of(Study study) {
    List<LevelSize> sizes = new ArrayList<>();
    for (Level level : study.levels()) {
      int branches = (int) Math.pow(study.selection().maxClusters(), sizes.size());
      sizes.add(new LevelSize(level, variables(level, study), branches));
    }
    return List.copyOf(sizes);
  }

  public long mostSimulations() {
    if (level.budget() instanceof Level.Budget.Simulations budget) {
      return budget.perLevel();
    }
    return (long) mostBranches * level.iterations(mostBranches) * level.optimizer().batchSize();
  }

  private static long variables(Level level, Study study) {
    return switch (level.optimize()) {
      case PLACEMENT -> 2 * study.wells().stream().filter(Well::movable).count();
      case CONTROLS ->
          study.schedule().controlSteps()
              * study.wells().stream().filter(well -> !well.controlRange().isFixed()).count();
    };
  }
}
