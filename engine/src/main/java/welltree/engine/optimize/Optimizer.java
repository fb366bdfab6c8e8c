package welltree.engine.optimize;

import java.util.List;
import java.util.random.RandomGenerator;

/** Proposes points in the unit cube and learns from their values, which it maximizes. Immutable. */
public sealed interface Optimizer permits Spsa {
  /** The next batch. The same state and random numbers give the same batch. */
  List<Proposal> ask(RandomGenerator random);

  /**
   * Returns the next state. {@code outcomes} are in the order asked, failures included. An iterate
   * may come back at another point, if it had to be moved to be admissible.
   */
  Optimizer tell(List<Outcome> outcomes);
}
