package welltree.app.studyfile;

import welltree.app.document.Node;
import welltree.engine.study.Cycles;

/** Reads {@code cycles}. */
final class CyclesSection {
  private static final int MOST_CYCLES = 20;
  private static final int MOST_BRANCHES = 1_000;

  private CyclesSection() {}

  static Cycles read(Node cycles) {
    int max = cycles.get("max").optional(node -> node.integer(1, MOST_CYCLES)).orElse(1);
    Cycles usual =
        max == 1
            ? Cycles.ONE
            : new Cycles(max, Cycles.DEFAULT_MIN_GAIN, Cycles.DEFAULT_MAX_BRANCHES);
    return new Cycles(
        max,
        cycles.get("min-gain").optional(CyclesSection::gain).orElse(usual.minGain()),
        cycles
            .get("max-branches")
            .optional(node -> node.integer(1, MOST_BRANCHES))
            .orElse(usual.maxBranches()));
  }

  private static double gain(Node node) {
    double gain = node.fraction();
    node.require(gain >= 0, "zero or more");
    return gain;
  }
}
