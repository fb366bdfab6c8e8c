package welltree.engine.search;

import org.jspecify.annotations.Nullable;
import welltree.engine.design.Design;
import welltree.engine.optimize.Outcome;
import welltree.engine.optimize.Point;

/** One proposed design, once its simulation has ended. */
public sealed interface Trial {
  /** The {@link SimulationKey} under which its production or its failure is kept. */
  String simulation();

  /** Whether it is on the optimizer's path, rather than a perturbation. */
  boolean iterate();

  /** What the optimizer is told. */
  Outcome outcome();

  /**
   * A design that was simulated.
   *
   * @param npv in USD, without the penalty
   * @param penalty in USD, for wells that stand too close
   * @param deliverable the design, if it may become a solution
   */
  record Valued(
      String simulation,
      boolean iterate,
      Point point,
      double npv,
      double penalty,
      @Nullable Design deliverable)
      implements Trial {
    @Override
    public Outcome outcome() {
      return new Outcome.Evaluated(point, npv - penalty);
    }
  }

  record Failed(String simulation, boolean iterate, Point point, String reason) implements Trial {
    @Override
    public Outcome outcome() {
      return new Outcome.Failed(point, reason);
    }
  }
}
