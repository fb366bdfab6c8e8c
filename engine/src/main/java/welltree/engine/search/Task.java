package welltree.engine.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import welltree.engine.design.Design;
import welltree.engine.study.Study;

/**
 * A branch's part in its study, as it was decided when the branch opened.
 *
 * @param cycle which pass through the levels it belongs to, from 0
 * @param start a design that breaks no constraint
 * @param warmStart the same layout with a sibling's controls, to go on from; null for none
 * @param siblings how many branches share the level's budget in this pass
 * @param seeksFallbacks whether it looks for a fallback for each well of {@code start}
 * @param inPlaceOnly the only wells to try, for in-place fallbacks alone; none to try all
 * @param allowance the most simulations that its search may ask for
 */
public record Task(
    int cycle,
    int levelIndex,
    Design start,
    @Nullable Design warmStart,
    int siblings,
    boolean seeksFallbacks,
    List<String> inPlaceOnly,
    long allowance) {

  public Task {
    inPlaceOnly = List.copyOf(inPlaceOnly);
  }

  /** Of the first branch of a pass through the levels. */
  public static Task first(Study study, int levelIndex, Design start) {
    return inGeneration(study, levelIndex, start, null, 1);
  }

  /** Of one of the branches that share the budget of a {@link #generation}. */
  public static Task inGeneration(
      Study study, int generation, Design start, @Nullable Design warmStart, int siblings) {
    long allowance =
        study.levels().get(generation % study.levels().size()).allowance(study, siblings);
    return inGeneration(study, generation, start, warmStart, siblings, allowance);
  }

  /** Likewise, with an allowance that was decided by other rules. */
  public static Task inGeneration(
      Study study,
      int generation,
      Design start,
      @Nullable Design warmStart,
      int siblings,
      long allowance) {
    int levels = study.levels().size();
    return new Task(
        generation / levels,
        generation % levels,
        start,
        warmStart,
        siblings,
        false,
        List.of(),
        allowance);
  }

  /** Of a search for the fallbacks of a plan, on part of what a level has kept for that. */
  public static Task fallbacksFor(
      Design plan, int levelIndex, List<String> inPlaceOnly, long allowance) {
    return new Task(0, levelIndex, plan, null, 1, true, inPlaceOnly, allowance);
  }

  /** Its place in the sequence of all levels of all cycles, from 0. */
  public int generation(Study study) {
    return cycle * study.levels().size() + levelIndex;
  }
}
