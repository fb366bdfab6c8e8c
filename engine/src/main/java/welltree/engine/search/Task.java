package welltree.engine.search;

import org.jspecify.annotations.Nullable;
import welltree.engine.design.Design;
import welltree.engine.study.Study;

/**
 * A branch's part in its study.
 *
 * @param cycle which pass through the levels it belongs to, from 0
 * @param start a design that breaks no constraint
 * @param warmStart the same layout with a sibling's controls, to go on from; null for none
 * @param siblings how many branches share the level's budget in this pass
 * @param seeksFallbacks whether it looks for a fallback for each well of {@code start}
 */
public record Task(
    int cycle,
    int levelIndex,
    Design start,
    @Nullable Design warmStart,
    int siblings,
    boolean seeksFallbacks) {
  /** Of the first branch of a pass through the levels. */
  public static Task first(int levelIndex, Design start) {
    return new Task(0, levelIndex, start, null, 1, false);
  }

  /** Its place in the sequence of all levels of all cycles, from 0. */
  public int generation(Study study) {
    return cycle * study.levels().size() + levelIndex;
  }
}
