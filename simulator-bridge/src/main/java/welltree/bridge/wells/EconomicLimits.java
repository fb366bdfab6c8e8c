package welltree.bridge.wells;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import welltree.bridge.deck.DeckRecord;
import welltree.engine.field.ControlMode;
import welltree.engine.units.UnitSystem;

/**
 * WECON or GECON, in SI. A least rate of zero, or an infinite ratio, is no limit.
 *
 * @param onPotentials whether the least rates apply to what the well could produce
 * @param ratiosThatShut by summary vector and in the deck's units, those that shut the whole well
 * @param userDefined whether a user-defined quantity gives a limit, which is then left out here
 */
public record EconomicLimits(
    double leastOil,
    double leastGas,
    double leastLiquid,
    boolean onPotentials,
    double waterCut,
    double gasOilRatio,
    double waterGasRatio,
    Workover workover,
    Map<String, Double> ratiosThatShut,
    boolean userDefined) {

  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

  public static final EconomicLimits NONE =
      new EconomicLimits(
          0, 0, 0, false, UNLIMITED, UNLIMITED, UNLIMITED, Workover.NOTHING, Map.of(), false);

  /** What is closed when a ratio passes its limit. */
  public enum Workover {
    NOTHING,
    WORST_COMPLETION,
    /** The worst completion, and all beyond it from the wellhead. */
    WORST_AND_BELOW,
    WELL;

    public boolean closesCompletions() {
      return this == WORST_COMPLETION || this == WORST_AND_BELOW;
    }
  }

  static EconomicLimits of(DeckRecord record, UnitSystem units) {
    double gasPerLiquid = units.gasVolume() / units.liquidVolume();
    Workover workover =
        switch (record.word(7, "NONE")) {
          case "WELL" -> Workover.WELL;
          case "CON" -> Workover.WORST_COMPLETION;
          case "+CON" -> Workover.WORST_AND_BELOW;
          default -> Workover.NOTHING;
        };
    Map<String, Double> shutting =
        new TreeMap<>(Map.of("WWCT", ratio(record, 4), "WGOR", ratio(record, 5)));
    shutting.values().removeIf(limit -> workover != Workover.WELL || limit == UNLIMITED);
    return new EconomicLimits(
        record.quantity(2, 0) * units.liquidRate(),
        record.quantity(3, 0) * ControlMode.GAS.unit(units),
        record.quantity(14, 0) * units.liquidRate(),
        record.word(10, "RATE").equals("POTN"),
        ratio(record, 4),
        ratio(record, 5) * gasPerLiquid,
        ratio(record, 6) / gasPerLiquid,
        workover,
        Collections.unmodifiableMap(shutting),
        IntStream.rangeClosed(2, 6)
            .anyMatch(item -> !record.isDefault(item) && !record.isNumber(item)));
  }

  public boolean limitsMoreThanWaterCut() {
    return userDefined
        || leastOil + leastGas + leastLiquid > 0
        || Math.min(gasOilRatio, waterGasRatio) < UNLIMITED;
  }

  private static double ratio(DeckRecord record, int item) {
    return record.quantity(item, 0) > 0 ? record.number(item) : UNLIMITED;
  }
}
