package welltree.dashboard.map;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import welltree.bridge.model.Reservoir;
import welltree.engine.risk.Valuation;

/**
 * The oil in each block of the {@link FieldMap} over the realizations. As with reserves, P90 is the
 * low case: nine in ten realizations have at least that much there. Not thread-safe.
 */
public final class OilPercentiles {
  private static final Map<Integer, String> CASES =
      new TreeMap<>(Map.of(90, "low", 50, "middle", 10, "high")).descendingMap();

  /** For each realization, by block. One in which a block is inactive has no oil there. */
  private final List<Map<Integer, Double>> realizations = new ArrayList<>();

  /** The blocks that the map has, which are the first realization's. */
  private List<Integer> drawn = List.of();

  private String unit = "";

  /** Takes a layer of {@link OilLayers} on this realization. The first is the map's. */
  public void add(Reservoir realization, FieldMap.Layer oil) {
    List<Integer> active = Blocks.of(realization.grid(), Blocks.MOST).active();
    if (realizations.isEmpty()) {
      drawn = active;
      unit = oil.unit();
    }
    realizations.add(
        IntStream.range(0, active.size()).boxed().collect(toMap(active::get, oil.values()::get)));
  }

  /** P90, P50 and P10, by the same rule as those of the NPV. */
  public List<FieldMap.Layer> layers() {
    return CASES.entrySet().stream()
        .map(
            level ->
                new FieldMap.Layer(
                    "P%d, the %s case".formatted(level.getKey(), level.getValue()),
                    unit,
                    "In each column, %d%% of the realizations leave at least this much oil."
                        .formatted(level.getKey()),
                    drawn.stream()
                        .map(block -> exceededBy(level.getKey() / 100.0, block))
                        .toList()))
        .toList();
  }

  private double exceededBy(double share, int block) {
    List<Double> values = realizations.stream().map(oil -> oil.getOrDefault(block, 0.0)).toList();
    return Blocks.rounded(Valuation.exceededBy(share, values));
  }
}
