package welltree.bridge.summary;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import welltree.engine.simulation.Production;

/** The production rates of each well in a summary, which tell how many wells are producing. */
record WellRates(Map<String, Map<String, SummaryIndex.SummaryVector>> byWell) {

  Set<String> wells() {
    return byWell.keySet();
  }

  /** Null if the row does not tell. */
  @Nullable Integer producing(double[] row) {
    double[] rates =
        byWell.values().stream()
            .mapToDouble(phases -> phases.values().stream().mapToDouble(rate -> rate.in(row)).sum())
            .toArray();
    if (rates.length == 0 || !Arrays.stream(rates).allMatch(Double::isFinite)) {
      return null;
    }
    return (int) Arrays.stream(rates).filter(rate -> rate > Production.IDLE_RATE).count();
  }
}
