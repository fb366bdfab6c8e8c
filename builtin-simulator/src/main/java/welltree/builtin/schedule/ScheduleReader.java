package welltree.builtin.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import welltree.bridge.model.Reservoir;
import welltree.bridge.plan.PlannedSchedule;
import welltree.bridge.wells.ReportStep;
import welltree.bridge.wells.ScheduleKeyword;
import welltree.bridge.wells.ScheduleState;
import welltree.bridge.wells.UnreadItems;
import welltree.builtin.keywords.Refusals;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.Scenario;

/** Works out the timelines of one deck's scenarios. Safe to call from many threads at once. */
public final class ScheduleReader {
  /**
   * What a scenario has the wells do.
   *
   * @param history before the plan, if that does not begin at the initial state
   * @param forecast from the plan's start. It has the history's wells first
   */
  public record Timelines(Optional<WellTimeline> history, WellTimeline forecast) {}

  private final Reservoir reservoir;
  private final Completions completions;
  private final boolean asScreen;

  /** A large table takes longer to read than a small deck to simulate. */
  private final Map<ScheduleKeyword, LiftTable> liftTables = new ConcurrentHashMap<>();

  /** With {@code asScreen}, it leaves out what is not modelled, and does not refuse it. */
  public ScheduleReader(Reservoir reservoir, Completions completions, boolean asScreen) {
    this.asScreen = asScreen;
    this.reservoir = reservoir;
    this.completions = completions;
  }

  /**
   * Follows the schedule that an external simulator would be given.
   *
   * @throws BadInputException naming what is wrong in the schedule, or is not modelled
   */
  public Timelines read(Scenario scenario) {
    return read(scenario, scenario.schedule().horizon());
  }

  /** Likewise for a field that stops so many seconds after the plan's start. */
  public Timelines read(Scenario scenario, double stop) {
    PlannedSchedule whole = PlannedSchedule.of(reservoir, scenario);
    PlannedSchedule planned =
        stop < scenario.schedule().horizon() ? whole.stoppingAfter(stop) : whole;
    if (!asScreen) {
      Refusals refusals = new Refusals();
      SupportedSchedule.check(reservoir, planned.steps(), refusals);
      refusals.throwIfAny();
    }
    TimelineBuilder builder = newBuilder(true);
    double start = planned.planStart();
    Optional<WellTimeline> history = Optional.empty();
    for (ReportStep step : planned.steps()) {
      requireNoProblem(step.state());
      if (step.isSkipped()) {
        continue;
      }
      builder.follow(step.state());
      boolean endsHistory =
          start > 0 && history.isEmpty() && step.end() > start - ReportStep.SAME_TIME;
      if (endsHistory) {
        builder.advanceTo(start);
        history = Optional.of(builder.cut());
      }
      if (step.end() > (endsHistory ? start + ReportStep.SAME_TIME : step.start())) {
        builder.advanceTo(step.end());
      }
    }
    Timelines fixed = new Timelines(history, builder.cut());
    return LiveSteps.areNeededFor(planned.steps()) && followsActions(planned)
        ? live(fixed, planned)
        : fixed;
  }

  Completions completions() {
    return completions;
  }

  /** See {@link TimelineBuilder#TimelineBuilder}. */
  TimelineBuilder newBuilder(boolean standsInForActions) {
    return new TimelineBuilder(reservoir.deck(), completions, this::liftTable, standsInForActions);
  }

  /** Only a keyword that the user has been told of may be left out. */
  void requireNoProblem(ScheduleState state) {
    for (ScheduleState.Problem problem : state.problems()) {
      if (SupportedSchedule.unread(
              new UnreadItems(reservoir.schedule(), state), problem.keyword(), reservoir)
          .isEmpty()) {
        throw problem.error();
      }
    }
  }

  /** A screen leaves them all out if it cannot follow one. */
  private boolean followsActions(PlannedSchedule planned) {
    Refusals refusals = new Refusals();
    if (asScreen) {
      SupportedActions.check(reservoir, planned.steps(), refusals);
    }
    return refusals.isEmpty();
  }

  private Timelines live(Timelines fixed, PlannedSchedule planned) {
    double start = planned.planStart();
    List<ReportStep> history = new ArrayList<>();
    List<ReportStep> forecast = new ArrayList<>();
    boolean inHistory = fixed.history.isPresent();
    for (ReportStep step : planned.steps().stream().filter(step -> !step.isSkipped()).toList()) {
      if (inHistory && step.end() > start - ReportStep.SAME_TIME) {
        inHistory = false;
        history.add(step.endingAt(start));
        if (step.end() > start + ReportStep.SAME_TIME) {
          forecast.add(step.from(start));
        }
      } else {
        (inHistory ? history : forecast).add(step);
      }
    }
    Set<String> quantities = SupportedActions.quantitiesOf(planned.steps());
    return new Timelines(
        fixed.history.map(timeline -> timeline.with(new LiveSteps(this, history, quantities))),
        fixed.forecast.with(new LiveSteps(this, forecast, quantities)));
  }

  private LiftTable liftTable(ScheduleKeyword keyword) {
    return liftTables.computeIfAbsent(
        keyword, table -> new LiftTable(table.records(), reservoir.units()));
  }
}
