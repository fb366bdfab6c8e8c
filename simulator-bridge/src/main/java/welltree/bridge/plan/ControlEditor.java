package welltree.bridge.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Location;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.ReportStep;
import welltree.bridge.wells.WellControl;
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

  /** As the deck's records alone would have it. */
  private WellState deck = WellState.UNDEFINED;

  /** After the plan's records too. */
  private WellState inForce = WellState.UNDEFINED;

  private boolean restatedByDeck;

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

  /** Takes a record of the deck that names the well. */
  void follow(DeckRecord record) {
    deck = deck.after(record);
    inForce = inForce.after(record);
    restatedByDeck |= WellControl.isSetBy(record);
  }

  void endStep() {
    restatedByDeck = false;
  }

  /**
   * The records that bring the well to the plan's values for a control step, if it is not there.
   */
  List<DeckRecord> changes(int controlStep, double secondsIntoThePlan) {
    if (!deck.isDefined()) {
      return List.of();
    }
    if (well.opens() != null && secondsIntoThePlan < well.opens() - ReportStep.SAME_TIME) {
      return keptShut();
    }
    if (toBeOpened) {
      deck = deck.after(DeckRecord.of("WELOPEN", location, well.name(), "OPEN"));
      // Only a whole record is sure to open it.
      inForce = new WellState(null, inForce.status(), inForce.statusSetBy(), inForce.latest());
      toBeOpened = false;
    }
    Target target = well.targets().get(controlStep);
    WellControl base = runByDeck ? deck.control() : WellControl.of(well, target, units, location);
    if (base == null) {
      return List.of();
    }
    boolean applies = base.allows(well.role(), well.mode());
    WellControl wanted = applies ? withPlan(base, target) : base;
    List<DeckRecord> records = new ArrayList<>(recordsFor(wanted));
    inForce = new WellState(wanted, deck.status(), deck.statusSetBy(), inForce.latest());
    if (applies && well.role() == Role.PRODUCER) {
      boolean idle = !(runByDeck && wanted.equals(base)) && Objects.equals(target.rate(), 0.0);
      economicLimits(idle).ifPresent(records::add);
    }
    return records;
  }

  private List<DeckRecord> keptShut() {
    if (inForce.status().equals("SHUT")) {
      return List.of();
    }
    DeckRecord shut = DeckRecord.of("WELOPEN", location, well.name(), "SHUT");
    inForce = inForce.after(shut);
    return List.of(shut);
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
  private List<DeckRecord> recordsFor(WellControl wanted) {
    WellControl present = inForce.control();
    if (present != null && present.isOfKindOf(wanted)) {
      if (present.targets().equals(wanted.targets())) {
        return List.of();
      } else if (wanted.isHistory() || !(restatedByDeck || needsWholeRecord(present, wanted))) {
        return wanted.changesFrom(present, well.name(), units, location);
      }
    }
    DeckRecord whole = wanted.toRecord(well.name(), deck.status());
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
   * find too little oil, and shut the well for good.
   */
  private Optional<DeckRecord> economicLimits(boolean idle) {
    DeckRecord none = DeckRecord.of("WECON", location, well.name());
    DeckRecord wanted = idle ? none : deck.last("WECON").orElse(none).with(1, well.name());
    if (!idle && well.maxWaterCut() != null) {
      wanted = wanted.with(4, well.maxWaterCut()).with(7, "WELL");
    }
    if (wanted.saysSame(inForce.last("WECON").orElse(none).with(1, well.name()))) {
      return Optional.empty();
    }
    inForce = inForce.after(wanted);
    return Optional.of(wanted);
  }
}
