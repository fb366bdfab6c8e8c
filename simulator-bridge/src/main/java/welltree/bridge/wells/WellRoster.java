package welltree.bridge.wells;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.grid.Grid;
import welltree.engine.units.UnitSystem;

/** The wells that a schedule has defined so far. */
final class WellRoster {
  private final Grid grid;
  private final UnitSystem units;
  private final WellMatcher names = new WellMatcher();
  private final Map<String, WellHistory> wells = new LinkedHashMap<>();
  private final Set<WellHistory> changed = new LinkedHashSet<>();

  /** Wells that only an action defines. */
  private final Set<String> conditional = new HashSet<>();

  private final List<DeckRecord> unmatched = new ArrayList<>();

  WellRoster(Grid grid, UnitSystem units) {
    this.grid = grid;
    this.units = units;
  }

  void accept(ScheduleKeyword keyword) {
    String name = keyword.name();
    if (keyword.action().isPresent()) {
      if (name.startsWith("WELSPEC")) {
        keyword.wellRecords().forEach(record -> conditional.add(record.text(1, "")));
      }
    } else if (name.equals("WELSEGS") || name.equals("COMPSEGS")) {
      namedBy(keyword.original().orElseThrow().record())
          .forEach(well -> well.addSegments(name, keyword.records()));
    } else {
      keyword.wellRecords().forEach(this::accept);
    }
  }

  void accept(DeckRecord record) {
    names.accept(record);
    if (record.keyword().equals("WLIST")) {
      return;
    }
    if (record.keyword().equals("WELSPECS")) {
      names
          .namedBy(record)
          .forEach(
              name ->
                  wells.computeIfAbsent(
                      name, unknown -> new WellHistory(record.with(1, name), grid, units)));
    }
    for (WellHistory well : namedBy(record)) {
      well.accept(record);
      changed.add(well);
    }
  }

  /** Notes the state of the wells as time moves on from so many seconds. */
  void settle(double seconds) {
    changed.forEach(well -> well.settle(seconds));
    changed.clear();
  }

  List<DeckWell> toWells() {
    return wells.values().stream().map(WellHistory::toWell).toList();
  }

  /** The records that name no well of their time. */
  List<DeckRecord> unmatched() {
    return unmatched;
  }

  private List<WellHistory> namedBy(DeckRecord record) {
    List<String> named = names.namedBy(record);
    String name = record.text(1, "*");
    // A name that starts with * may be that of a list, and a list may be empty.
    if (named.isEmpty() && !conditional.contains(name) && !name.startsWith("*")) {
      unmatched.add(record);
    }
    return named.stream().flatMap(well -> Stream.ofNullable(wells.get(well))).toList();
  }
}
