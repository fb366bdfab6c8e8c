package welltree.app.studyfile;

import welltree.app.document.Node;
import welltree.engine.economics.Economics;
import welltree.engine.units.Dimension;

/** Reads {@code economics}. */
final class EconomicsSection {
  private EconomicsSection() {}

  static Economics read(Node economics) {
    return new Economics(
        liquidPrice(economics.get("oil-price").required("50 USD/STB")),
        // Gas that must be disposed of has a negative price.
        economics.get("gas-price").optional(gas -> gas.quantity(Dimension.GAS_PRICE)).orElse(0.0),
        economics.get("water-production-cost").optional(EconomicsSection::liquidPrice).orElse(0.0),
        economics.get("water-injection-cost").optional(EconomicsSection::liquidPrice).orElse(0.0),
        economics.get("discount-rate").optional(EconomicsSection::discountRate).orElse(0.0));
  }

  private static double liquidPrice(Node node) {
    double price = node.quantity(Dimension.LIQUID_PRICE);
    node.require(price >= 0, "zero or more (costs are subtracted for you)");
    return price;
  }

  private static double discountRate(Node node) {
    double rate = node.fraction();
    node.require(rate >= 0 && rate < 1, "at least 0% and less than 100%");
    return rate;
  }
}
