package welltree.files.results;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import welltree.engine.economics.CashItem;
import welltree.persistence.study.Verification;

/** The yearly cash flows of the base case and the solutions, with a column for every item. */
final class CashFlowTable {
  private static final List<String> KEYS =
      Stream.of(
              Stream.of(PlanReturns.YEAR),
              Stream.of(CashItem.values()).map(PlanReturns::keyOf),
              Stream.of(PlanReturns.NET, PlanReturns.DISCOUNTED))
          .flatMap(keys -> keys)
          .toList();

  private CashFlowTable() {}

  /** The heading, and the rows of the plans whose ids are {@code wanted}. */
  static List<List<?>> rows(StudyResults results, Predicate<String> wanted) {
    Map<String, PlanReturns> plans = new LinkedHashMap<>();
    if (results.base() != null) {
      plans.put(Verification.BASE_CASE, requireNonNull(results.base().returns()));
    }
    results.solutions().forEach(plan -> plans.put(plan.id(), requireNonNull(plan.returns())));
    plans.keySet().removeIf(wanted.negate());
    List<List<?>> rows = new ArrayList<>();
    rows.add(Stream.concat(Stream.of("id", "currency"), KEYS.stream()).toList());
    plans.forEach(
        (id, returns) -> {
          for (Map<String, Number> year : returns.cashFlow()) {
            List<Object> row = new ArrayList<>(List.of(id, results.currency()));
            KEYS.forEach(key -> row.add(year.getOrDefault(key, 0.0)));
            rows.add(row);
          }
        });
    return rows;
  }
}
