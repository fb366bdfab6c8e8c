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
    if (schedule.start() == Schedule.Start.END_OF_HISTORY) {
      new WellDefinitions(reservoir, out)
          .write(wells.stream().filter(well -> reservoir.well(well.name()).isEmpty()).toList());
      endWellTests();
    } else {
      modelChanges.addAll(reservoir.schedule().modelChanges());
      writeChangesDue();
      new WellDefinitions(reservoir, out).write(wells);
    }
    WellControls controls = new WellControls(wells, reservoir.units(), out);
    int step = -1;
    for (Schedule.ReportTime time : schedule.reportTimes()) {
      if (time.controlStep() != step) {
        step = time.controlStep();
        out.comment("Control step " + (step + 1));
        controls.write(step);
      }
      advanceTo(Math.round(time.seconds()));
    }
  }

  /** A WTEST of the history would reopen a producer that is to stay shut. */
  private void endWellTests() throws IOException {
    if (reservoir.deck().has("WTEST")) {
      out.list(
          "WTEST",
          wells.stream()
              .filter(well -> well.role() == Role.PRODUCER)
              .map(well -> Items.of(well.name()).number(1).text(""))
              .toList());
    }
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
