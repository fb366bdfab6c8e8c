package welltree.bridge.wells;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.grid.Grid;
import welltree.engine.input.BadInputException;
import welltree.engine.units.UnitSystem;

/** Takes a schedule's keywords to their handlers, and gives the state of each report step. */
public final class StateBuilder {
  final Grid grid;
  final UnitSystem units;

  // The parts of the state that is being built, for the handlers to replace.
  GroupTree groups;
  Map<String, List<String>> lists;
  Map<String, ScheduleKeyword> tables;
  Map<String, ScheduleState.Action> actions;
  Settings field;

  private final Map<String, WellState> wells;
  private final List<WellEvent> events = new ArrayList<>();
  private final List<DeckRecord> unmatched = new ArrayList<>();
  private final List<ScheduleState.Problem> problems = new ArrayList<>();
  private Map<String, WellState> settledWells;

  StateBuilder(Grid grid, UnitSystem units, ScheduleState from) {
    this.grid = grid;
    this.units = units;
    settledWells = from.wells();
    wells = new LinkedHashMap<>(settledWells);
    groups = from.groups();
    lists = from.lists();
    tables = from.tables();
    actions = from.actions();
    field = from.field();
  }

  public void accept(ScheduleKeyword keyword) {
    KeywordHandler handler = keyword.handler();
    int earlier = events.size();
    try {
      handler.effect().accept(this, keyword);
      for (WellEvent event : events.subList(earlier, events.size())) {
        wells.computeIfPresent(event.well(), (name, well) -> well.afterKeyword());
      }
    } catch (BadInputException wrong) {
      if (handler.vital()) {
        throw wrong;
      }
      problems.add(new ScheduleState.Problem(keyword, wrong));
    }
  }

  /** A report step of these keywords and of any accepted since the last. */
  public ReportStep step(double start, double end, boolean dated, List<ScheduleKeyword> keywords) {
    keywords.forEach(this::accept);
    return new ReportStep(start, end, dated, keywords, settle());
  }

  /** The state of the report step whose keywords have all been accepted. */
  public ScheduleState settle() {
    if (!events.isEmpty()) {
      events.stream()
          .map(WellEvent::well)
          .distinct()
          .forEach(
              name ->
                  wells.put(name, requireNonNull(wells.get(name)).settled(settledWells.get(name))));
      settledWells = Collections.unmodifiableMap(new LinkedHashMap<>(wells));
    }
    return new ScheduleState(
        settledWells,
        groups,
        lists,
        tables,
        actions,
        field,
        taken(events),
        taken(unmatched),
        taken(problems));
  }

  /** Scales the connections to which a well's last WELPI applies. */
  public void scale(String name, double factor) {
    DeckRecord cause = requireNonNull(wells.get(name)).last("WELPI").orElseThrow().with(1, name);
    changeWells(cause, well -> well.with(well.perforations().scaled(factor)));
  }

  /** A well as the keywords so far have it. */
  public Optional<WellState> well(String name) {
    return Optional.ofNullable(wells.get(name));
  }

  /** The groups as the keywords so far have them. */
  public GroupTree groups() {
    return groups;
  }

  /** The wells that a name, a wildcard or a list stands for, among those defined so far. */
  public List<String> matching(String pattern) {
    return WellMatcher.matching(pattern, wells.keySet(), lists);
  }

  /** Defines the well that a record names, or specifies anew those that there are. */
  void define(DeckRecord record, Function<@Nullable WellSpecification, WellSpecification> reader) {
    String name = record.text(1, "*");
    if (!WellMatcher.isPattern(name) && !wells.containsKey(name)) {
      wells.put(name, WellState.of(reader.apply(null)));
    }
    changeWells(record, well -> well.with(reader.apply(well.specification())));
    groups = groups.defining(record.text(2, GroupTree.FIELD));
  }

  /** Changes the wells that a record names in its first item. */
  void changeWells(DeckRecord record, UnaryOperator<WellState> change) {
    String pattern = record.text(1, "*");
    List<String> named = matching(pattern);
    // A name that starts with * may be that of a list, and a list may be empty.
    if (named.isEmpty() && !pattern.startsWith("*") && !isDefinedByAction(pattern)) {
      unmatched.add(record);
    }
    for (String name : named) {
      WellState before = requireNonNull(wells.get(name));
      WellState after = change.apply(before);
      wells.put(name, after);
      events.add(WellEvent.between(before, after, name, record));
    }
  }

  void changeGroups(DeckRecord record, UnaryOperator<Settings> change) {
    groups = groups.changed(record, change);
  }

  private boolean isDefinedByAction(String well) {
    return actions.values().stream()
        .flatMap(action -> action.keyword().body().stream())
        .filter(keyword -> keyword.name().startsWith("WELSPEC"))
        .flatMap(keyword -> keyword.wellRecords().stream())
        .anyMatch(record -> record.text(1, "").equals(well));
  }

  private static <T> List<T> taken(List<T> gathered) {
    List<T> copy = List.copyOf(gathered);
    gathered.clear();
    return copy;
  }
}
