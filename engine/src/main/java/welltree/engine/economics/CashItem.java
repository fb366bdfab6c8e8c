package welltree.engine.economics;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import welltree.engine.design.Design;
import welltree.engine.simulation.Production;

/** A kind of income or cost. The NPV is the sum of their present values. */
public enum CashItem {
  OIL,
  GAS,
  GAS_INJECTION,
  WATER_PRODUCTION,
  WATER_INJECTION,
  RUNNING_COST,
  DRILLING;

  /** How much of it a plan has: a volume in m³, the producers' seconds, or the wells' USD. */
  double amount(Economics economics, Design design, Production.Totals totals) {
    return switch (this) {
      case OIL -> totals.oil();
      case GAS -> totals.gas();
      case GAS_INJECTION -> totals.gasInjectedOrZero();
      case WATER_PRODUCTION -> totals.water();
      case WATER_INJECTION -> totals.injected();
      case RUNNING_COST -> requireNonNullElse(totals.producerSeconds(), 0.0);
      case DRILLING ->
          design.wells().stream().mapToDouble(well -> economics.wellCost(well.name())).sum();
    };
  }

  /** The same economics with every other item free. */
  Economics alone(Economics all) {
    Price free = Price.constant(0);
    return new Economics(
        this == OIL ? all.oilPrice() : free,
        this == GAS ? all.gasPrice() : free,
        this == WATER_PRODUCTION ? all.waterProductionCost() : free,
        this == WATER_INJECTION ? all.waterInjectionCost() : free,
        this == DRILLING ? all.wellCosts() : Map.of(),
        this == RUNNING_COST ? all.producerCost() : free,
        all.discountRate(),
        this == GAS_INJECTION ? all.gasInjectionCost() : free,
        all.referenceSeconds());
  }
}
