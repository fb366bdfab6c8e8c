package welltree.files.results;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import welltree.engine.economics.Accounts;
import welltree.engine.economics.CashItem;
import welltree.engine.economics.Returns;
import welltree.engine.study.Study;

/**
 * A plan's {@link Returns} as results.json has them, with dates and in the deck's units.
 *
 * @param ends null without an economic limit; {@code verifiedEnds} is the verifier's
 * @param cashFlow for each calendar year: {@code year}, each item that the plan has, {@code net}
 *     and {@code discounted}
 */
public record PlanReturns(
    @Nullable String ends,
    @Nullable String verifiedEnds,
    @Nullable String payback,
    @Nullable Double irr,
    @Nullable Double breakEvenOilPrice,
    List<Map<String, Number>> cashFlow) {
  public static final String YEAR = "year";
  public static final String NET = "net";
  public static final String DISCOUNTED = "discounted";

  public static PlanReturns of(Study study, Returns returns, Optional<Returns> verified) {
    Accounts accounts = study.economics().accounts();
    Double price = returns.breakEvenOilPrice();
    List<CashItem> items =
        returns.years().stream()
            .flatMap(year -> year.items().keySet().stream())
            .distinct()
            .sorted()
            .toList();
    return new PlanReturns(
        ends(Optional.of(returns), accounts),
        ends(verified, accounts),
        date(Optional.ofNullable(returns.payback()), accounts),
        returns.internalRate(),
        price == null ? null : price * study.units().liquidVolume(),
        returns.years().stream().map(year -> row(year, items)).toList());
  }

  /** As results.json has them. */
  public ObjectNode toJson() {
    return ResultsJson.tree(this);
  }

  public static String keyOf(CashItem item) {
    return item.name().toLowerCase(Locale.ROOT);
  }

  private static Map<String, Number> row(Returns.CalendarYear year, List<CashItem> items) {
    Map<String, Number> row = new LinkedHashMap<>();
    row.put(YEAR, year.year());
    items.forEach(item -> row.put(keyOf(item), year.items().getOrDefault(item, 0.0)));
    row.put(NET, year.net());
    row.put(DISCOUNTED, year.discounted());
    return row;
  }

  private static @Nullable String ends(Optional<Returns> returns, Accounts accounts) {
    return accounts.economicLimit() ? date(returns.map(Returns::end), accounts) : null;
  }

  private static @Nullable String date(Optional<Double> seconds, Accounts accounts) {
    return seconds.flatMap(accounts::dateAt).map(LocalDate::toString).orElse(null);
  }
}
