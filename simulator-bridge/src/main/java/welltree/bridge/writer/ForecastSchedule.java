package welltree.bridge.writer;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import welltree.bridge.deck.Keyword;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.DeckSchedule.TimedKeyword;
import welltree.bridge.wells.DeckWell;
import welltree.bridge.wells.Groups;
import welltree.bridge.wells.ReportStep;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.ScheduledWell;
import welltree.engine.units.Units;

/** Writes the part of the SCHEDULE section that a scenario makes. */
final class ForecastSchedule {
  private final Reservoir reservoir;
  private final Schedule schedule;
  private final List<ScheduledWell> wells;
  private final DeckOutput out;
  private final double planStart;
  private final Deque<TimedKeyword> modelChanges = new ArrayDeque<>();

  /** In whole seconds, which is how simulators keep time. */
  private long now;

  ForecastSchedule(Reservoir reservoir, Scenario scenario, DeckOutput out) {
    this.reservoir = reservoir;
    this.schedule = scenario.schedule();
    this.wells = scenario.wells().stream().map(reservoir::spelledAsInDeck).toList();
    this.out = out;
    this.planStart = reservoir.planStart(schedule);
  }

  void write() throws IOException {
    out.comment("The forecast, written by welltree");
    boolean replacesAll = schedule.start() == Schedule.Start.INITIAL_STATE;
    if (replacesAll || schedule.historyLength() != null) {
      reservoir.schedule().modelChanges().stream()
          .filter(change -> change.seconds() > planStart - ReportStep.SAME_TIME)
          .forEach(modelChanges::add);
      writeChangesDue();
    }
    if (replacesAll) {
      shutWellsLeftOut();
    }
    List<ScheduledWell> undrilled = wells.stream().filter(well -> !isDrilled(well.name())).toList();
    new WellDefinitions(reservoir, group(), out).write(undrilled);

    WellControls controls = new WellControls(wells, this::isDrilled, reservoir.deck(), out);
    NavigableMap<Long, List<ScheduledWell>> openings =
        wells.stream()
            .collect(
                groupingBy(
                    well -> Math.round(requireNonNullElse(well.opens(), 0.0)),
                    TreeMap::new,
                    toList()));
    int step = -1;
    for (Schedule.ReportTime time : schedule.reportTimes()) {
      controls.resumeTests(step);
      if (time.controlStep() != step) {
        step = time.controlStep();
        out.comment("Control step " + (step + 1));
        controls.retarget(step);
      }
      while (!openings.isEmpty() && openings.firstKey() < time.seconds() - ReportStep.SAME_TIME) {
        if (openings.firstKey() > now + ReportStep.SAME_TIME) {
          advanceTo(openings.firstKey());
        }
        List<ScheduledWell> opening = openings.pollFirstEntry().getValue();
        controls.open(opening, step);
        // Flow takes these only from a well that it knows as an injector.
        out.records(
            opening.stream()
                .filter(undrilled::contains)
                .flatMap(well -> reservoir.injectedWater(well).stream())
                .toList());
      }
      advanceTo(Math.round(time.seconds()));
    }
  }

  /** A restart brings its wells, whether the study names them or not. */
  private void shutWellsLeftOut() throws IOException {
    out.list(
        "WELOPEN",
        reservoir.wells().stream()
            .map(DeckWell::name)
            .filter(
                name ->
                    isDrilled(name) && wells.stream().noneMatch(well -> well.name().equals(name)))
            .map(name -> Items.of(name).text("SHUT"))
            .toList());
  }

  /** A group holds wells or groups but never both, and the field is no exception. */
  private String group() {
    boolean fieldHoldsWells =
        reservoir.wells().stream()
            .filter(well -> isDrilled(well.name()))
            .flatMap(well -> reservoir.operationsOf(well, schedule).periods().stream().limit(1))
            .anyMatch(period -> period.state().group().equals(Groups.FIELD));
    return fieldHoldsWells ? Groups.FIELD : Groups.OF_THE_STUDY;
  }

  private boolean isDrilled(String well) {
    return reservoir.isDrilled(well, schedule);
  }

  /** Stops on the way wherever the deck changes its model. */
  private void advanceTo(long seconds) throws IOException {
    while (now < seconds) {
      writeChangesDue();
      long next = Math.min(seconds, nextChange());
      out.record("TSTEP", new Items().quantity((double) (next - now), Units.DAY));
      now = next;
    }
  }

  private void writeChangesDue() throws IOException {
    List<Keyword> due = new ArrayList<>();
    while (nextChange() <= now) {
      due.add(modelChanges.remove().keyword());
    }
    out.copy(due);
  }

  private long nextChange() {
    return modelChanges.isEmpty()
        ? Long.MAX_VALUE
        : Math.round(modelChanges.element().seconds() - planStart);
  }
}
