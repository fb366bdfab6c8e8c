package welltree.engine.optimize;

/** The control steps of one well, cut into blocks that are changed as one. */
record TimeBlocks(int steps, int count) {
  /** The coarsest cut is into two, and the number doubles in even stages until it is the steps'. */
  static TimeBlocks at(int iteration, int iterations, int steps) {
    int doublings = Integer.SIZE - Integer.numberOfLeadingZeros(steps - 1);
    long stage = Math.min(doublings, 1 + (long) iteration * doublings / Math.max(1, iterations));
    return new TimeBlocks(steps, Math.min(steps, 1 << stage));
  }

  /** As {@link #at(int, int, int)}, once a share of the budget is spent. */
  static TimeBlocks at(double spent, int steps) {
    return at((int) (1000 * spent), 1000, steps);
  }

  /** The first step of a block; for {@link #count}, the end of the last. */
  int start(int block) {
    return block * steps / count;
  }
}
