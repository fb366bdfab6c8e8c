package welltree.engine.study;

import java.util.Locale;
import java.util.Objects;
import welltree.engine.optimize.OptimizerSettings;

/** One level of the tree: what its branches optimize, how, and for how long. */
public record Level(
    Variables optimize, OptimizerSettings optimizer, Budget budget, Breadth breadth) {
  /** The decisions that a level may change. */
  public enum Variables {
    PLACEMENT,
    CONTROLS,
    DRILLING;

    /** As a study file spells it. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** When a level's branches stop. */
  public sealed interface Budget {
    /** Each start of each branch makes this many iterations. */
    record Iterations(int perBranch) implements Budget {}

    /** The level's branches, in all cycles, share this many simulations and never exceed it. */
    record Simulations(int perLevel) implements Budget {}
  }

  /** A level with the breadth that is usual for its optimizer. */
  public static Level of(Variables optimize, OptimizerSettings optimizer, Budget budget) {
    return new Level(optimize, optimizer, budget, Breadth.usualFor(optimizer));
  }

  /** The most simulations for one of {@code siblings} branches of a study with this level. */
  public long allowance(Study study, int siblings) {
    if (budget instanceof Budget.Simulations simulations) {
      return (simulations.perLevel() - fallbackAllowance(study)) / study.cycles().max() / siblings;
    }
    return leastAllowance(study)
        + (((Budget.Iterations) budget).perBranch() - 1) * iterationCost(study);
  }

  /** What a branch's first iteration takes, with the trial of its parent before a warm start. */
  public long leastAllowance(Study study) {
    return iterationCost(study) + (breadth.warmStart() ? study.ensemble().size() : 0);
  }

  /** The most simulations for fallbacks. With a budget of iterations they come on top. */
  public long fallbackAllowance(Study study) {
    long whole =
        budget instanceof Budget.Simulations simulations
            ? simulations.perLevel()
            : allowance(study, 1);
    return (long) (breadth.fallbackShare() * whole);
  }

  /** The simulations that one iteration of all of a branch's starts takes. */
  public long iterationCost(Study study) {
    return (long) Objects.requireNonNullElse(breadth.starts(), 1)
        * optimizer.batchCost(study.ensemble().size());
  }
}
