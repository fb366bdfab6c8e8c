package welltree.engine.economics;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import welltree.engine.design.Design;
import welltree.engine.simulation.Production;
import welltree.engine.units.Units;

/**
 * Prices and costs, all in one currency.
 *
 * @param prices for each SI unit, of the items that are not free
 * @param wellCosts by the name of each well that costs something to drill
 * @param discountRate a fraction per year
 * @param referenceSeconds the time that cash is discounted to, from the forecast's start
 */
public record Economics(
    Map<CashItem, Price> prices,
    Map<String, Double> wellCosts,
    double discountRate,
    double referenceSeconds,
    Accounts accounts) {
  public Economics {
    Map<CashItem, Price> inOrder = new TreeMap<>(prices);
    inOrder.values().removeIf(Price::isZero);
    prices = Collections.unmodifiableMap(inOrder);
    wellCosts = Map.copyOf(wellCosts);
  }

  /** The paper's economics: constant prices of fluids, and no cost of wells. */
  public static Economics ofFluids(
      double oil, double gas, double waterProduction, double waterInjection, double discountRate) {
    return new Economics(
        Map.of(
            CashItem.OIL,
            Price.constant(oil),
            CashItem.GAS,
            Price.constant(gas),
            CashItem.WATER_PRODUCTION,
            Price.constant(waterProduction),
            CashItem.WATER_INJECTION,
            Price.constant(waterInjection)),
        Map.of(),
        discountRate,
        0,
        Accounts.NONE);
  }

  public Price price(CashItem item) {
    return prices.getOrDefault(item, Price.constant(0));
  }

  /** That of a plan's {@link CashBook}. */
  public double npv(Design design, Map<String, Double> openings, Production production) {
    return new CashBook(this, design, openings, production, 0).npv();
  }

  public double wellCost(String well) {
    return wellCosts.getOrDefault(well, 0.0);
  }

  public String currency() {
    return accounts.currency();
  }

  /** With further costs of wells, by their names. */
  public Economics plus(Map<String, Double> moreCosts) {
    Map<String, Double> costs = new HashMap<>(wellCosts);
    moreCosts.forEach((well, cost) -> costs.merge(well, cost, Double::sum));
    return new Economics(prices, costs, discountRate, referenceSeconds, accounts);
  }

  /** With further investments. */
  public Economics investing(List<Accounts.Investment> more) {
    return new Economics(
        prices, wellCosts, discountRate, referenceSeconds, accounts.investing(more));
  }

  /** With one price of oil throughout. */
  public Economics atOilPrice(double price) {
    Map<CashItem, Price> others = new HashMap<>(prices);
    others.put(CashItem.OIL, Price.constant(price));
    return new Economics(others, wellCosts, discountRate, referenceSeconds, accounts);
  }

  /** For comparing the prices within one study, which may have been stored without its date. */
  public Economics undated() {
    return new Economics(prices, wellCosts, discountRate, referenceSeconds, accounts.undated());
  }

  double discounted(double seconds, double cash) {
    double years = (seconds - referenceSeconds) / Units.YEAR;
    return cash / StrictMath.pow(1 + discountRate, years);
  }
}
