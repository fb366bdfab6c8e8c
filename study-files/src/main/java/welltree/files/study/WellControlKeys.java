package welltree.files.study;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import welltree.engine.field.Range;
import welltree.engine.field.Role;
import welltree.engine.units.Dimension;
import welltree.files.document.DocumentNode;

/** How one entry of {@code wells} lets its wells be run: see {@link Well}. */
record WellControlKeys(@Nullable Range rate, Range bhp, @Nullable Double maxWaterCut) {
  static WellControlKeys read(DocumentNode entry, Role role) {
    Optional<Range> rate =
        entry
            .get("rate")
            .optional(node -> range(node, end -> Values.notNegative(end, Dimension.LIQUID_RATE)));
    DocumentNode bhpNode = entry.get("bhp").required(role == Role.INJECTOR ? "400 bar" : "150 bar");
    Range bhp = range(bhpNode, end -> Values.positive(end, Dimension.PRESSURE));
    if (!bhp.isFixed() && !rate.map(Range::isFixed).orElse(true)) {
      throw bhpNode.error("Only one of 'rate' and 'bhp' can be a range. Give the other one value.");
    }
    DocumentNode waterCut = entry.get("max-water-cut");
    if (waterCut.isGiven() && role == Role.INJECTOR) {
      throw waterCut.error("An injector has no water cut. Remove this key.");
    }
    return new WellControlKeys(
        rate.orElse(null), bhp, waterCut.optional(Values::share).orElse(null));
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
