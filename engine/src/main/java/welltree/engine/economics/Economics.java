package welltree.engine.economics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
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
 * @param referenceSeconds the time that cash is discounted to, from the forecast's start
 */
public record Economics(
    Price oilPrice,
    Price gasPrice,
    Price waterProductionCost,
    Price waterInjectionCost,
    Map<String, Double> wellCosts,
    Price producerCost,
    double discountRate,
    Price gasInjectionCost,
    double referenceSeconds) {

  public Economics {
    wellCosts = Map.copyOf(wellCosts);
  }

  /** Economics in which gas is injected for free, discounted to the forecast's start. */
  public Economics(
      Price oilPrice,
      Price gasPrice,
      Price waterProductionCost,
      Price waterInjectionCost,
      Map<String, Double> wellCosts,
      Price producerCost,
      double discountRate) {
    this(
        oilPrice,
        gasPrice,
        waterProductionCost,
        waterInjectionCost,
        wellCosts,
        producerCost,
        discountRate,
        Price.constant(0),
        0);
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
    return new Economics(
        oilPrice,
        gasPrice,
        waterProductionCost,
        waterInjectionCost,
        costs,
        producerCost,
        discountRate,
        gasInjectionCost,
        referenceSeconds);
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
    double from = before.seconds();
    double to = after.seconds();
    double cash =
        oilPrice.meanBetween(from, to) * (after.oil() - before.oil())
            + gasPrice.meanBetween(from, to) * (after.gas() - before.gas())
            - waterProductionCost.meanBetween(from, to) * (after.water() - before.water())
            - waterInjectionCost.meanBetween(from, to) * (after.injected() - before.injected());
    if (!gasInjectionCost.isZero()) {
      cash -= gasInjectionCost.meanBetween(from, to) * (gasInjected(after) - gasInjected(before));
    }
    if (!producerCost.isZero()) {
      cash -=
          producerCost.meanBetween(from, to) * (producerSeconds(after) - producerSeconds(before));
    }
    return cash;
  }

  private static double gasInjected(Production.Totals totals) {
    return reported(totals.gasInjected(), "economics.gas-injection-cost needs the gas injected");
  }

  private static double producerSeconds(Production.Totals totals) {
    return reported(
        totals.producerSeconds(),
        "economics.producer-cost needs the time for which producers flow");
  }

  private static double reported(@Nullable Double total, String need) {
    if (total == null) {
      throw new BadInputException(
          need
              + ", and the simulator did not report it. Have it write every summary vector that the deck asks for.");
    }
    return total;
  }
}
