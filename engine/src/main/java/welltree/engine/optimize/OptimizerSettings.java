package welltree.engine.optimize;

/** An optimizer's name and tuning, before it is given a problem. */
public sealed interface OptimizerSettings permits SpsaSettings {
  /** How many points one iteration proposes. */
  int batchSize();

  /** An optimizer at {@code start} that will be asked so many times. */
  Optimizer start(Point start, int iterations);
}
