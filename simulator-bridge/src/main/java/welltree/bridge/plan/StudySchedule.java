package welltree.bridge.plan;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Location;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.DeckSchedule;
import welltree.bridge.wells.DeckWell;
import welltree.bridge.wells.GroupTree;
import welltree.bridge.wells.ReportStep;
import welltree.bridge.wells.ScheduleKeyword;
import welltree.bridge.wells.ScheduleState;
import welltree.bridge.wells.StateBuilder;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.ScheduledWell;

/**
 * Generates the schedule of {@code operations: study}: the deck's history, if there is one, and
 * then keywords for the scenario's wells alone. The deck's changes to its model keep their times.
 *
 * <p>Releases of Flow differ on stalled wells, so these rules make all simulators agree:
 *
 * <ul>
 *   <li>A producer's later targets are a WELTARG and a WELOPEN, which reopens it if it has stalled.
 *   <li>A producer has a daily WTEST for physical reasons. Flow 2025.10 can fail that test for a
 *       well with a rate, so it rests for one report step after each new target.
 *   <li>A producer with a limit on its water cut has an ACTIONX that shuts its connections, since
 *       its next target would reopen it. The limit is lifted while the rate is zero and for one
 *       more report step, when the water is that of crossflow.
 *   <li>An injector's later targets are a whole WCONINJE, without which Flow leaves it shut once it
 *       has stalled.
 * </ul>
 */
final class StudySchedule {
  private final Reservoir reservoir;
  private final Schedule schedule;
  private final List<ScheduledWell> wells;
  private final List<ScheduledWell> undrilled;
  private final double planStart;
  private final Location location;
  private final Deque<DeckSchedule.TimedKeyword> modelChanges = new ArrayDeque<>();
  private final List<ReportStep> steps = new ArrayList<>();

  /** Those of the step that begins now. */
  private final List<ScheduleKeyword> keywords = new ArrayList<>();

  private final StateBuilder states;

  /** From the plan's start, in whole seconds, which is how simulators keep time. */
  private long now;

  StudySchedule(Reservoir reservoir, Scenario scenario, Location location) {
    this.reservoir = reservoir;
    this.schedule = scenario.schedule();
    this.wells = scenario.wells().stream().map(reservoir::spelledAsInDeck).toList();
    this.undrilled = wells.stream().filter(well -> !isDrilled(well.name())).toList();
    this.planStart = reservoir.planStart(schedule);
    this.location = location;
    takeOver();
    this.states = reservoir.schedule().after(steps);
  }

  List<ReportStep> steps() {
    define();
    StudyTargets targets =
        new StudyTargets(wells, undrilled, reservoir.units(), location, keywords);
    NavigableMap<Long, List<ScheduledWell>> openings = new TreeMap<>();
    for (ScheduledWell well : wells) {
      long opens = Math.round(requireNonNullElse(well.opens(), 0.0));
      openings.computeIfAbsent(opens, first -> new ArrayList<>()).add(well);
    }
    int step = -1;
    for (Schedule.ReportTime time : schedule.reportTimes()) {
      targets.resumeTests(step);
      if (time.controlStep() != step) {
        step = time.controlStep();
        targets.retarget(step);
      }
      while (!openings.isEmpty() && openings.firstKey() < time.seconds() - ReportStep.SAME_TIME) {
        if (openings.firstKey() > now + ReportStep.SAME_TIME) {
          advanceTo(openings.firstKey());
        }
        List<ScheduledWell> opening = openings.pollFirstEntry().getValue();
        targets.open(opening, step);
        // Flow takes these only from a well that it knows as an injector.
        add(
            opening.stream()
                .filter(undrilled::contains)
                .flatMap(well -> reservoir.injectedWater(well).stream()));
      }
      advanceTo(Math.round(time.seconds()));
    }
    return steps;
  }

  /** Keeps what stays of the deck's schedule. */
  private void takeOver() {
    List<ReportStep> own = reservoir.schedule().reportSteps();
    if (schedule.start() == Schedule.Start.END_OF_HISTORY && schedule.historyLength() == null) {
      steps.addAll(own.subList(0, own.size() - 1));
      keywords.addAll(own.get(own.size() - 1).keywords());
      return;
    }
    reservoir.schedule().modelChanges().stream()
        .filter(change -> change.seconds() > planStart - ReportStep.SAME_TIME)
        .forEach(modelChanges::add);
    addChangesDue();
    if (schedule.start() == Schedule.Start.END_OF_HISTORY) {
      steps.addAll(PlannedSchedule.until(planStart, own));
    } else {
      // A restart brings its wells, whether the study names them or not.
      add(
          reservoir.wells().stream()
              .map(DeckWell::name)
              .filter(
                  name ->
                      isDrilled(name) && wells.stream().noneMatch(well -> well.name().equals(name)))
              .map(name -> DeckRecord.of("WELOPEN", location, name, "SHUT")));
    }
  }

  private void define() {
    List<WellDefinition> definitions =
        undrilled.stream().map(well -> new WellDefinition(reservoir, well, location)).toList();
    String group = group();
    add(definitions.stream().map(well -> well.specification(group)));
    add(definitions.stream().flatMap(well -> well.connections().stream()));
    definitions.forEach(well -> keywords.addAll(well.segments()));
  }

  /** A group holds wells or groups but never both, and the field is no exception. */
  private String group() {
    ScheduleState left = reservoir.schedule().stateBefore(reservoir.deckRunsUntil(schedule));
    boolean fieldHoldsWells =
        left.wells().values().stream().anyMatch(well -> well.group().equals(GroupTree.FIELD));
    return fieldHoldsWells ? GroupTree.FIELD : WellDefinition.GROUP;
  }

  private boolean isDrilled(String well) {
    return reservoir.isDrilled(well, schedule);
  }

  /** Stops on the way wherever the deck changes its model. */
  private void advanceTo(long seconds) {
    while (now < seconds) {
      addChangesDue();
      long next = nextChange() < seconds - ReportStep.SAME_TIME ? nextChange() : seconds;
      steps.add(states.step(planStart + now, planStart + next, false, keywords));
      keywords.clear();
      now = next;
    }
  }

  private void addChangesDue() {
    while (nextChange() <= now + ReportStep.SAME_TIME) {
      keywords.add(modelChanges.remove().keyword());
    }
  }

  private long nextChange() {
    return modelChanges.isEmpty()
        ? Long.MAX_VALUE
        : Math.round(modelChanges.element().seconds() - planStart);
  }

  private void add(Stream<DeckRecord> records) {
    keywords.addAll(ScheduleKeyword.gathering(records.toList()));
  }
}
