package welltree.engine.economics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.Production;
import welltree.engine.units.Units;

/**
 * Prices and costs. Those of fluids are in USD per surface m³.
 *
 * @param wellCosts in USD, by the name of each well that costs something to drill
 * @param producerCost in USD for each second that a producer flows
 * @param discountRate a fraction per year
 */
public record Economics(
    Price oilPrice,
    Price gasPrice,
    Price waterProductionCost,
    Price waterInjectionCost,
    Map<String, Double> wellCosts,
    Price producerCost,
    double discountRate) {

  public Economics {
    wellCosts = Map.copyOf(wellCosts);
  }

  /** The paper's economics: constant prices of fluids, and no cost of wells. */
  public static Economics ofFluids(
      double oil, double gas, double waterProduction, double waterInjection, double discountRate) {
    return new Economics(
        Price.constant(oil),
        Price.constant(gas),
        Price.constant(waterProduction),
        Price.constant(waterInjection),
        Map.of(),
        Price.constant(0),
        discountRate);
  }

  /** Eq. 1 in USD: the sum of the discounted {@link #cashFlows}. */
  public double npv(Design design, Production production) {
    return cashFlows(design, production).stream()
        .map(CashFlow::discounted)
        .reduce(0.0, Double::sum);
  }

  /**
   * The cost of the design's wells at the start, then each report step's cash flow, discounted from
   * the step's end.
   *
   * @throws BadInputException if producers have a cost and the forecast does not say when they flow
   */
  public List<CashFlow> cashFlows(Design design, Production production) {
    double drilling = 0;
    for (WellPlan well : design.wells()) {
      drilling -= wellCosts.getOrDefault(well.name(), 0.0);
    }
    List<CashFlow> flows = new ArrayList<>(List.of(new CashFlow(0, drilling, drilling)));
    Production.Totals before = Production.Totals.START;
    for (Production.Totals after : production.steps()) {
      double cash = cashBetween(before, after);
      double discount = StrictMath.pow(1 + discountRate, after.seconds() / Units.YEAR);
      flows.add(new CashFlow(after.seconds(), cash, cash / discount));
      before = after;
    }
    return List.copyOf(flows);
  }

  private double cashBetween(Production.Totals before, Production.Totals after) {
    double from = before.seconds();
    double to = after.seconds();
    double fluids =
        oilPrice.meanBetween(from, to) * (after.oil() - before.oil())
            + gasPrice.meanBetween(from, to) * (after.gas() - before.gas())
            - waterProductionCost.meanBetween(from, to) * (after.water() - before.water())
            - waterInjectionCost.meanBetween(from, to) * (after.injected() - before.injected());
    return producerCost.isZero()
        ? fluids
        : fluids
            - producerCost.meanBetween(from, to)
                * (producerSeconds(after) - producerSeconds(before));
  }

  private static double producerSeconds(Production.Totals totals) {
    Double seconds = totals.producerSeconds();
    if (seconds == null) {
      throw new BadInputException(
          "economics.producer-cost needs the time for which producers flow, and the simulator did"
              + " not report it. Have it write every summary vector that the deck asks for.");
    }
    return seconds;
  }
}
