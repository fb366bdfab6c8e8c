package welltree.bridge.writer;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import welltree.bridge.deck.Keyword;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.DeckSchedule.TimedKeyword;
import welltree.bridge.wells.DeckWell;
import welltree.engine.field.Role;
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
  private final Deque<TimedKeyword> modelChanges = new ArrayDeque<>();

  /** In whole seconds, which is how simulators keep time. */
  private long now;

  ForecastSchedule(Reservoir reservoir, Scenario scenario, DeckOutput out) {
    this.reservoir = reservoir;
    this.schedule = scenario.schedule();
    this.wells = scenario.wells().stream().map(well -> spelledAsInDeck(well, reservoir)).toList();
    this.out = out;
  }

  void write() throws IOException {
    out.comment("The forecast, written by welltree");
    if (schedule.start() == Schedule.Start.INITIAL_STATE) {
      modelChanges.addAll(reservoir.schedule().modelChanges());
      writeChangesDue();
      shutWellsLeftOut();
    }
    List<ScheduledWell> undrilled = wells.stream().filter(well -> !isDrilled(well.name())).toList();
    WellDefinitions definitions = new WellDefinitions(reservoir, out);
    definitions.write(undrilled);
    endWellTests();
    WellControls controls = new WellControls(wells, reservoir.units(), out);
    int step = -1;
    for (Schedule.ReportTime time : schedule.reportTimes()) {
      if (time.controlStep() != step) {
        step = time.controlStep();
        out.comment("Control step " + (step + 1));
        controls.write(step);
        if (step == 0) {
          // Flow takes these only from a well that it knows as an injector.
          definitions.writeInjectedWater(undrilled);
        }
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

  /** A WTEST of the history would reopen a producer that is to stay shut. */
  private void endWellTests() throws IOException {
    if (reservoir.deck().has("WTEST") || reservoir.schedule().restart().isPresent()) {
      out.list(
          "WTEST",
          wells.stream()
              .filter(well -> well.role() == Role.PRODUCER && isDrilled(well.name()))
              .map(well -> Items.of(well.name()).number(1).text(""))
              .toList());
    }
  }

  private boolean isDrilled(String well) {
    return reservoir.isDrilled(well, schedule.start());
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
    return modelChanges.isEmpty() ? Long.MAX_VALUE : Math.round(modelChanges.element().seconds());
  }

  private static ScheduledWell spelledAsInDeck(ScheduledWell well, Reservoir reservoir) {
    String name = reservoir.well(well.name()).map(DeckWell::name).orElse(well.name());
    return new ScheduledWell(
        name, well.role(), well.column(), well.bore(), well.targets(), well.maxWaterCut());
  }
}
