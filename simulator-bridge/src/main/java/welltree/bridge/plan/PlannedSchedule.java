package welltree.bridge.plan;

import java.util.ArrayList;
import java.util.List;
import welltree.bridge.deck.Location;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.ReportStep;
import welltree.bridge.wells.ScheduleKeyword;
import welltree.bridge.wells.ScheduleState;
import welltree.engine.simulation.Scenario;

/**
 * The schedule that every simulator is given for a scenario: the deck's with the plan's changes, or
 * one that is generated from the study.
 *
 * @param steps in order and without a gap. The scenario's report times need not be among their ends
 * @param planStart in seconds from the deck's START or its restart, as are the times of the steps
 */
public record PlannedSchedule(List<ReportStep> steps, double planStart) {
  public PlannedSchedule {
    steps = List.copyOf(steps);
  }

  /** Takes a scenario that has passed {@link Reservoir#check}. */
  public static PlannedSchedule of(Reservoir reservoir, Scenario scenario) {
    Location location = locationIn(reservoir);
    List<ReportStep> steps =
        scenario.schedule().keepsDeck()
            ? new ScheduleEditor(reservoir, scenario, location).steps()
            : new StudySchedule(reservoir, scenario, location).steps();
    return new PlannedSchedule(
        new Amendments(reservoir, scenario, location).addTo(steps),
        reservoir.planStart(scenario.schedule()));
  }

  /** Whether a plan has written all of a keyword, and taken no record of it from the deck. */
  public static boolean isOwn(ScheduleKeyword keyword, Reservoir reservoir) {
    Location location = locationIn(reservoir);
    return keyword.original().isEmpty()
        && keyword.records().stream().allMatch(record -> record.location().equals(location));
  }

  private static Location locationIn(Reservoir reservoir) {
    return new Location(reservoir.deck().file(), 1);
  }

  /** The state at the horizon, which has every well that is simulated. */
  public ScheduleState last() {
    return steps.get(steps.size() - 1).state();
  }

  /** This schedule for a field that stops so many seconds after the plan's start. */
  public PlannedSchedule stoppingAfter(double seconds) {
    return new PlannedSchedule(until(planStart + seconds, steps), planStart);
  }

  /** The steps up to a time, at which the last of them ends. */
  static List<ReportStep> until(double end, List<ReportStep> steps) {
    List<ReportStep> kept = new ArrayList<>();
    for (ReportStep step : steps) {
      boolean last = step.end() > end - ReportStep.SAME_TIME;
      kept.add(last ? step.endingAt(end) : step);
      if (last) {
        break;
      }
    }
    return kept;
  }
}
