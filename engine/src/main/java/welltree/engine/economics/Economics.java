package welltree.engine.economics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.Production;
import welltree.engine.units.Units;

/**
 * Prices and costs.
 *
 * @param prices in USD for each SI unit, of the items that are not free
 * @param wellCosts in USD, by the name of each well that costs something to drill
 * @param discountRate a fraction per year
 * @param referenceSeconds the time that cash is discounted to, from the forecast's start
 */
public record Economics(
    Map<CashItem, Price> prices,
    Map<String, Double> wellCosts,
    double discountRate,
    double referenceSeconds) {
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
        0);
  }

  public Price price(CashItem item) {
    return prices.getOrDefault(item, Price.constant(0));
  }

  /** Eq. 1 in USD: the sum of the discounted {@link #cashFlows}. */
  public double npv(Design design, Map<String, Double> openings, Production production) {
    return cashFlows(design, openings, production).stream()
        .map(CashFlow::discounted)
        .reduce(0.0, Double::sum);
  }

  /**
   * The cost of the design's wells at the start, then each report step's cash flow, discounted from
   * the step's end. A well that a rig drills is paid for when it opens, and discounted from then.
   *
   * @param openings by the name of each such well, the seconds until it opens
   * @throws BadInputException if something has a cost and the forecast does not say how much of it
   *     there is
   */
  public List<CashFlow> cashFlows(
      Design design, Map<String, Double> openings, Production production) {
    double atTheStart = 0;
    for (WellPlan well : design.wells()) {
      atTheStart -= openings.containsKey(well.name()) ? 0 : wellCost(well.name());
    }
    List<CashFlow> flows = new ArrayList<>(List.of(discounted(0, atTheStart)));
    Production.Totals before = Production.Totals.START;
    for (Production.Totals after : production.steps()) {
      flows.add(discounted(after.seconds(), cashBetween(before, after)));
      before = after;
    }
    for (String well : design.drillingOrder()) {
      addToItsStep(discounted(requireNonNull(openings.get(well)), -wellCost(well)), flows);
    }
    return List.copyOf(flows);
  }

  /** In USD. */
  public double wellCost(String well) {
    return wellCosts.getOrDefault(well, 0.0);
  }

  /** With further costs of wells, in USD by their names. */
  public Economics plus(Map<String, Double> moreCosts) {
    Map<String, Double> costs = new HashMap<>(wellCosts);
    moreCosts.forEach((well, cost) -> costs.merge(well, cost, Double::sum));
    return new Economics(prices, costs, discountRate, referenceSeconds);
  }

  /** With every other item free. */
  Economics only(CashItem item) {
    return new Economics(
        Map.of(item, price(item)),
        item == CashItem.DRILLING ? wellCosts : Map.of(),
        discountRate,
        referenceSeconds);
  }

  /** How much of an item a plan has, in SI; of drilling, in USD. */
  double amount(CashItem item, Design design, Production production) {
    return item == CashItem.DRILLING
        ? design.wells().stream().mapToDouble(well -> wellCost(well.name())).sum()
        : item.amount(production.atHorizon()).orElse(0.0);
  }

  private static void addToItsStep(CashFlow payment, List<CashFlow> flows) {
    int step = 0;
    while (step < flows.size() - 1 && flows.get(step).seconds() < payment.seconds()) {
      step++;
    }
    CashFlow own = flows.get(step);
    flows.set(
        step,
        new CashFlow(
            own.seconds(), own.cash() + payment.cash(), own.discounted() + payment.discounted()));
  }

  private CashFlow discounted(double seconds, double cash) {
    double years = (seconds - referenceSeconds) / Units.YEAR;
    return new CashFlow(seconds, cash, cash / StrictMath.pow(1 + discountRate, years));
  }

  private double cashBetween(Production.Totals before, Production.Totals after) {
    double cash = 0;
    for (Map.Entry<CashItem, Price> priced : prices.entrySet()) {
      CashItem item = priced.getKey();
      cash +=
          item.sign()
              * priced.getValue().meanBetween(before.seconds(), after.seconds())
              * (reported(item, after) - reported(item, before));
    }
    return cash;
  }

  private static double reported(CashItem item, Production.Totals totals) {
    return item.amount(totals)
        .orElseThrow(
            () ->
                new BadInputException(
                    "economics."
                        + item.key()
                        + " needs an amount that the simulator did not report. Have it write every summary vector that the deck asks for."));
  }
}
