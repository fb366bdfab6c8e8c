package welltree.files.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.WellOperations;
import welltree.engine.field.ControlMode;
import welltree.engine.field.Range;
import welltree.engine.field.RateLimits;
import welltree.engine.field.Role;
import welltree.engine.field.Siting;
import welltree.engine.field.Variable;
import welltree.engine.field.Well;
import welltree.engine.field.Zoning;
import welltree.engine.simulation.Schedule;
import welltree.engine.study.Study;
import welltree.engine.units.Dimension;
import welltree.files.document.DocumentNode;

/**
 * Reads how one entry of {@code wells} lets a well be run in one role.
 *
 * @param keys gives the value of each key for that role
 */
record WellControlKeys(
    Function<String, DocumentNode> keys,
    Role role,
    WellOperations inDeck,
    Reservoir reservoir,
    Schedule schedule) {
  /** A well that the deck runs has the deck's pressure limit unless it is given another. */
  Well well(String name, Siting siting, @Nullable String group) {
    ControlMode mode = mode(keys.apply("control"));
    boolean runByDeck =
        !inDeck.periods().isEmpty() && reservoir.isRunByDeck(name, role, mode, schedule);
    Optional<Range> rate =
        keys.apply("rate")
            .optional(node -> range(node, end -> Values.notNegative(end, dimensionOf(mode))));
    DocumentNode bhpNode = keys.apply("bhp");
    if (!runByDeck) {
      bhpNode.required(role == Role.INJECTOR ? "400 bar" : "150 bar");
    }
    Optional<Range> bhp =
        bhpNode.optional(node -> range(node, end -> Values.positive(end, Dimension.PRESSURE)));
    if (!bhp.map(Range::isFixed).orElse(true) && !rate.map(Range::isFixed).orElse(true)) {
      throw bhpNode.error("Only one of 'rate' and 'bhp' can be a range. Give the other one value.");
    }
    DocumentNode waterCut = keys.apply("max-water-cut");
    if (waterCut.isGiven() && role == Role.INJECTOR) {
      throw waterCut.error("An injector has no water cut. Remove this key.");
    }
    Optional<Range> limits = waterCut.optional(node -> range(node, Values::share));
    // As with other ranges, the base case runs on the deck's own limit, or else on the widest.
    Double usualLimit =
        limits.filter(range -> range.isFixed() || !runByDeck).map(Range::max).orElse(null);
    Well well =
        new Well(
            name,
            role,
            siting,
            rate.orElse(null),
            bhp.orElse(null),
            usualLimit,
            mode,
            new RateLimits(
                limit(ControlMode.OIL), limit(ControlMode.WATER), limit(ControlMode.GAS)),
            group,
            List.of(),
            limits
                .filter(range -> !range.isFixed())
                .map(range -> Map.of(Study.MAX_WATER_CUT, waterCut(range, runByDeck)))
                .orElse(Map.of()),
            Zoning.NONE,
            null);
    return runByDeck && !well.controlRange().isFixed()
        ? well.withDeckSettings(DeckSettings.of(well, reservoir, schedule))
        : well;
  }

  private ControlMode mode(DocumentNode control) {
    if (!control.isGiven()) {
      return schedule.keepsDeck() ? inDeck.mode(role) : ControlMode.LIQUID.of(role);
    }
    ControlMode mode = control.choice(ControlMode.class).of(role);
    if (role == Role.INJECTOR && !(schedule.keepsDeck() && inDeck.allows(role, mode))) {
      control.require(mode != ControlMode.OIL, "water, gas or reservoir for an injector");
    }
    boolean isPhase = mode != ControlMode.LIQUID && mode != ControlMode.RESERVOIR;
    if (isPhase && !reservoir.deck().declares(mode.name())) {
      throw control.error("The deck has no " + mode.label() + ". Choose another.");
    }
    return mode;
  }

  private Variable waterCut(Range range, boolean runByDeck) {
    double own = DeckSettings.waterCut(inDeck).filter(unused -> runByDeck).orElse(1.0);
    return new Variable(range, range.nearest(own));
  }

  private @Nullable Double limit(ControlMode phase) {
    DocumentNode limit = keys.apply("max-" + phase.label() + "-rate");
    if (limit.isGiven() && role == Role.INJECTOR) {
      throw limit.error("This limits what a producer flows. Give an injector a 'rate'.");
    }
    return limit.optional(node -> Values.positive(node, dimensionOf(phase))).orElse(null);
  }

  static Dimension dimensionOf(ControlMode mode) {
    return switch (mode) {
      case LIQUID, OIL, WATER -> Dimension.LIQUID_RATE;
      case GAS -> Dimension.GAS_RATE;
      case RESERVOIR -> Dimension.RESERVOIR_RATE;
    };
  }

  static Range range(DocumentNode node, ToDoubleFunction<DocumentNode> quantity) {
    double[] ends = node.items().stream().mapToDouble(quantity).toArray();
    node.require(ends.length == 1 || ends.length == 2, "one value, or a range as [min, max]");
    if (ends[0] > ends[ends.length - 1]) {
      throw node.error("The range starts above its end. Write it as [min, max].");
    }
    return new Range(ends[0], ends[ends.length - 1]);
  }
}
