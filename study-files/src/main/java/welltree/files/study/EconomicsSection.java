package welltree.files.study;

import static java.util.Objects.requireNonNull;

import java.time.LocalDateTime;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import welltree.bridge.model.Reservoir;
import welltree.engine.economics.CashItem;
import welltree.engine.economics.Economics;
import welltree.engine.economics.Price;
import welltree.engine.simulation.Schedule;
import welltree.engine.units.Dimension;
import welltree.engine.units.Units;
import welltree.files.document.DocumentNode;

/** Reads {@code economics}, and the {@code cost} of each entry of {@code wells}. */
final class EconomicsSection {
  private static final int FURTHEST_REFERENCE_YEARS = 200;

  private EconomicsSection() {}

  static Economics read(
      DocumentNode root,
      Reservoir reservoir,
      Schedule schedule,
      Defaults defaults,
      Consumer<String> warn) {
    DocumentNode economics = root.get("economics");
    LocalDateTime begins = reservoir.planBegins(schedule);
    PriceDeck prices = new PriceDeck(begins, schedule.horizon(), warn);
    boolean hasGas = reservoir.deck().declares("GAS");
    economics.get(CashItem.OIL.key()).required("50 USD/STB");
    DocumentNode gasPrice = economics.get(CashItem.GAS.key());
    if (hasGas && defaults.needsGasPrice() && !gasPrice.isGiven()) {
      throw gasPrice.error(
          "This is missing, and the deck has gas. Add it, as in 'gas-price: 3 USD/Mscf', or 'gas-price: 0' if the gas is not sold.");
    }
    Map<CashItem, Price> byItem = new EnumMap<>(CashItem.class);
    for (CashItem item : CashItem.priced()) {
      DocumentNode node = economics.get(item.key());
      // Gas that must be disposed of has a negative price.
      Price price =
          prices.read(
              node,
              one ->
                  item == CashItem.GAS
                      ? one.quantity(item.dimension())
                      : amount(one, item.dimension()));
      if (item.dimension() == Dimension.GAS_PRICE && !hasGas && !price.isZero()) {
        warn.accept(node.remark("This has no effect, because the deck has no gas."));
      }
      // No simulator reports injected gas where there is none.
      if (hasGas || item != CashItem.GAS_INJECTION) {
        byItem.put(item, price);
      }
    }
    boolean hasFixedCost = !requireNonNull(byItem.get(CashItem.FIXED_COST)).isZero();
    return new Economics(
        byItem,
        wellCosts(root, reservoir, schedule),
        economics.get("discount-rate").optional(Values::shareBelowAll).orElse(0.0),
        economics
            .get("reference-date")
            .optional(date -> referenceSeconds(date, begins))
            .orElse(0.0),
        AccountsSection.read(root, begins, schedule.horizon(), hasFixedCost, warn));
  }

  /** A well that is there when the forecast starts costs only what its own entry says. */
  private static Map<String, Double> wellCosts(
      DocumentNode root, Reservoir reservoir, Schedule schedule) {
    double usual =
        root.get("economics")
            .get(CashItem.DRILLING.key())
            .optional(cost -> amount(cost, Dimension.MONEY))
            .orElse(0.0);
    Map<String, Double> costs = new HashMap<>();
    for (DocumentNode entry : root.get("wells").items()) {
      for (String name : WellNames.of(entry, reservoir)) {
        double cost =
            entry
                .get("cost")
                .optional(own -> amount(own, Dimension.MONEY))
                .orElse(reservoir.isDrilled(name, schedule) ? 0 : usual);
        if (cost > 0) {
          costs.put(name, cost);
        }
      }
    }
    return costs;
  }

  private static double referenceSeconds(DocumentNode date, LocalDateTime begins) {
    double seconds = Values.secondsFrom(begins, date.date());
    date.require(
        Math.abs(seconds) <= FURTHEST_REFERENCE_YEARS * Units.YEAR,
        "within %s years of the plan's start, which the deck dates %s"
            .formatted(FURTHEST_REFERENCE_YEARS, begins.toLocalDate()));
    return seconds;
  }

  /** Zero if it is left out. */
  static double money(DocumentNode node) {
    return node.isGiven() ? amount(node, Dimension.MONEY) : 0;
  }

  static double amount(DocumentNode node, Dimension dimension) {
    double amount = node.quantity(dimension);
    node.require(amount >= 0, "zero or more (costs are subtracted for you)");
    return amount;
  }
}
