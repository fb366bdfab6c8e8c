package welltree.engine.economics;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;
import welltree.engine.units.Units;

/**
 * What a plan's cash flow comes to, as the mean over its realizations. Times are seconds from the
 * plan's start.
 *
 * @param end when the field stops, on the realization where it runs longest
 * @param payback from when the undiscounted cash so far is never negative again; null if it never
 *     is negative, or ends so
 * @param internalRate the yearly discount rate below which the plan gains and above which it loses;
 *     null unless there is just one
 * @param breakEvenOilPrice for each m³, the constant price at which the NPV is zero; null if the
 *     plan gains at any price, or at none
 */
public record Returns(
    List<CalendarYear> years,
    double end,
    @Nullable Double payback,
    @Nullable Double internalRate,
    @Nullable Double breakEvenOilPrice) {
  /** The rates that are tried lie between these, as logarithms of a year's growth. */
  private static final double LEAST_RATE = Math.log(1e-2);

  private static final double MOST_RATE = Math.log(1e6);
  private static final int RATES_TRIED = 500;

  /** For each m³. It is beyond any oil price in any currency. */
  private static final double MOST_PRICE = 1e12;

  private static final double ACCURACY = 1e-11;
  private static final int MOST_EVALUATIONS = 1_000;

  /**
   * One year's cash flow. Costs are negative.
   *
   * @param discounted the year's part of the NPV
   */
  public record CalendarYear(int year, Map<CashItem, Double> items, double discounted) {
    public double net() {
      return items.values().stream().mapToDouble(Double::doubleValue).sum();
    }
  }

  /** {@code npvAtOilPrice} values the plan at a constant price for each m³. */
  public static Returns of(List<CashBook> realizations, DoubleUnaryOperator npvAtOilPrice) {
    Economics economics = realizations.get(0).economics();
    List<Payment> mean =
        realizations.stream()
            .flatMap(book -> book.payments().stream())
            .map(
                own ->
                    new Payment(
                        own.item(), own.from(), own.seconds(), own.cash() / realizations.size()))
            .toList();
    Map<Double, Double> byTime = new TreeMap<>();
    mean.forEach(payment -> byTime.merge(payment.seconds(), payment.cash(), Double::sum));
    double end = realizations.stream().mapToDouble(CashBook::end).max().orElseThrow();
    return new Returns(
        years(mean, economics, end),
        end,
        payback(byTime),
        internalRate(byTime),
        breakEven(npvAtOilPrice));
  }

  private static List<CalendarYear> years(List<Payment> payments, Economics economics, double end) {
    Accounts accounts = economics.accounts();
    Map<Integer, Map<CashItem, Double>> items = new TreeMap<>();
    Map<Integer, Double> discounted = new HashMap<>();
    IntStream.rangeClosed(accounts.yearAt(0), accounts.yearEnding(end))
        .forEach(year -> items.put(year, new EnumMap<>(CashItem.class)));
    for (Payment payment : payments) {
      double presentValue = economics.discounted(payment.seconds(), payment.cash());
      payment
          .shares(accounts)
          .forEach(
              (year, share) -> {
                items
                    .computeIfAbsent(year, later -> new EnumMap<>(CashItem.class))
                    .merge(payment.item(), share * payment.cash(), Double::sum);
                discounted.merge(year, share * presentValue, Double::sum);
              });
    }
    return items.entrySet().stream()
        .map(
            year ->
                new CalendarYear(
                    year.getKey(), year.getValue(), discounted.getOrDefault(year.getKey(), 0.0)))
        .toList();
  }

  private static @Nullable Double payback(Map<Double, Double> byTime) {
    Double payback = null;
    double soFar = 0;
    for (Map.Entry<Double, Double> flow : byTime.entrySet()) {
      boolean owed = soFar < 0;
      soFar += flow.getValue();
      if (soFar < 0) {
        payback = null;
      } else if (owed) {
        payback = flow.getKey();
      }
    }
    return payback;
  }

  /**
   * Negative rates are tried only for a plan that loses at all others. Any plan that ends with a
   * cost has a root among them, which means nothing.
   */
  private static @Nullable Double internalRate(Map<Double, Double> byTime) {
    DoubleUnaryOperator npv =
        rate ->
            byTime.entrySet().stream()
                .mapToDouble(
                    flow -> flow.getValue() * StrictMath.exp(-rate * flow.getKey() / Units.YEAR))
                .sum();
    if (npv.applyAsDouble(MOST_RATE) >= 0) {
      return null;
    }
    List<Double> roots = roots(npv, 0, MOST_RATE);
    if (roots.isEmpty()) {
      roots = roots(npv, LEAST_RATE, 0);
    }
    return roots.size() == 1 ? StrictMath.expm1(roots.get(0)) : null;
  }

  private static List<Double> roots(DoubleUnaryOperator npv, double least, double most) {
    List<Double> roots = new ArrayList<>();
    double low = least;
    double atLow = npv.applyAsDouble(low);
    for (int tried = 1; tried <= RATES_TRIED; tried++) {
      double high = least + (most - least) * tried / RATES_TRIED;
      double atHigh = npv.applyAsDouble(high);
      if (Double.isFinite(atLow) && (atLow < 0) != (atHigh < 0)) {
        roots.add(root(npv, low, high));
      }
      low = high;
      atLow = atHigh;
    }
    return roots;
  }

  private static @Nullable Double breakEven(DoubleUnaryOperator npv) {
    if (npv.applyAsDouble(0) >= 0) {
      return null;
    }
    for (double price = 1e3; price <= MOST_PRICE; price *= 1e3) {
      if (npv.applyAsDouble(price) > 0) {
        return root(npv, 0, price);
      }
    }
    return null;
  }

  private static double root(DoubleUnaryOperator function, double low, double high) {
    return new BrentSolver(ACCURACY, ACCURACY)
        .solve(MOST_EVALUATIONS, function::applyAsDouble, low, high);
  }
}
