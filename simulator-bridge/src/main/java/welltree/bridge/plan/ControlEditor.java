package welltree.bridge.plan;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Location;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.ReportStep;
import welltree.bridge.wells.ScheduleKeyword;
import welltree.bridge.wells.ScheduleState;
import welltree.bridge.wells.StateBuilder;
import welltree.bridge.wells.WellControl;
import welltree.bridge.wells.WellEvent;
import welltree.bridge.wells.WellOperations;
import welltree.bridge.wells.WellState;
import welltree.bridge.wells.WellTarget;
import welltree.engine.field.Role;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.ScheduledWell;
import welltree.engine.simulation.ScheduledWell.Target;
import welltree.engine.units.UnitSystem;

/**
 * Keeps one well on a plan's targets and limits while the deck goes on running it. The deck still
 * decides when the well is open. A well that the deck never runs in the plan's role is run by the
 * plan alone, and opens at the plan's start unless the deck opens it. A well that a rig drills is
 * shut until the rig has finished, and opens then, whatever the deck says.
 */
final class ControlEditor {
  private static final double ROUNDING = 1e-9;

  private final ScheduledWell well;
  private final UnitSystem units;
  private final Location location;
  private final boolean runByDeck;
  private boolean toBeOpened;
  private boolean awaitsRig;

  /** Whether the plan has had the producer idle, and it has yet to give back what crossflowed. */
  private boolean cleansUp;

  /** Those that the well was last brought to; null if only a whole record will do. */
  private @Nullable Map<WellTarget, String> targets = Map.of();

  ControlEditor(Reservoir reservoir, Schedule schedule, ScheduledWell well, Location location) {
    this.well = well;
    this.units = reservoir.units();
    this.location = location;
    Optional<WellOperations> operations =
        reservoir.well(well.name()).map(known -> reservoir.operationsOf(known, schedule));
    this.runByDeck = reservoir.isRunByDeck(well.name(), well.role(), well.mode(), schedule);
    this.toBeOpened =
        well.opens() != null || (!runByDeck && operations.filter(WellOperations::flows).isEmpty());
  }

  /** Opens the well in the deck's place, if the plan does that and the time has come. */
  void openIfDue(double secondsIntoThePlan, StateBuilder deck) {
    awaitsRig = well.opens() != null && secondsIntoThePlan < well.opens() - ReportStep.SAME_TIME;
    if (toBeOpened && !awaitsRig && deck.well(well.name()).isPresent()) {
      ScheduleKeyword.gathering(List.of(DeckRecord.of("WELOPEN", location, well.name(), "OPEN")))
          .forEach(deck::accept);
      toBeOpened = false;
      targets = null;
    }
  }

  /**
   * The records that bring the well to the plan's values for a control step, if it is not there.
   *
   * @param inFirstReport whether the first of that control step's report steps is still going on
   * @param deck as the deck's records alone would have it
   * @param inForce after the plan's earlier records too
   */
  List<DeckRecord> changes(
      int controlStep, boolean inFirstReport, ScheduleState deck, StateBuilder inForce) {
    WellState present = inForce.well(well.name()).orElse(null);
    if (present == null || (awaitsRig && present.status().equals("SHUT"))) {
      return List.of();
    } else if (awaitsRig) {
      return List.of(DeckRecord.of("WELOPEN", location, well.name(), "SHUT"));
    }
    WellState own = deck.well(well.name());
    Target target = well.targets().get(controlStep);
    WellControl base = runByDeck ? own.control() : WellControl.of(well, target, units, location);
    if (base == null) {
      return List.of();
    }
    boolean applies = base.allows(well.role(), well.mode());
    WellControl wanted = applies ? withPlan(base, target) : base;
    List<WellEvent> events = deck.eventsOf(well.name());
    List<DeckRecord> records = new ArrayList<>();
    if (!events.isEmpty() || !wanted.targets().equals(targets)) {
      boolean restated = events.stream().anyMatch(WellEvent::restatesControl);
      records.addAll(
          recordsFor(wanted, targets == null ? null : present.control(), own.status(), restated));
      targets = wanted.targets();
    }
    if (applies && well.role() == Role.PRODUCER) {
      boolean idle = !(runByDeck && wanted.equals(base)) && Objects.equals(target.rate(), 0.0);
      cleansUp = idle || (cleansUp && inFirstReport);
      economicLimits(cleansUp, own, present).ifPresent(records::add);
    }
    return records;
  }

  private WellControl withPlan(WellControl base, Target target) {
    WellControl wanted = base;
    for (Map.Entry<WellTarget, Double> value : WellTarget.valuesOf(well, target).entrySet()) {
      WellTarget which = value.getKey();
      boolean isRate = which != WellTarget.BHP;
      boolean asInDeck =
          !(isRate && base.isObservedVoidage())
              && base.value(which, units).stream()
                  .anyMatch(own -> Math.abs(own - value.getValue()) <= ROUNDING * own);
      if (!asInDeck) {
        wanted =
            (isRate ? wanted.asForecast() : wanted)
                .with(which, which.written(value.getValue(), units));
      }
    }
    return wanted;
  }

  /**
   * A whole record also opens the well, although a limit or an action may have shut it. So one is
   * written only where the deck has just written its own, or where WELTARG would not do.
   */
  private List<DeckRecord> recordsFor(
      WellControl wanted, @Nullable WellControl present, String status, boolean restated) {
    if (present != null && present.isOfKindOf(wanted)) {
      List<DeckRecord> changes = wanted.changesFrom(present, well.name(), units, location);
      boolean sameLift =
          EnumSet.range(WellTarget.THP, WellTarget.LIFT).stream()
              .allMatch(
                  target ->
                      Objects.equals(present.targets().get(target), wanted.targets().get(target)));
      if ((changes.isEmpty() && sameLift)
          || wanted.isHistory()
          || !(restated
              || needsWholeRecord(present, wanted)
              || wanted.needsWholeRecordAfter(present, units))) {
        return changes;
      }
    }
    DeckRecord whole = wanted.toRecord(well.name(), status);
    return wanted.isHistory()
        ? List.of(
            whole,
            DeckRecord.of(
                "WELTARG",
                location,
                well.name(),
                WellTarget.BHP,
                wanted.written(WellTarget.BHP, units)))
        : List.of(whole);
  }

  /**
   * Flow's WELTARG gives an injector no kind of limit that it lacks, nor wakes one that is idle.
   */
  private boolean needsWholeRecord(WellControl present, WellControl wanted) {
    return wanted.role() == Role.INJECTOR
        && (!present.targets().keySet().containsAll(wanted.targets().keySet())
            || present.value(WellTarget.of(well.mode()), units).orElse(1) == 0);
  }

  /**
   * No limit holds while the plan idles the well: Flow would take a water cut from crossflow, or
   * find too little oil, and shut the well for good. Nor does one hold in the first report step
   * after that. The well gives back the water that has crossflowed then, and whether a simulator
   * saw that as a water cut beyond the limit would depend on its time steps.
   */
  private Optional<DeckRecord> economicLimits(boolean idle, WellState deck, WellState inForce) {
    DeckRecord none = DeckRecord.of("WECON", location, well.name());
    DeckRecord wanted = idle ? none : deck.last("WECON").orElse(none).with(1, well.name());
    if (!idle && well.maxWaterCut() != null) {
      wanted = wanted.with(4, well.maxWaterCut()).with(7, "WELL");
    }
    return wanted.saysSame(inForce.last("WECON").orElse(none).with(1, well.name()))
        ? Optional.empty()
        : Optional.of(wanted);
  }
}
