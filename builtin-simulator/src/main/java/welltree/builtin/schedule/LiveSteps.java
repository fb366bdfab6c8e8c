package welltree.builtin.schedule;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import welltree.bridge.wells.ReportStep;
import welltree.bridge.wells.ScheduleState;
import welltree.bridge.wells.ShutInAction;
import welltree.bridge.wells.WellEvent;

/**
 * The report steps of a timeline whose periods depend on the simulation itself.
 *
 * @param quantities the names of the user-defined quantities
 */
public record LiveSteps(ScheduleReader reader, List<ReportStep> steps, Set<String> quantities) {
  /** Whether a simulation may change what these steps say. */
  static boolean areNeededFor(List<ReportStep> steps) {
    Collection<ScheduleState.Action> earlier = List.of();
    for (ReportStep step : steps) {
      if (step.keywords().isEmpty()) {
        continue;
      }
      ScheduleState state = step.state();
      if (step.keywords().stream()
              .anyMatch(keyword -> keyword.name().equals("UDQ") || keyword.name().equals("WELPI"))
          || !state.actions().values().stream()
              .allMatch(action -> repeatsEconomicLimits(action, state))
          || earlier.stream().anyMatch(action -> mayBeUndone(action, state))) {
        return true;
      }
      earlier = state.actions().values();
    }
    return false;
  }

  /** Whether a step opens connections that a plan's action may have shut. */
  private static boolean mayBeUndone(ScheduleState.Action action, ScheduleState state) {
    return action.shutIn().filter(ShutInAction::connections).stream()
        .flatMap(shutIn -> state.eventsOf(shutIn.well()).stream())
        .anyMatch(WellEvent::opensConnections);
  }

  /** A plan's action triggers when WECON closes its well, so it needs no test of its own. */
  private static boolean repeatsEconomicLimits(ScheduleState.Action action, ScheduleState state) {
    return action
        .shutIn()
        .filter(
            shutIn ->
                state.wells().containsKey(shutIn.well())
                    && state.well(shutIn.well()).limitsThatShut().equals(shutIn.limits()))
        .isPresent();
  }

  /** Every cell of the mesh to which a well has a connection, open or not. */
  List<Integer> cellsOf(String well) {
    return reader.completions().cellsOf(steps.get(steps.size() - 1).state().well(well));
  }
}
