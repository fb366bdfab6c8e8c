package welltree.builtin.schedule;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.DissolutionLimit;
import welltree.bridge.wells.ScheduleKeyword;
import welltree.bridge.wells.ShutInAction;
import welltree.bridge.wells.WellMatcher;

/** Follows a schedule's keywords and steps, and collects its periods. */
final class TimelineBuilder {
  private final Reservoir reservoir;
  private final Completions completions;
  private final Function<ScheduleKeyword, LiftTable> liftTables;
  private final WellMatcher matcher = new WellMatcher();
  private final WellLimitsReader limits;
  private final GroupRecords groups;
  private final Map<String, WellRecords> records = new HashMap<>();

  /** Each well's present instructions, in the order in which the wells were defined. */
  private final Map<String, WellInstructions> wells = new LinkedHashMap<>();

  private final Set<String> unsettled = new LinkedHashSet<>();
  private final Map<Integer, SchedulePeriod.Reopening> reopenings = new HashMap<>();
  private final List<SchedulePeriod> periods = new ArrayList<>();
  private final List<Double> stepEnds = new ArrayList<>();
  private final Set<String> keptShut = new HashSet<>();
  private DissolutionLimit dissolution = DissolutionLimit.NONE;
  private String historyControl = "NONE";
  private double start;

  TimelineBuilder(
      Reservoir reservoir,
      Completions completions,
      Function<ScheduleKeyword, LiftTable> liftTables) {
    this.reservoir = reservoir;
    this.completions = completions;
    this.liftTables = liftTables;
    limits = new WellLimitsReader(reservoir.deck());
    groups = new GroupRecords(reservoir.units());
  }

  /** Takes a keyword that {@link SupportedSchedule} has accepted. */
  void accept(ScheduleKeyword keyword) {
    switch (keyword.name()) {
      case "VFPPROD", "VFPINJ" -> {
        limits.define(keyword.records().get(0), liftTables.apply(keyword));
        unsettled.addAll(records.keySet());
      }
      case "DRSDT" -> keyword.records().forEach(this::limitDissolution);
      case "WHISTCTL" ->
          keyword.records().forEach(record -> historyControl = record.word(1, "NONE"));
      case "WCONHIST" ->
          keyword
              .wellRecords()
              .forEach(
                  record ->
                      acceptForWells(
                          historyControl.equals("NONE") ? record : record.with(3, historyControl)));
      case "GRUPTREE", "GEFAC", "GCONPROD", "GCONINJE", "GUIDERAT" ->
          keyword.records().stream().filter(record -> !record.isEmpty()).forEach(groups::accept);
      case "WELSEGS", "COMPSEGS" -> acceptSegments(keyword.name(), keyword.records());
      case "WSEGVALV" ->
          keyword.wellRecords().forEach(record -> acceptSegments(keyword.name(), List.of(record)));
      default -> keyword.wellRecords().forEach(this::acceptForWells);
    }
    // A daily test tries a stalled well at once, and not after a time step that may last months.
    if (keyword.name().equals("WTEST")) {
      keyword.records().stream()
          .filter(record -> record.word(3, "").contains("P") && record.number(2) <= 1)
          .flatMap(record -> matcher.namedBy(record).stream())
          .forEach(
              well -> reopenings.putIfAbsent(numberOf(well), SchedulePeriod.Reopening.IF_STALLED));
    }
    ShutInAction.of(keyword)
        .filter(ShutInAction::connections)
        .ifPresent(action -> keptShut.add(action.well()));
  }

  private void limitDissolution(DeckRecord record) {
    dissolution = DissolutionLimit.of(record, reservoir.units());
  }

  /** Ends a report step, to which all that has been accepted since the last one applies. */
  void advanceTo(double seconds) {
    settle();
    SchedulePeriod period =
        new SchedulePeriod(
            seconds, List.copyOf(wells.values()), reopenings, groups.tree(), dissolution);
    int last = periods.size() - 1;
    if (last >= 0 && periods.get(last).goesOnAs(period)) {
      periods.set(last, periods.get(last).endingAt(seconds));
    } else {
      periods.add(period);
    }
    stepEnds.add(seconds);
    reopenings.clear();
  }

  /** The timeline so far. The next one begins where it ends. */
  WellTimeline cut() {
    WellTimeline timeline = new WellTimeline(List.copyOf(wells.keySet()), start, periods, stepEnds);
    start = timeline.end();
    periods.clear();
    stepEnds.clear();
    return timeline;
  }

  private void acceptForWells(DeckRecord record) {
    matcher.accept(record);
    if (record.keyword().equals("WLIST")) {
      return;
    } else if (record.keyword().equals("WELSPECS")) {
      groups.accept(record);
    }
    for (String name : matcher.namedBy(record)) {
      wells.putIfAbsent(name, WellInstructions.UNDEFINED);
      unsettled.add(name);
      if (records
          .computeIfAbsent(name, unknown -> new WellRecords(record, reservoir, completions))
          .accept(record)) {
        reopenings.put(
            numberOf(name),
            keptShut.contains(name)
                ? SchedulePeriod.Reopening.IF_STALLED
                : SchedulePeriod.Reopening.ALWAYS);
      }
    }
  }

  /** The first record names the well. */
  private void acceptSegments(String keyword, List<DeckRecord> given) {
    for (String name : given.isEmpty() ? List.<String>of() : matcher.namedBy(given.get(0))) {
      requireNonNull(records.get(name)).acceptSegments(keyword, given);
      unsettled.add(name);
    }
  }

  private void settle() {
    unsettled.forEach(name -> wells.put(name, requireNonNull(records.get(name)).settle(limits)));
    unsettled.clear();
  }

  private int numberOf(String well) {
    return List.copyOf(wells.keySet()).indexOf(well);
  }
}
