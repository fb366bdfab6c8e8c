package welltree.engine.simulation;

import java.util.ArrayList;
import java.util.List;
import welltree.engine.field.RateLimits;

/**
 * All that a simulator needs beside its reservoir model. It holds no prices.
 *
 * @param dropped where the deck's operations are kept, the wells that must not be drilled
 */
public record Scenario(
    Schedule schedule,
    List<ScheduledWell> wells,
    List<String> dropped,
    List<Intervention> interventions) {
  public Scenario {
    wells = List.copyOf(wells);
    dropped = List.copyOf(dropped);
    interventions = List.copyOf(interventions);
  }

  public Scenario(Schedule schedule, List<ScheduledWell> wells, List<String> dropped) {
    this(schedule, wells, dropped, List.of());
  }

  /** Those of one kind. */
  public <T extends Intervention> List<T> interventions(Class<T> kind) {
    return interventions.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** Those that it uses. */
  public List<Feature> features() {
    List<Feature> used = new ArrayList<>();
    if (schedule.keepsDeck()) {
      used.add(Feature.DECK_OPERATIONS);
    }
    if (schedule.historyLength() != null) {
      used.add(Feature.START_DATE);
    }
    if (!wells.stream().allMatch(ScheduledWell::hasUsualMode)) {
      used.add(Feature.CONTROL_MODES);
    }
    if (!wells.stream().allMatch(well -> well.limits().equals(RateLimits.NONE))) {
      used.add(Feature.RATE_LIMITS);
    }
    if (wells.stream().anyMatch(well -> well.opens() != null)) {
      used.add(Feature.DRILLING);
    }
    if (wells.stream().anyMatch(well -> well.section() != null)) {
      used.add(Feature.PATHS);
    }
    if (wells.stream()
        .anyMatch(well -> well.section() != null && !well.section().via().isEmpty())) {
      used.add(Feature.GUIDE_POINTS);
    }
    interventions.stream().map(Intervention::feature).distinct().forEach(used::add);
    return List.copyOf(used);
  }
}
