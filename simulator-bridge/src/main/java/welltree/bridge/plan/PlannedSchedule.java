package welltree.bridge.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.ReportStep;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.ScheduledWell;

/**
 * The part of a deck's schedule that a scenario runs. Where the deck's operations are kept, that is
 * all of it until the horizon, with the plan's changes. Otherwise it is the history alone.
 *
 * <p>In every simulator, a new target reopens a well that had stalled at its pressure limit, but
 * not one that an economic limit or the deck has shut.
 *
 * @param steps in order and without a gap. They are the deck's, split only where the plan changes
 *     something, so the scenario's report times need not be among their ends
 * @param planStart in seconds from the deck's START or its restart, as are the times of the steps
 */
public record PlannedSchedule(List<ReportStep> steps, double planStart) {
  public PlannedSchedule {
    steps = List.copyOf(steps);
  }

  /** Takes a scenario that has passed {@link Reservoir#check}. */
  public static PlannedSchedule of(Reservoir reservoir, Scenario scenario) {
    Schedule schedule = scenario.schedule();
    double planStart = reservoir.planStart(schedule);
    List<ReportStep> own = reservoir.schedule().reportSteps();
    if (!schedule.keepsDeck()) {
      return new PlannedSchedule(
          schedule.start() == Schedule.Start.INITIAL_STATE ? List.of() : until(planStart, own),
          planStart);
    }
    double[] reports =
        schedule.reportTimes().stream().mapToDouble(time -> planStart + time.seconds()).toArray();
    double[] controlSteps =
        IntStream.range(0, schedule.controlSteps())
            .mapToDouble(step -> planStart + schedule.controlStepStart(step))
            .toArray();
    ScheduleEditor editor = new ScheduleEditor(reservoir, scenario);
    List<ReportStep> steps = new ArrayList<>();
    for (ReportStep step :
        until(planStart + schedule.horizon(), withOpenings(own, reservoir, scenario))) {
      // A report date changes a simulator's time steps, so none is added without need.
      boolean afterTheDeck = step.start() >= reservoir.schedule().duration();
      for (ReportStep part : split(step, afterTheDeck ? reports : controlSteps)) {
        ReportStep edited = editor.edit(part);
        if (part.start() > step.start() && edited.keywords().isEmpty() && !afterTheDeck) {
          steps.add(steps.remove(steps.size() - 1).endingAt(part.end()));
        } else {
          steps.add(edited);
        }
      }
    }
    return new PlannedSchedule(steps, planStart);
  }

  /** With a step from the opening of each well that a rig drills, by when the deck has it ready. */
  private static List<ReportStep> withOpenings(
      List<ReportStep> own, Reservoir reservoir, Scenario scenario) {
    List<ReportStep> steps = own;
    for (ScheduledWell well : scenario.wells()) {
      Double opens = well.opens();
      if (opens != null) {
        double[] time = {reservoir.planStart(scenario.schedule()) + opens};
        List<ReportStep> parts =
            steps.stream().flatMap(step -> split(step, time).stream()).toList();
        steps =
            reservoir
                .well(well.name())
                .map(known -> EarlyOpening.of(known, time[0], parts))
                .orElse(parts);
      }
    }
    return steps;
  }

  private static List<ReportStep> until(double end, List<ReportStep> steps) {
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

  /** The first part has the step's keywords. */
  private static List<ReportStep> split(ReportStep step, double[] times) {
    List<ReportStep> parts = new ArrayList<>();
    ReportStep rest = step;
    for (double time : times) {
      if (time > rest.start() + ReportStep.SAME_TIME && time < rest.end() - ReportStep.SAME_TIME) {
        parts.add(rest.endingAt(time));
        rest = new ReportStep(time, step.end(), step.dated(), List.of());
      }
    }
    parts.add(rest);
    return parts;
  }
}
