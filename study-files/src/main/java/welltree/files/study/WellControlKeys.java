package welltree.files.study;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import welltree.engine.field.ControlMode;
import welltree.engine.field.Range;
import welltree.engine.field.RateLimits;
import welltree.engine.field.Role;
import welltree.engine.units.Dimension;
import welltree.files.document.DocumentNode;

/** How one entry of {@code wells} lets a well be run: see {@link Well}. */
record WellControlKeys(
    @Nullable Range rate, @Nullable Range bhp, @Nullable Double maxWaterCut, RateLimits limits) {
  /** A well that is {@code runByDeck} has the deck's pressure limit unless it is given another. */
  static WellControlKeys read(DocumentNode entry, Role role, ControlMode mode, boolean runByDeck) {
    Optional<Range> rate =
        entry
            .get("rate")
            .optional(node -> range(node, end -> Values.notNegative(end, dimensionOf(mode))));
    DocumentNode bhpNode = entry.get("bhp");
    if (!runByDeck) {
      bhpNode.required(role == Role.INJECTOR ? "400 bar" : "150 bar");
    }
    Optional<Range> bhp =
        bhpNode.optional(node -> range(node, end -> Values.positive(end, Dimension.PRESSURE)));
    if (!bhp.map(Range::isFixed).orElse(true) && !rate.map(Range::isFixed).orElse(true)) {
      throw bhpNode.error("Only one of 'rate' and 'bhp' can be a range. Give the other one value.");
    }
    DocumentNode waterCut = entry.get("max-water-cut");
    if (waterCut.isGiven() && role == Role.INJECTOR) {
      throw waterCut.error("An injector has no water cut. Remove this key.");
    }
    return new WellControlKeys(
        rate.orElse(null),
        bhp.orElse(null),
        waterCut.optional(Values::share).orElse(null),
        new RateLimits(
            limit(entry, role, ControlMode.OIL),
            limit(entry, role, ControlMode.WATER),
            limit(entry, role, ControlMode.GAS)));
  }

  private static @Nullable Double limit(DocumentNode entry, Role role, ControlMode phase) {
    DocumentNode limit = entry.get("max-" + phase.label() + "-rate");
    if (limit.isGiven() && role == Role.INJECTOR) {
      throw limit.error("This limits what a producer flows. Give an injector a 'rate'.");
    }
    return limit.optional(node -> Values.positive(node, dimensionOf(phase))).orElse(null);
  }

  private static Dimension dimensionOf(ControlMode mode) {
    return switch (mode) {
      case LIQUID, OIL, WATER -> Dimension.LIQUID_RATE;
      case GAS -> Dimension.GAS_RATE;
      case RESERVOIR -> Dimension.RESERVOIR_RATE;
    };
  }

  private static Range range(DocumentNode node, ToDoubleFunction<DocumentNode> quantity) {
    double[] ends = node.items().stream().mapToDouble(quantity).toArray();
    node.require(ends.length == 1 || ends.length == 2, "one value, or a range as [min, max]");
    if (ends[0] > ends[ends.length - 1]) {
      throw node.error("The range starts above its end. Write it as [min, max].");
    }
    return new Range(ends[0], ends[ends.length - 1]);
  }
}
