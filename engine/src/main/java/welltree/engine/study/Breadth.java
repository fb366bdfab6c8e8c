package welltree.engine.study;

import org.jspecify.annotations.Nullable;
import welltree.engine.optimize.OptimizerSettings;
import welltree.engine.optimize.Relocation;
import welltree.engine.optimize.SpsaSettings;

/**
 * What a level does for alternatives, besides optimizing.
 *
 * @param starts how many searches a branch runs side by side; null to scout many and race the best
 * @param warmStart whether siblings wait for the best of them and start from its controls
 * @param everyDesign whether perturbations may become solutions too, and not just iterates
 * @param minDistance between a branch's solutions: in cells per movable well, in turns of a rig per
 *     well, or as the mean share of a control's range; 0 to cluster instead
 * @param fallbackShare the part of the level's budget that is kept for the best plan's fallbacks
 */
public record Breadth(
    @Nullable Integer starts,
    boolean warmStart,
    boolean everyDesign,
    double minDistance,
    double fallbackShare) {
  /** One path, whose iterates are clustered. */
  public static final Breadth PAPER = new Breadth(1, false, false, 0, 0);

  private static final double USUAL_FALLBACK_SHARE = 0.25;

  /** What goes with an optimizer where the study does not say. */
  public static Breadth usualFor(Level.Variables variables, OptimizerSettings optimizer) {
    if (optimizer instanceof SpsaSettings) {
      return PAPER;
    }
    return optimizer instanceof Relocation.Settings
        ? new Breadth(null, false, true, variables.usualMinDistance(), USUAL_FALLBACK_SHARE)
        : new Breadth(1, false, true, variables.usualMinDistance(), 0);
  }
}
