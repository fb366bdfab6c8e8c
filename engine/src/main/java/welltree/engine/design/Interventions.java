package welltree.engine.design;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a plan does to one well besides placing it and setting its targets.
 *
 * @param zones by zone and then by control step, an opening from 0 to 1; none while all are as in
 *     the base case
 * @param converted the control step from which it injects; null if it never does
 * @param injection by control step, its target as an injector; none while it is fully open
 * @param shutIn the control steps in which it makes room for other wells, ascending
 */
public record Interventions(
    List<List<Double>> zones,
    @Nullable Integer converted,
    List<Double> injection,
    List<Integer> shutIn) {
  public static final Interventions NONE = new Interventions(List.of(), null, List.of(), List.of());

  public Interventions {
    zones = zones.stream().<List<Double>>map(List::copyOf).toList();
    injection = List.copyOf(injection);
    shutIn = shutIn.stream().sorted().distinct().toList();
  }

  Interventions withZones(List<List<Double>> openings) {
    return new Interventions(openings, converted, injection, shutIn);
  }

  Interventions withConversion(@Nullable Integer step, List<Double> targets) {
    return new Interventions(zones, step, step == null ? List.of() : targets, shutIn);
  }

  Interventions withShutIn(List<Integer> steps) {
    return new Interventions(zones, converted, injection, steps);
  }
}
