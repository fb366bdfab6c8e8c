package welltree.files.study;

import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import welltree.bridge.model.Reservoir;
import welltree.engine.economics.Economics;
import welltree.engine.simulation.Schedule;
import welltree.engine.units.Dimension;
import welltree.files.document.DocumentNode;

/** Reads {@code economics}, and the {@code cost} of each entry of {@code wells}. */
final class EconomicsSection {
  private EconomicsSection() {}

  static Economics read(
      DocumentNode root, Reservoir reservoir, Schedule schedule, Consumer<String> warn) {
    DocumentNode economics = root.get("economics");
    LocalDateTime begins = reservoir.schedule().begins();
    if (schedule.start() == Schedule.Start.END_OF_HISTORY) {
      begins = begins.plusSeconds(Math.round(reservoir.schedule().duration()));
    }
    PriceDeck prices = new PriceDeck(begins, schedule.horizon(), warn);
    return new Economics(
        prices.read(
            economics.get("oil-price").required("50 USD/STB"), EconomicsSection::liquidPrice),
        // Gas that must be disposed of has a negative price.
        prices.read(economics.get("gas-price"), gas -> gas.quantity(Dimension.GAS_PRICE)),
        prices.read(economics.get("water-production-cost"), EconomicsSection::liquidPrice),
        prices.read(economics.get("water-injection-cost"), EconomicsSection::liquidPrice),
        wellCosts(root, reservoir, schedule.start()),
        prices.read(economics.get("producer-cost"), cost -> amount(cost, Dimension.MONEY_RATE)),
        economics.get("discount-rate").optional(EconomicsSection::discountRate).orElse(0.0));
  }

  /** A well that is there when the forecast starts costs only what its own entry says. */
  private static Map<String, Double> wellCosts(
      DocumentNode root, Reservoir reservoir, Schedule.Start start) {
    double usual =
        root.get("economics")
            .get("well-cost")
            .optional(cost -> amount(cost, Dimension.MONEY))
            .orElse(0.0);
    Map<String, Double> costs = new HashMap<>();
    for (DocumentNode entry : root.get("wells").items()) {
      for (String name : WellNames.of(entry, reservoir)) {
        double cost =
            entry
                .get("cost")
                .optional(own -> amount(own, Dimension.MONEY))
                .orElse(reservoir.isDrilled(name, start) ? 0 : usual);
        if (cost > 0) {
          costs.put(name, cost);
        }
      }
    }
    return costs;
  }

  private static double liquidPrice(DocumentNode node) {
    return amount(node, Dimension.LIQUID_PRICE);
  }

  private static double amount(DocumentNode node, Dimension dimension) {
    double amount = node.quantity(dimension);
    node.require(amount >= 0, "zero or more (costs are subtracted for you)");
    return amount;
  }

  private static double discountRate(DocumentNode node) {
    double rate = node.fraction();
    node.require(rate >= 0 && rate < 1, "at least 0% and less than 100%");
    return rate;
  }
}
