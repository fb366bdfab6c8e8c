package welltree.dashboard.handover;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.engine.economics.CashItem;
import welltree.files.results.PlanReturns;

/**
 * A plan's cash flow by calendar year, beside that of the base case. Costs are negative.
 *
 * @param items the names of those that the plan has
 * @param years every one in which either has a payment
 */
record YearlyCash(List<String> items, List<Line> years, Line total) {

  /**
   * One year, or all together.
   *
   * @param amounts one for each item
   * @param baseNet null if the plan is not set against the base case
   */
  record Line(
      String name, List<Double> amounts, double net, double discounted, @Nullable Double baseNet) {}

  static YearlyCash of(PlanReturns plan, @Nullable PlanReturns base) {
    List<CashItem> items =
        Stream.of(CashItem.values())
            .filter(
                item ->
                    plan.cashFlow().stream()
                        .anyMatch(
                            year ->
                                year.getOrDefault(PlanReturns.keyOf(item), 0).doubleValue() != 0))
            .toList();
    List<Integer> years =
        Stream.concat(Stream.of(plan), Stream.ofNullable(base))
            .flatMap(own -> own.cashFlow().stream())
            .map(YearlyCash::yearOf)
            .distinct()
            .sorted()
            .toList();
    BiFunction<String, List<Integer>, Line> line =
        (name, some) ->
            new Line(
                name,
                items.stream().map(item -> sum(plan, PlanReturns.keyOf(item), some)).toList(),
                sum(plan, PlanReturns.NET, some),
                sum(plan, PlanReturns.DISCOUNTED, some),
                base == null ? null : sum(base, PlanReturns.NET, some));
    return new YearlyCash(
        items.stream().map(CashItem::words).toList(),
        years.stream().map(year -> line.apply(year.toString(), List.of(year))).toList(),
        line.apply("Total", years));
  }

  private static double sum(PlanReturns returns, String key, List<Integer> years) {
    return Math.rint(
        returns.cashFlow().stream()
            .filter(year -> years.contains(yearOf(year)))
            .mapToDouble(year -> requireNonNull(year.get(key)).doubleValue())
            .sum());
  }

  private static int yearOf(Map<String, Number> year) {
    return requireNonNull(year.get(PlanReturns.YEAR)).intValue();
  }
}
