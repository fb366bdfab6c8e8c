package welltree.builtin.schedule;

import java.util.Map;
import java.util.Optional;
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
    PlannedSchedule planned = PlannedSchedule.of(reservoir, scenario);
    if (!asScreen) {
      Refusals refusals = new Refusals();
      SupportedSchedule.check(reservoir, planned.steps(), refusals);
      refusals.throwIfAny();
    }
    TimelineBuilder builder = new TimelineBuilder(reservoir.deck(), completions, this::liftTable);
    double start = planned.planStart();
    Optional<WellTimeline> history = Optional.empty();
    for (ReportStep step : planned.steps()) {
      for (ScheduleState.Problem problem : step.state().problems()) {
        // Only a keyword that the user has been told of may be left out.
        UnreadItems items = new UnreadItems(reservoir.schedule(), step.state());
        if (SupportedSchedule.unread(items, problem.keyword(), reservoir).isEmpty()) {
          throw problem.error();
        }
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
    return new Timelines(history, builder.cut());
  }

  private LiftTable liftTable(ScheduleKeyword keyword) {
    return liftTables.computeIfAbsent(
        keyword, table -> new LiftTable(table.records(), reservoir.units()));
  }
}
