package welltree.files.study;

import java.util.List;
import org.jspecify.annotations.Nullable;
import welltree.engine.optimize.OptimizerSettings;
import welltree.engine.optimize.Relocation;
import welltree.engine.study.Breadth;
import welltree.engine.study.Level;
import welltree.files.document.DocumentNode;

/** Reads what a level is to do for alternatives. */
final class BreadthKeys {
  static final List<String> CANDIDATES = List.of("iterates", "all");

  private static final int MOST_STARTS = 100;
  private static final double MOST_FOR_FALLBACKS = 0.9;

  private BreadthKeys() {}

  static Breadth read(DocumentNode level, Level.Variables variables, OptimizerSettings optimizer) {
    Breadth usual = Breadth.usualFor(variables, optimizer);
    DocumentNode starts = level.get("starts");
    return new Breadth(
        starts.isGiven() ? starts(starts, optimizer) : usual.starts(),
        onlyFor(Level.Variables.CONTROLS, variables, level.get("warm-start"))
            .flag(usual.warmStart()),
        level
            .get("candidates")
            .optional(node -> node.oneOf(CANDIDATES).equals("all"))
            .orElse(usual.everyDesign()),
        level
            .get("min-distance")
            .optional(variables == Level.Variables.CONTROLS ? Values::shareOrNone : Values::cells)
            .orElse(usual.minDistance()),
        onlyFor(Level.Variables.PLACEMENT, variables, level.get("fallbacks"))
            .optional(BreadthKeys::share)
            .orElse(usual.fallbackShare()));
  }

  private static @Nullable Integer starts(DocumentNode starts, OptimizerSettings optimizer) {
    if (!starts.text().strip().equalsIgnoreCase("auto")) {
      return starts.integer(1, MOST_STARTS);
    }
    starts.require(
        optimizer instanceof Relocation.Settings, "a number for any optimizer but relocation");
    return null;
  }

  private static double share(DocumentNode node) {
    double share = node.fraction();
    node.require(share >= 0 && share <= MOST_FOR_FALLBACKS, "from 0% to 90%");
    return share;
  }

  private static DocumentNode onlyFor(
      Level.Variables wanted, Level.Variables actual, DocumentNode node) {
    if (node.isGiven() && wanted != actual) {
      throw node.error("Only a level that optimizes " + wanted.label() + " takes this. Remove it.");
    }
    return node;
  }
}
