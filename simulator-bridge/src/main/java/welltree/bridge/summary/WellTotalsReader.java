package welltree.bridge.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.bridge.summary.SummaryIndex.SummaryVector;
import welltree.engine.simulation.Production.WellTotals;

/** The vectors of each well's cumulative volumes in a summary. */
final class WellTotalsReader {
  private final Map<String, Map<String, SummaryVector>> byWell = new HashMap<>();

  /** Takes the wells that have every vector that goes with the {@code totals}. */
  WellTotalsReader(SummaryIndex index, List<FieldTotal> totals) {
    List<String> keywords = new ArrayList<>();
    totals.forEach(total -> keywords.add("W" + total.name().substring(1)));
    if (totals.contains(FieldTotal.FGPT)) {
      keywords.add("WGIT");
    }
    for (String keyword : keywords) {
      index
          .wellTotals(keyword)
          .forEach(
              (well, vector) ->
                  byWell.computeIfAbsent(well, name -> new HashMap<>()).put(keyword, vector));
    }
    byWell.values().removeIf(vectors -> vectors.size() < keywords.size());
  }

  /** Null if the row has a value that is not a number. */
  @Nullable Map<String, WellTotals> in(double[] row) {
    Map<String, WellTotals> wells = new HashMap<>();
    for (Map.Entry<String, Map<String, SummaryVector>> well : byWell.entrySet()) {
      double[] volumes =
          Stream.of("WOPT", "WWPT", "WGPT", "WWIT", "WGIT")
              .map(well.getValue()::get)
              .mapToDouble(vector -> vector == null ? 0 : vector.in(row))
              .toArray();
      if (!Arrays.stream(volumes).allMatch(volume -> Float.isFinite((float) volume))) {
        return null;
      }
      wells.put(
          well.getKey(),
          new WellTotals(volumes[0], volumes[1], volumes[2], volumes[3], volumes[4]));
    }
    return wells;
  }
}
