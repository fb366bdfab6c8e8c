package welltree.dashboard.figures;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import welltree.engine.economics.CashItem;
import welltree.engine.economics.ItemizedNpv;
import welltree.persistence.study.Verification;

/** Where each plan's gain over each other comes from. */
final class Gains {
  /**
   * A plan's NPV by item.
   *
   * @param searched null until it has been simulated on the present revision of the simulator
   * @param verified null unless the verifier has run it
   */
  record Items(@Nullable ItemizedNpv searched, @Nullable ItemizedNpv verified) {}

  /**
   * As {@link ItemizedNpv.Gain}, in whole sums and without the items that make no difference.
   *
   * @param verified whether it is the verifier's, as it is where that has run both plans
   */
  record Split(Map<CashItem, Long> amounts, long timing, boolean verified) {}

  private Gains() {}

  /**
   * By plan, and then by the plan that it is compared with.
   *
   * @param baseFor by the id of a plan, the base case at its prices
   */
  static Map<String, Map<String, Split>> of(
      Map<String, Items> solutions, Function<String, Items> baseFor) {
    Map<String, Items> plans = new HashMap<>(solutions);
    plans.put(Verification.BASE_CASE, baseFor.apply(Verification.BASE_CASE));
    Map<String, Map<String, Split>> gains = new TreeMap<>();
    plans.forEach(
        (id, own) -> {
          Map<String, Items> others = new HashMap<>(solutions);
          others.put(Verification.BASE_CASE, baseFor.apply(id));
          others.remove(id);
          Map<String, Split> splits = new TreeMap<>();
          others.forEach(
              (name, other) ->
                  split(own.verified, other.verified, true)
                      .or(() -> split(own.searched, other.searched, false))
                      .ifPresent(split -> splits.put(name, split)));
          gains.put(id, splits);
        });
    return gains;
  }

  private static Optional<Split> split(
      @Nullable ItemizedNpv own, @Nullable ItemizedNpv other, boolean verified) {
    if (own == null || other == null) {
      return Optional.empty();
    }
    ItemizedNpv.Gain gain = own.gainOver(other);
    Map<CashItem, Long> amounts = new EnumMap<>(CashItem.class);
    gain.amounts().forEach((item, sum) -> amounts.put(item, Math.round(sum)));
    amounts.values().removeIf(sum -> sum == 0);
    return Optional.of(new Split(amounts, Math.round(gain.timing()), verified));
  }
}
