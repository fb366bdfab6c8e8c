package welltree.builtin.control;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import welltree.bridge.wells.EconomicLimits;
import welltree.builtin.schedule.WellConnections;
import welltree.builtin.wells.SurfaceRates;
import welltree.builtin.wells.WellSetting;

/** Holds rates against economic limits, and finds the completions that a workover closes. */
final class Workovers {
  private Workovers() {}

  static boolean isTooLittle(EconomicLimits limits, SurfaceRates rates) {
    return rates.oil() < limits.leastOil()
        || rates.gas() < limits.leastGas()
        || rates.liquid() < limits.leastLiquid();
  }

  /** The largest of the three ratios, each as a multiple of its limit. */
  static double worstRatio(EconomicLimits limits, SurfaceRates rates) {
    return Math.max(
        excess(rates.water(), rates.liquid(), limits.waterCut()),
        Math.max(
            excess(rates.gas(), rates.oil(), limits.gasOilRatio()),
            excess(rates.water(), rates.gas(), limits.waterGasRatio())));
  }

  /**
   * How near rates are to the nearest of the limits that close something: 1 where they reach it.
   */
  static double strain(EconomicLimits limits, SurfaceRates rates) {
    double ofRates =
        Math.max(
            shortage(rates.oil(), limits.leastOil()),
            Math.max(
                shortage(rates.gas(), limits.leastGas()),
                shortage(rates.liquid(), limits.leastLiquid())));
    return limits.workover() == EconomicLimits.Workover.NOTHING
        ? ofRates
        : Math.max(ofRates, worstRatio(limits, rates));
  }

  private static double shortage(double rate, double least) {
    return least > 0 ? least / rate : 0;
  }

  /**
   * The completions to close next, among those that {@code setting} has open.
   *
   * @param potential the well's rates under a setting
   */
  static Set<Integer> toClose(
      EconomicLimits limits,
      WellConnections connections,
      WellSetting setting,
      Function<WellSetting, SurfaceRates> potential) {
    List<Integer> fromTheHeel =
        IntStream.range(0, connections.open().size())
            .filter(k -> setting.perforations().contains(connections.open().get(k)))
            .mapToObj(connections.completions()::get)
            .distinct()
            .toList();
    int worst = 0;
    double highest = -1;
    for (int at = 0; at < fromTheHeel.size(); at++) {
      int completion = fromTheHeel.get(at);
      WellSetting alone = setting.with(connections.within(other -> other == completion), List.of());
      double ratio = worstRatio(limits, potential.apply(alone));
      if (ratio > highest) {
        worst = at;
        highest = ratio;
      }
    }
    boolean andBelow = limits.workover() == EconomicLimits.Workover.WORST_AND_BELOW;
    return Set.copyOf(fromTheHeel.subList(worst, andBelow ? fromTheHeel.size() : worst + 1));
  }

  private static double excess(double rate, double per, double limit) {
    return rate > 0 && Double.isFinite(limit) ? rate / (limit * per) : 0;
  }
}
