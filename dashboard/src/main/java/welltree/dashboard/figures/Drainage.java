package welltree.dashboard.figures;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import welltree.dashboard.map.FieldMap;

/**
 * How a plan drains the first realization. The journal keeps nothing of this size, so it comes from
 * one more run: of Flow if the study searched with that, and else of the built-in simulator.
 */
public sealed interface Drainage {
  /**
   * The run has ended.
   *
   * @param simulator as the results name it, that of the wells' volumes; {@code mapsBy} likewise
   * @param wells by name, each well's cumulative volumes at the {@code days}
   * @param oilAtStart null if the grid has a column without area; {@code oilLeft} likewise
   * @param oilDifference by what share this run's oil exceeds that of the study's own run
   * @param leftOut what the built-in simulator does not model in this deck
   */
  record Simulated(
      String simulator,
      String mapsBy,
      List<Double> days,
      Map<String, WellProfile> wells,
      FieldMap.@Nullable Layer oilAtStart,
      FieldMap.@Nullable Layer oilLeft,
      double oilDifference,
      List<String> leftOut)
      implements Drainage {}

  /** The plan could not be run again. */
  record Failed(String error) implements Drainage {}

  /** In the deck's units. {@code injected} is water. */
  record WellProfile(
      List<Double> oil,
      List<Double> water,
      List<Double> gas,
      List<Double> injected,
      List<Double> gasInjected) {}
}
