package welltree.bridge.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.bridge.deck.Location;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.ReportStep;
import welltree.bridge.wells.ScheduleKeyword;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.ScheduledWell;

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
    Location location = new Location(reservoir.deck().file(), 1);
    return new PlannedSchedule(
        scenario.schedule().keepsDeck()
            ? new RetargetGuards(reservoir.schedule(), edited(reservoir, scenario, location))
                .steps()
            : new StudySchedule(reservoir, scenario, location).steps(),
        reservoir.planStart(scenario.schedule()));
  }

  public Stream<ScheduleKeyword> keywords() {
    return steps.stream().flatMap(step -> step.keywords().stream());
  }

  private static List<ReportStep> edited(
      Reservoir reservoir, Scenario scenario, Location location) {
    Schedule schedule = scenario.schedule();
    double planStart = reservoir.planStart(schedule);
    List<ReportStep> own = reservoir.schedule().reportSteps();
    double[] reports =
        schedule.reportTimes().stream().mapToDouble(time -> planStart + time.seconds()).toArray();
    double[] controlSteps =
        IntStream.range(0, schedule.controlSteps())
            .mapToDouble(step -> planStart + schedule.controlStepStart(step))
            .toArray();
    ScheduleEditor editor = new ScheduleEditor(reservoir, scenario, location);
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
    return steps;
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
