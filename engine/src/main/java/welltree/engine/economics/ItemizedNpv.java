package welltree.engine.economics;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** A plan's NPV by kind of income and cost, as the mean over its realizations. */
public record ItemizedNpv(Map<CashItem, Entry> entries) {
  private static final double NEGLIGIBLE_SHARE = 1e-3;

  /** The {@code amount} is in m³, seconds or money. The present value of a cost is negative. */
  public record Entry(double amount, double presentValue) {}

  /**
   * Where the difference between two NPVs comes from. The parts add up to that difference.
   *
   * @param amounts what more or less of each item is worth, were it spread over time as in the plan
   *     that it is compared with
   * @param timing the rest: what is gained by earning sooner, paying later or meeting better prices
   */
  public record Gain(Map<CashItem, Double> amounts, double timing) {}

  public static ItemizedNpv of(List<CashBook> realizations) {
    Map<CashItem, Entry> entries = new EnumMap<>(CashItem.class);
    for (CashItem item : CashItem.values()) {
      entries.put(
          item,
          new Entry(
              mean(realizations, one -> one.amount(item)),
              mean(realizations, one -> one.presentValue(item))));
    }
    return new ItemizedNpv(entries);
  }

  public Gain gainOver(ItemizedNpv base) {
    Map<CashItem, Double> amounts = new EnumMap<>(CashItem.class);
    double timing = 0;
    for (CashItem item : CashItem.values()) {
      Entry own = requireNonNull(entries.get(item));
      Entry other = requireNonNull(base.entries.get(item));
      double difference = own.presentValue - other.presentValue;
      // A base case with next to none of an item says nothing about when that item comes.
      double ofAmount =
          Math.abs(other.amount) <= NEGLIGIBLE_SHARE * Math.abs(own.amount)
              ? difference
              : (own.amount - other.amount) * other.presentValue / other.amount;
      amounts.put(item, ofAmount);
      timing += difference - ofAmount;
    }
    return new Gain(amounts, timing);
  }

  private static double mean(List<CashBook> realizations, ToDoubleFunction<CashBook> quantity) {
    return realizations.stream().mapToDouble(quantity).average().orElseThrow();
  }
}
