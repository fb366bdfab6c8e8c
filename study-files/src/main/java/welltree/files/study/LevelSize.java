package welltree.files.study;

import java.util.List;
import java.util.stream.IntStream;
import welltree.engine.decision.Decisions;
import welltree.engine.field.Well;
import welltree.engine.rank.FallbackPlanner;
import welltree.engine.study.Level;
import welltree.engine.study.Study;

/**
 * The most work that a level can come to, which is when every cycle is run and every branch
 * delivers as many solutions as it may. Fallbacks are counted with the level that pays for them.
 *
 * @param widest the most branches that it can have in one cycle
 */
public record LevelSize(
    Level level,
    long variables,
    int widest,
    long mostBranches,
    long mostSimulations,
    long mostSolutions) {
  /** The sizes of a study's levels, in order. */
  public static List<LevelSize> of(Study study) {
    return IntStream.range(0, study.levels().size()).mapToObj(index -> of(study, index)).toList();
  }

  private static LevelSize of(Study study, int index) {
    Level level = study.levels().get(index);
    int clusters = study.selection().maxClusters();
    int width = 1;
    long branches = 0;
    long simulations = level.fallbackAllowance(study);
    for (int cycle = 0; cycle < study.cycles().max(); cycle++) {
      width =
          (int)
              Math.min(
                  study.cycles().maxBranches(),
                  Math.pow(clusters, cycle * study.levels().size() + index));
      branches += width;
      simulations += width * level.allowance(study, width);
    }
    long movable = study.wells().stream().filter(Well::movable).count();

    return new LevelSize(
        level,
        Decisions.variables(level, study),
        width,
        branches,
        level.budget() instanceof Level.Budget.Simulations budget ? budget.perLevel() : simulations,
        branches * clusters
            + FallbackPlanner.mostPlans(
                level.fallbackAllowance(study), movable, study.ensemble().size()));
  }
}
