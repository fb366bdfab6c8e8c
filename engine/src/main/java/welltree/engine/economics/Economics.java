package welltree.engine.economics;

import welltree.engine.simulation.Production;
import welltree.engine.units.Units;

/**
 * Prices and costs in USD per surface m³.
 *
 * @param discountRate a fraction per year
 */
public record Economics(
    double oilPrice,
    double gasPrice,
    double waterProductionCost,
    double waterInjectionCost,
    double discountRate) {

  /** Eq. 1 in USD: each report step's cash flow, discounted from the step's end. */
  public double npv(Production production) {
    double npv = 0;
    Production.Totals before = Production.Totals.START;
    for (Production.Totals after : production.steps()) {
      double cashFlow =
          oilPrice * (after.oil() - before.oil())
              + gasPrice * (after.gas() - before.gas())
              - waterProductionCost * (after.water() - before.water())
              - waterInjectionCost * (after.injected() - before.injected());
      npv += cashFlow / StrictMath.pow(1 + discountRate, after.seconds() / Units.YEAR);
      before = after;
    }
    return npv;
  }
}
