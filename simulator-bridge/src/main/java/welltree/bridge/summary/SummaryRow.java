package welltree.bridge.summary;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import welltree.engine.simulation.Production.Totals;
import welltree.engine.simulation.Production.WellTotals;

/**
 * The end of one time step.
 *
 * @param totals the field's volumes since the deck's start
 * @param producers how many wells were producing during the step, if the summary tells
 * @param wells the volumes of each well that has any in the summary; null if they are unknown
 */
record SummaryRow(
    Totals totals, @Nullable Integer producers, @Nullable Map<String, WellTotals> wells) {
  static final SummaryRow START = new SummaryRow(Totals.START, 0, Map.of());

  double seconds() {
    return totals.seconds();
  }

  SummaryRow withProducersUnknown() {
    return new SummaryRow(totals, null, wells);
  }

  /** The volumes at a share of the way from an earlier row to this one. */
  SummaryRow shareFrom(SummaryRow earlier, double share) {
    return share == 1 ? this : combine(earlier, (then, now) -> then + share * (now - then));
  }

  /** The time and the volumes since an earlier row. */
  SummaryRow since(SummaryRow earlier) {
    return combine(earlier, (then, now) -> now - then);
  }

  private SummaryRow combine(SummaryRow earlier, DoubleBinaryOperator rule) {
    Totals then = earlier.totals;
    Double gasThen = then.gasInjected();
    Double gasNow = totals.gasInjected();
    return new SummaryRow(
        new Totals(
            rule.applyAsDouble(then.seconds(), totals.seconds()),
            rule.applyAsDouble(then.oil(), totals.oil()),
            rule.applyAsDouble(then.water(), totals.water()),
            rule.applyAsDouble(then.injected(), totals.injected()),
            rule.applyAsDouble(then.gas(), totals.gas()),
            null,
            gasThen == null || gasNow == null ? null : rule.applyAsDouble(gasThen, gasNow)),
        producers,
        earlier.wells == null || wells == null ? null : combine(earlier.wells, wells, rule));
  }

  private static Map<String, WellTotals> combine(
      Map<String, WellTotals> earlier, Map<String, WellTotals> later, DoubleBinaryOperator rule) {
    Map<String, WellTotals> combined = new HashMap<>();
    later.forEach(
        (name, now) -> {
          WellTotals then = earlier.getOrDefault(name, WellTotals.NONE);
          combined.put(
              name,
              new WellTotals(
                  rule.applyAsDouble(then.oil(), now.oil()),
                  rule.applyAsDouble(then.water(), now.water()),
                  rule.applyAsDouble(then.gas(), now.gas()),
                  rule.applyAsDouble(then.injected(), now.injected()),
                  rule.applyAsDouble(then.gasInjected(), now.gasInjected())));
        });
    return combined;
  }
}
