package welltree.engine.optimize;

import java.util.List;
import java.util.random.RandomGenerator;

/** Proposes points in the unit cube and learns from their values, which it maximizes. Immutable. */
public sealed interface Optimizer permits Spsa, HillClimber, Stosag, CmaEs {
  /**
   * The next batch. The same state and random numbers give the same batch, and the first batch
   * begins with the start.
   */
  List<Proposal> ask(Domain domain, RandomGenerator random);

  /**
   * Returns the next state. {@code outcomes} are in the order asked, failures included. An iterate
   * may come back at another point, if it had to be moved to be admissible.
   */
  Optimizer tell(List<Outcome> outcomes);

  /** This optimizer at another point, with what is left of its iterations. */
  Optimizer startedAt(Outcome.Evaluated start);

  /** Whether further batches are unlikely to find anything. */
  default boolean hasStalled() {
    return false;
  }
}
