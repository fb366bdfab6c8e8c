package welltree.bridge.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Location;
import welltree.bridge.wells.DeckSchedule;
import welltree.bridge.wells.ReportStep;
import welltree.bridge.wells.ScheduleKeyword;
import welltree.bridge.wells.ShutInAction;
import welltree.bridge.wells.WellMatcher;
import welltree.bridge.wells.WellState;

/**
 * Adds to an edited schedule what makes every version of Flow treat a plan's WELTARG alike. Flow
 * 2022.10 takes it to reopen any well, even one that WECON has shut, and 2025.10 to reopen none,
 * not even one that has stalled.
 */
final class RetargetGuards {

  private final WellMatcher names = new WellMatcher();
  private final Map<String, WellState> states = new LinkedHashMap<>();

  /** By well, the conditions of the action that keeps it shut. */
  private final Map<String, Map<String, Double>> actions = new LinkedHashMap<>();

  /** Whether an action, a group or a limit that came with a restart may shut any well. */
  private final boolean othersShutWells;

  private final List<ReportStep> steps = new ArrayList<>();

  RetargetGuards(DeckSchedule deck, List<ReportStep> planned) {
    othersShutWells =
        deck.restart().isPresent()
            || deck.operations().stream()
                .anyMatch(
                    operation ->
                        operation.keyword().name().matches(".*ACT.*|GECON.*|GCON(PROD|PRI|SALE)"));
    planned.stream()
        .flatMap(RetargetGuards::newTargets)
        .forEach(record -> states.put(record.text(1), WellState.UNDEFINED));
    deck.restart().ifPresent(restart -> restart.wells().forEach(this::follow));
    planned.forEach(step -> steps.add(step.isSkipped() || states.isEmpty() ? step : guarded(step)));
  }

  List<ReportStep> steps() {
    return steps;
  }

  private static Stream<DeckRecord> newTargets(ReportStep step) {
    return step.keywords().stream()
        .filter(keyword -> keyword.name().equals("WELTARG") && keyword.original().isEmpty())
        .flatMap(keyword -> keyword.records().stream());
  }

  private ReportStep guarded(ReportStep step) {
    step.keywords().stream()
        .filter(keyword -> keyword.action().isEmpty())
        .flatMap(keyword -> keyword.wellRecords().stream())
        .forEach(this::follow);
    List<ScheduleKeyword> keywords = new ArrayList<>(step.keywords());
    Map<String, DeckRecord> reopenings = new LinkedHashMap<>();
    newTargets(step)
        .forEach(
            target ->
                reopening(target).ifPresent(record -> reopenings.put(target.text(1), record)));
    keywords.addAll(ScheduleKeyword.gathering(List.copyOf(reopenings.values())));
    states.forEach(
        (well, state) -> {
          Map<String, Double> limits = state.limitsThatShut();
          if (!limits.equals(actions.getOrDefault(well, Map.of()))) {
            actions.put(well, limits);
            int number = List.copyOf(actions.keySet()).indexOf(well) + 1;
            Location location = state.last("WECON").orElseThrow().location();
            keywords.add(new ShutInAction(well, limits, false).toKeyword(number, location));
          }
        });
    return step.with(keywords);
  }

  private void follow(DeckRecord record) {
    names.accept(record);
    names
        .namedBy(record)
        .forEach(well -> states.computeIfPresent(well, (name, state) -> state.after(record)));
  }

  /**
   * What reopens a well if it has stalled. WELOPEN is surest, but would also reopen one that was
   * shut for another reason. Where there may be one, the well gets a test, unless it has one
   * already.
   */
  private Optional<DeckRecord> reopening(DeckRecord target) {
    String well = target.text(1);
    WellState state = requireNonNull(states.get(well));
    if (!othersShutWells
        && Stream.of("WECON", "WECONINJ", "CECON", "WTEST")
            .allMatch(keyword -> state.last(keyword).isEmpty())) {
      return Optional.of(DeckRecord.of("WELOPEN", target.location(), well, "OPEN"))
          .filter(unused -> state.status().equals("OPEN"));
    } else if (state.testedFor().isEmpty()) {
      return Optional.of(DeckRecord.of("WTEST", target.location(), well, 1, "P", 1));
    }
    return state
        .last("WTEST")
        .filter(unused -> !state.testedFor().contains("P"))
        .map(test -> test.with(1, well).with(3, state.testedFor() + "P"));
  }
}
