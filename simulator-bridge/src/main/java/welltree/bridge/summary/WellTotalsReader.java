package welltree.bridge.summary;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.bridge.summary.SummaryIndex.SummaryVector;
import welltree.engine.simulation.Production.WellTotals;

/** The vectors of each well's cumulative volumes in a summary. */
record WellTotalsReader(Map<String, Map<String, SummaryVector>> byWell) {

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
