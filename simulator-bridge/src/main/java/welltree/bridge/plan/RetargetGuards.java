package welltree.bridge.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Location;
import welltree.bridge.wells.DeckSchedule;
import welltree.bridge.wells.KeywordHandlers;
import welltree.bridge.wells.ReportStep;
import welltree.bridge.wells.ScheduleKeyword;
import welltree.bridge.wells.ShutInAction;
import welltree.bridge.wells.StateBuilder;
import welltree.bridge.wells.WellEvent;
import welltree.bridge.wells.WellState;
import welltree.bridge.wells.WellTest;

/**
 * Adds to an edited schedule what makes every simulator treat a plan's WELTARG alike: it reopens a
 * well that has stalled, but not one that an economic limit or the deck has shut. Flow 2022.10
 * takes WELTARG to reopen any well, and 2025.10 and the built-in simulator to reopen none.
 */
final class RetargetGuards {
  private final DeckSchedule deck;

  /** That of the plan's records, which tells them from the deck's. */
  private final Location location;

  /** By well, the conditions of the action that keeps it shut. */
  private final Map<String, Map<String, Double>> actions = new LinkedHashMap<>();

  /** Whether an action, a group or a limit that came with a restart may shut any well. */
  private final boolean othersShutWells;

  RetargetGuards(DeckSchedule deck, Location location) {
    this.deck = deck;
    this.location = location;
    othersShutWells =
        deck.restart().isPresent()
            || deck.operations().stream()
                .map(operation -> operation.keyword().name())
                .distinct()
                .anyMatch(name -> name.matches(".*ACT.*|GECON.*|GCON(PROD|PRI|SALE)"));
  }

  List<ReportStep> addTo(List<ReportStep> steps) {
    List<String> wells = steps.stream().flatMap(this::retargeted).distinct().toList();
    List<ReportStep> guarded = new ArrayList<>();
    StateBuilder states = null;
    for (ReportStep step : steps) {
      List<ScheduleKeyword> guards = step.isSkipped() ? List.of() : guards(step, wells);
      if (states == null && !guards.isEmpty()) {
        states = deck.after(guarded);
      }
      guarded.add(
          states == null
              ? step
              : states.step(
                  step.start(),
                  step.end(),
                  step.dated(),
                  Stream.concat(step.keywords().stream(), guards.stream()).toList()));
    }
    return guarded;
  }

  /** The wells to which the plan gives a new target. */
  private Stream<String> retargeted(ReportStep step) {
    return step.state().events().stream()
        .filter(
            event ->
                event.cause().keyword().equals("WELTARG")
                    && event.cause().location().equals(location))
        .map(WellEvent::well)
        .distinct();
  }

  private List<ScheduleKeyword> guards(ReportStep step, List<String> wells) {
    List<ScheduleKeyword> guards =
        new ArrayList<>(
            ScheduleKeyword.gathering(
                retargeted(step)
                    .flatMap(well -> reopening(well, step.state().well(well)).stream())
                    .toList()));
    for (String well : wells) {
      WellState state = step.state().wells().get(well);
      if (state != null && !state.limitsThatShut().equals(actions.getOrDefault(well, Map.of()))) {
        actions.put(well, state.limitsThatShut());
        guards.add(
            new ShutInAction(well, state.limitsThatShut(), false)
                .toKeyword(List.copyOf(actions.keySet()).indexOf(well) + 1, location));
      }
    }
    return guards;
  }

  /**
   * What reopens a well if it has stalled. WELOPEN is surest, but would also reopen one that was
   * shut for another reason. Where there may be one, the well gets a test, unless it has one
   * already.
   */
  private Optional<DeckRecord> reopening(String well, WellState state) {
    WellTest test = state.get(KeywordHandlers.WTEST);
    if (!othersShutWells
        && Stream.of("WECON", "WECONINJ", "CECON", "WTEST")
            .allMatch(keyword -> state.last(keyword).isEmpty())) {
      return Optional.of(DeckRecord.of("WELOPEN", location, well, "OPEN"))
          .filter(unused -> state.status().equals("OPEN"));
    } else if (test.reasons().isEmpty()) {
      return Optional.of(DeckRecord.of("WTEST", location, well, 1, "P", 1));
    }
    return state
        .last("WTEST")
        .filter(unused -> !test.physical())
        .map(own -> own.with(1, well).with(3, test.reasons() + "P"));
  }
}
