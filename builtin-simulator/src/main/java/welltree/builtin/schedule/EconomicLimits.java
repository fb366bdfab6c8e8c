package welltree.builtin.schedule;

import welltree.bridge.deck.DeckRecord;
import welltree.builtin.wells.SurfaceRates;
import welltree.engine.field.ControlMode;
import welltree.engine.units.UnitSystem;

/**
 * WECON, in SI. A least rate of zero, or an infinite ratio, is no limit.
 *
 * @param onPotentials whether the least rates apply to what the well could produce
 */
public record EconomicLimits(
    double leastOil,
    double leastGas,
    double leastLiquid,
    boolean onPotentials,
    double waterCut,
    double gasOilRatio,
    double waterGasRatio,
    Workover workover) {
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

  static final EconomicLimits NONE = ofWaterCut(UNLIMITED);

  /** What is closed when a ratio passes its limit. */
  public enum Workover {
    NOTHING,
    WORST_COMPLETION,
    WELL
  }

  /** Closes the well above a water cut, and for nothing else. */
  static EconomicLimits ofWaterCut(double waterCut) {
    return new EconomicLimits(0, 0, 0, false, waterCut, UNLIMITED, UNLIMITED, Workover.WELL);
  }

  static EconomicLimits of(DeckRecord record, UnitSystem units) {
    double gasPerLiquid = units.gasVolume() / units.liquidVolume();
    return new EconomicLimits(
        record.number(2, 0) * units.liquidRate(),
        record.number(3, 0) * ControlMode.GAS.unit(units),
        record.number(14, 0) * units.liquidRate(),
        record.word(10, "RATE").equals("POTN"),
        ratio(record, 4),
        ratio(record, 5) * gasPerLiquid,
        ratio(record, 6) / gasPerLiquid,
        switch (record.word(7, "NONE")) {
          case "WELL" -> Workover.WELL;
          case "CON" -> Workover.WORST_COMPLETION;
          default -> Workover.NOTHING;
        });
  }

  public boolean areUndercutBy(SurfaceRates rates) {
    return rates.oil() < leastOil || rates.gas() < leastGas || rates.liquid() < leastLiquid;
  }

  /** The largest of the three ratios, each as a multiple of its limit. */
  public double worstRatio(SurfaceRates rates) {
    return Math.max(
        excess(rates.water(), rates.liquid(), waterCut),
        Math.max(
            excess(rates.gas(), rates.oil(), gasOilRatio),
            excess(rates.water(), rates.gas(), waterGasRatio)));
  }

  private static double excess(double rate, double per, double limit) {
    return rate > 0 && limit < UNLIMITED ? rate / (limit * per) : 0;
  }

  private static double ratio(DeckRecord record, int item) {
    return record.number(item, 0) > 0 ? record.number(item) : UNLIMITED;
  }
}
