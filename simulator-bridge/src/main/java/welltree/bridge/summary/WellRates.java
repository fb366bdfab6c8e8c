package welltree.bridge.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import welltree.engine.simulation.Production;

/** The production rates of each well in a summary, which tell how many wells are producing. */
final class WellRates {
  private final Map<String, List<SummaryIndex.SummaryVector>> byWell = new HashMap<>();

  /** Takes the wells that have a rate for each phase of the {@code totals}. */
  WellRates(SummaryIndex index, List<FieldTotal> totals) {
    List<String> keywords = FieldTotal.wellRates(totals);
    for (String keyword : keywords) {
      index
          .wellRates(keyword)
          .forEach(
              (well, rate) -> byWell.computeIfAbsent(well, key -> new ArrayList<>()).add(rate));
    }
    byWell.values().removeIf(rates -> rates.size() < keywords.size());
  }

  Set<String> wells() {
    return byWell.keySet();
  }

  /** Null if the row does not tell. */
  @Nullable Integer producing(double[] row) {
    double[] rates =
        byWell.values().stream()
            .mapToDouble(phases -> phases.stream().mapToDouble(rate -> rate.in(row)).sum())
            .toArray();
    if (rates.length == 0 || !Arrays.stream(rates).allMatch(Double::isFinite)) {
      return null;
    }
    return (int) Arrays.stream(rates).filter(rate -> rate > Production.IDLE_RATE).count();
  }
}
