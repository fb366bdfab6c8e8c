package welltree.dashboard.figures;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.engine.design.Design;
import welltree.engine.economics.CashBook;
import welltree.engine.economics.CashFlow;
import welltree.engine.simulation.Production;
import welltree.engine.study.Study;
import welltree.engine.units.Units;

/**
 * A plan's forecast from its start, as the mean over the realizations. It is cumulative.
 *
 * @param cash discounted
 * @param pressure the field's, which alone is not cumulative. The start has that of the first
 *     report step. Empty if the simulator does not report it
 */
record Profile(
    List<Double> days,
    List<Double> oil,
    List<Double> water,
    List<Double> injected,
    List<Double> gas,
    List<Double> gasInjected,
    List<Double> cash,
    List<Double> pressure) {

  /** More than a chart shows apart. */
  private static final int MOST_TIMES = 250;

  /** {@code productions} share their report steps. */
  static Profile of(Study study, Design design, List<Production> productions) {
    List<CashBook> books = study.cashBooks(design, productions);
    List<List<Production.Totals>> totals =
        CashBook.produced(books).stream().map(one -> fromTheStart(one.steps())).toList();
    List<List<Double>> cash = books.stream().map(Profile::cumulativeCash).toList();
    double liquid = study.units().liquidVolume();
    return new Profile(
        mean(totals, at -> at.seconds() / Units.DAY),
        mean(totals, at -> at.oil() / liquid),
        mean(totals, at -> at.water() / liquid),
        mean(totals, at -> at.injected() / liquid),
        mean(totals, at -> at.gas() / study.units().gasVolume()),
        mean(totals, at -> at.gasInjectedOrZero() / study.units().gasVolume()),
        mean(cash, Double::doubleValue),
        pressure(totals, study.units().pressure()));
  }

  private static List<Double> pressure(List<List<Production.Totals>> totals, double unit) {
    List<List<Production.Totals>> reported =
        totals.stream()
            .map(one -> Stream.concat(Stream.of(one.get(1)), one.stream().skip(1)).toList())
            .toList();
    return reported.stream().flatMap(List::stream).anyMatch(at -> at.pressure() == null)
        ? List.of()
        : mean(reported, at -> requireNonNull(at.pressure()) / unit);
  }

  static List<Production.Totals> fromTheStart(List<Production.Totals> steps) {
    return Stream.concat(Stream.of(Production.Totals.START), steps.stream()).toList();
  }

  private static List<Double> cumulativeCash(CashBook book) {
    List<Double> sums = new ArrayList<>();
    double sum = 0;
    for (CashFlow flow : book.cashFlows()) {
      sum += flow.discounted();
      sums.add(sum);
    }
    return sums;
  }

  private static <T> List<Double> mean(List<List<T>> realizations, ToDoubleFunction<T> quantity) {
    List<Integer> times = IntStream.range(0, realizations.get(0).size()).boxed().toList();
    return Thinning.evenly(times, MOST_TIMES).stream()
        .map(
            time ->
                realizations.stream()
                    .mapToDouble(series -> quantity.applyAsDouble(series.get(time)))
                    .average()
                    .orElseThrow())
        .map(Thinning::rounded)
        .toList();
  }
}
