package welltree.engine.study;

import java.util.Locale;
import welltree.engine.optimize.OptimizerSettings;

/** One level of the tree: what its branches optimize, how, and for how long. */
public record Level(Variables optimize, OptimizerSettings optimizer, Budget budget) {
  /** The decisions that a level may change. */
  public enum Variables {
    PLACEMENT,
    CONTROLS;

    /** As a study file spells it. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** When a level's branches stop. */
  public sealed interface Budget {
    /** Each branch makes this many iterations. */
    record Iterations(int perBranch) implements Budget {}

    /** The level's branches share this many simulations, and never exceed it. */
    record Simulations(int perLevel) implements Budget {}
  }

  /** The iterations of a branch that gets one of {@code shares} equal parts of the level. */
  public int iterations(int shares) {
    if (budget instanceof Budget.Simulations simulations) {
      return simulations.perLevel() / shares / optimizer.batchSize();
    }
    return ((Budget.Iterations) budget).perBranch();
  }
}
