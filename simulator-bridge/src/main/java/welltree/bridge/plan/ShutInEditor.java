package welltree.bridge.plan;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Location;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.ReportStep;
import welltree.bridge.wells.StateBuilder;
import welltree.bridge.wells.WellState;
import welltree.engine.simulation.Schedule;

/**
 * Shuts a well in the control steps in which it makes room for others. In any other step it is run
 * as the schedule has it, or opened if that has it shut throughout. A well is never opened before
 * it has been drilled.
 */
final class ShutInEditor implements Amendment {
  private final String well;
  private final List<Integer> shutIn;
  private final Location location;

  /** The control steps in which the schedule has it open at some time. */
  private final NavigableSet<Integer> openAnyway = new TreeSet<>();

  private final boolean drilled;

  ShutInEditor(
      Reservoir reservoir,
      Schedule schedule,
      String well,
      List<Integer> shutIn,
      List<ReportStep> steps,
      Location location) {
    this.well = well;
    this.shutIn = shutIn;
    this.location = location;
    double planStart = reservoir.planStart(schedule);
    for (ReportStep step : steps) {
      WellState state = step.state().wells().get(well);
      if (state != null && state.isOpen() && step.end() > planStart + ReportStep.SAME_TIME) {
        IntStream.rangeClosed(
                schedule.controlStepAt(
                    Math.max(0, step.start() - planStart) + ReportStep.SAME_TIME),
                schedule.controlStepAt(step.end() - planStart - ReportStep.SAME_TIME))
            .forEach(openAnyway::add);
      }
    }
    drilled = openAnyway.isEmpty() || reservoir.isDrilled(well, schedule);
  }

  @Override
  public List<DeckRecord> records(Now now, StateBuilder inForce) {
    WellState own = now.unamended().wells().get(well);
    if (own == null || own.control() == null) {
      return List.of();
    }
    int step = now.controlStep();
    boolean opens = !openAnyway.contains(step) && (drilled || openAnyway.first() < step);
    String status = shutIn.contains(step) ? "SHUT" : opens ? "OPEN" : own.status();
    return status.equals(inForce.well(well).orElseThrow().status())
        ? List.of()
        : List.of(DeckRecord.of("WELOPEN", location, well, status));
  }
}
