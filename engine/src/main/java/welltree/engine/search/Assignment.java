package welltree.engine.search;

import welltree.engine.design.Design;
import welltree.engine.study.Level;
import welltree.engine.study.Study;

/**
 * What one branch is to do.
 *
 * @param branch its id, which also seeds its random numbers
 * @param levelIndex which of the study's levels it works on
 * @param start a design that breaks no constraint
 * @param shares into how many equal parts its level's budget is cut, of which it gets one
 */
public record Assignment(String branch, Study study, int levelIndex, Design start, int shares) {
  public Level level() {
    return study.levels().get(levelIndex);
  }

  public int iterations() {
    return level().iterations(shares);
  }
}
