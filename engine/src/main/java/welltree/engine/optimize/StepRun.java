package welltree.engine.optimize;

import java.util.random.RandomGenerator;

/** The control steps from {@code first} up to {@code end}, which a move changes as one. */
public record StepRun(int first, int end) {
  private static final double SHARE_TO_THE_HORIZON = 0.5;

  /** Runs get shorter as the share of the budget that is {@code spent} grows. */
  public static StepRun draw(int steps, double spent, RandomGenerator random) {
    TimeBlocks blocks = TimeBlocks.at(spent, steps);
    int block = random.nextInt(blocks.count());
    return new StepRun(
        blocks.start(block),
        random.nextDouble() < SHARE_TO_THE_HORIZON ? steps : blocks.start(block + 1));
  }
}
