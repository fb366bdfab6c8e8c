package welltree.files.study;

import welltree.engine.study.Cycles;
import welltree.files.document.DocumentNode;

/** Reads {@code cycles}. */
final class CyclesSection {
  private static final int MOST_CYCLES = 20;
  private static final int MOST_BRANCHES = 1_000;

  private CyclesSection() {}

  static Cycles read(DocumentNode cycles) {
    int max = cycles.get("max").integer(1, MOST_CYCLES, 1);
    Cycles usual =
        max == 1
            ? Cycles.ONE
            : new Cycles(max, Cycles.DEFAULT_MIN_GAIN, Cycles.DEFAULT_MAX_BRANCHES);
    return new Cycles(
        max,
        cycles.get("min-gain").optional(CyclesSection::gain).orElse(usual.minGain()),
        cycles.get("max-branches").integer(1, MOST_BRANCHES, usual.maxBranches()));
  }

  private static double gain(DocumentNode node) {
    double gain = node.fraction();
    node.require(gain >= 0, "zero or more");
    return gain;
  }
}
