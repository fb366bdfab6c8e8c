package welltree.bridge.model;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Keyword;
import welltree.bridge.wells.DeckSchedule;
import welltree.bridge.wells.DeckWell;
import welltree.bridge.wells.EconomicLimits;
import welltree.bridge.wells.KeywordHandlers;
import welltree.bridge.wells.ReportStep;
import welltree.bridge.wells.ScheduleKeyword;
import welltree.bridge.wells.WellControl;
import welltree.bridge.wells.WellPeriod;
import welltree.bridge.wells.WellState;
import welltree.bridge.wells.WellTarget;
import welltree.engine.field.ControlMode;
import welltree.engine.field.Role;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.ScheduledWell;

/** What a deck loses where a study's schedule replaces its own. */
public final class Replacements {
  private static final String REMEDY = " 'schedule.operations: deck' keeps it.";

  private final Reservoir reservoir;
  private final Schedule schedule;
  private final double planStart;

  public Replacements(Reservoir reservoir, Schedule schedule) {
    this.reservoir = reservoir;
    this.schedule = schedule;
    this.planStart = reservoir.planStart(schedule);
  }

  /** Whether any part of the deck's schedule is replaced. */
  boolean any() {
    return reservoir.deckRunsUntil(schedule) < planStart;
  }

  /** The first of each keyword that has no effect any more, in the deck's order. */
  public List<Keyword> keywords() {
    if (!any()) {
      return List.of();
    }
    Set<ScheduleKeyword> operations = new HashSet<>(operations());
    Set<DeckRecord> workovers =
        reservoir.wells().stream()
            .flatMap(well -> periods(well).stream())
            .flatMap(period -> period.workovers().stream())
            .collect(Collectors.toSet());
    Map<String, Keyword> first = new LinkedHashMap<>();
    reservoir.schedule().reportSteps().stream()
        .filter(step -> step.start() > planStart - ReportStep.SAME_TIME)
        .flatMap(step -> step.keywords().stream())
        .filter(
            keyword ->
                keyword.name().matches("WCON.*|WELTARG|WELOPEN|WECON")
                    || operations.contains(keyword)
                    || keyword.wellRecords().stream().anyMatch(workovers::contains))
        .forEach(keyword -> first.putIfAbsent(keyword.name(), keyword.original().orElseThrow()));
    return List.copyOf(first.values());
  }

  List<ScheduleKeyword> operations() {
    return reservoir.schedule().operations().stream()
        .filter(operation -> operation.seconds() > planStart - ReportStep.SAME_TIME)
        .map(DeckSchedule.TimedKeyword::keyword)
        .toList();
  }

  /** For each well, the first record of each kind that would have made it another well. */
  List<String> warnings(List<ScheduledWell> wells) {
    WellWarnings warnings = new WellWarnings();
    for (ScheduledWell well : wells) {
      Map<String, DeckRecord> losses = new LinkedHashMap<>();
      List<WellPeriod> periods = reservoir.well(well.name()).map(this::periods).orElse(List.of());
      // A rig opens the well in the deck's place, so the time before the deck does is no loss.
      for (WellPeriod period :
          periods.stream().dropWhile(early -> well.opens() != null && !early.flows()).toList()) {
        for (DeckRecord workover : period.workovers()) {
          losses.putIfAbsent(
              "changes the connections of %s during the forecast, which the study's schedule does not follow.",
              workover);
        }
        WellState state = period.state();
        WellControl control = state.control();
        if (control != null && !state.isOpen()) {
          losses.putIfAbsent(
              "has %s shut for some or all of the time, but the study's schedule has it open throughout.",
              requireNonNull(state.statusSetBy()));
        } else if (control != null) {
          lostControls(well, state, control).forEach(losses::putIfAbsent);
        }
      }
      if (well.opens() == null && !periods.isEmpty() && periods.get(0).start() > planStart) {
        losses.put(
            "defines %s only during the forecast, but the study's schedule has it open throughout.",
            periods.get(0).state().specification().source());
      }
      losses.forEach((remark, cause) -> warnings.add(cause, remark + REMEDY, well.name()));
    }
    return warnings.toList();
  }

  private Map<String, DeckRecord> lostControls(
      ScheduledWell well, WellState state, WellControl control) {
    if (!control.allows(well.role(), well.mode())) {
      return Map.of(
          "runs %s as " + control.description() + ", which the study's schedule does not.",
          control.source());
    }
    Set<WellTarget> planned = WellTarget.valuesOf(well, well.targets().get(0)).keySet();
    // That the study's own rate takes the place of the deck's goes without saying.
    WellTarget usual = WellTarget.of(ControlMode.LIQUID.of(well.role()));
    Map<String, DeckRecord> lost = new LinkedHashMap<>();
    for (WellTarget target : control.targets().keySet()) {
      boolean replaced = planned.contains(target) || target == usual;
      if (target.limitsFlow()
          && (!replaced || control.value(target, reservoir.units()).isEmpty())) {
        lost.put(
            "sets the " + target + " of %s, which the study's schedule leaves out.",
            control.sourceOf(target));
      }
    }
    if (well.role() == Role.PRODUCER && hasOtherLimits(state.get(KeywordHandlers.WECON), well)) {
      String remark = "sets economic limits for %s, which the study's schedule leaves out.";
      state.last("WECON").ifPresent(record -> lost.put(remark, record));
    }
    return lost;
  }

  private static boolean hasOtherLimits(EconomicLimits limits, ScheduledWell well) {
    return limits.limitsMoreThanWaterCut()
        || (well.maxWaterCut() == null && Double.isFinite(limits.waterCut()));
  }

  private List<WellPeriod> periods(DeckWell well) {
    return well.between(planStart, planStart + schedule.horizon()).periods();
  }
}
