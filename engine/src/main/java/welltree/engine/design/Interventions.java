package welltree.engine.design;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a plan does to one well besides placing it and setting its targets.
 *
 * @param zones by zone and then by control step, an opening from 0 to 1; none while all are as in
 *     the base case
 * @param converted the control step from which it injects; null if it never does
 * @param shutIn the control steps in which it makes room for other wells, ascending
 */
public record Interventions(
    List<List<Double>> zones, @Nullable Integer converted, List<Integer> shutIn) {
  public static final Interventions NONE = new Interventions(List.of(), null, List.of());

  public Interventions {
    zones = zones.stream().<List<Double>>map(List::copyOf).toList();
    shutIn = List.copyOf(shutIn);
  }
}
