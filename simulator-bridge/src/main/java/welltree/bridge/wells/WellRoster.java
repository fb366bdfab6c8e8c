package welltree.bridge.wells;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Keyword;
import welltree.bridge.grid.Grid;
import welltree.engine.units.UnitSystem;

/** The wells that a schedule has defined so far, found by name, wildcard or list. */
final class WellRoster {
  private final Grid grid;
  private final UnitSystem units;
  private final Map<String, WellHistory> wells = new LinkedHashMap<>();
  private final Map<String, Set<WellHistory>> lists = new HashMap<>();
  private final Set<WellHistory> changed = new LinkedHashSet<>();

  WellRoster(Grid grid, UnitSystem units) {
    this.grid = grid;
    this.units = units;
  }

  void accept(Keyword keyword) {
    String name = keyword.name();
    List<DeckRecord> records = keyword.records();
    if (name.equals("WELSEGS") || name.equals("COMPSEGS")) {
      matching(keyword.record().text(1)).forEach(well -> well.addSegments(name, records));
      return;
    }
    records.forEach(record -> accept(name, record));
  }

  void accept(String keyword, DeckRecord record) {
    String pattern = record.text(1, "*");
    if (keyword.equals("WLIST")) {
      editList(record);
    } else if (keyword.startsWith("WSEG")) {
      matching(pattern).forEach(well -> well.addSegments(keyword, List.of(record)));
    } else {
      if (keyword.equals("WELSPECS") && !isPattern(pattern)) {
        wells.computeIfAbsent(pattern, unknown -> new WellHistory(record, grid, units));
      }
      for (WellHistory well : matching(pattern)) {
        well.accept(keyword, record);
        changed.add(well);
      }
    }
  }

  /** Notes the state of the wells as time moves on. */
  void settle() {
    changed.forEach(WellHistory::settle);
    changed.clear();
  }

  List<DeckWell> toWells(Groups groups) {
    settle();
    return wells.values().stream().map(well -> well.toWell(groups)).toList();
  }

  private void editList(DeckRecord record) {
    List<WellHistory> named =
        IntStream.rangeClosed(3, record.size())
            .boxed()
            .flatMap(item -> matching(record.text(item, "")).stream())
            .toList();
    Set<WellHistory> list = lists.computeIfAbsent(record.text(1), unknown -> new LinkedHashSet<>());
    String action = record.word(2);
    switch (action) {
      case "NEW" -> list.clear();
      case "MOV" -> lists.values().forEach(other -> named.forEach(other::remove));
      default -> {}
    }
    named.forEach(action.equals("DEL") ? list::remove : list::add);
  }

  private List<WellHistory> matching(String pattern) {
    if (!isPattern(pattern)) {
      return Stream.ofNullable(wells.get(pattern)).toList();
    } else if (lists.containsKey(pattern)) {
      return List.copyOf(lists.get(pattern));
    }
    String wildcard = pattern.startsWith("\\") ? pattern.substring(1) : pattern;
    return wells.values().stream().filter(well -> matches(wildcard, well.name())).toList();
  }

  private static boolean isPattern(String name) {
    return name.contains("*") || name.contains("?");
  }

  /** Matches * and ? in time proportional to the product of the lengths, as no regex would. */
  private static boolean matches(String wildcard, String name) {
    boolean[] matched = new boolean[name.length() + 1];
    matched[0] = true;
    for (int at = 0; at < wildcard.length(); at++) {
      char symbol = wildcard.charAt(at);
      boolean[] next = new boolean[matched.length];
      next[0] = symbol == '*' && matched[0];
      for (int length = 1; length < next.length; length++) {
        next[length] =
            symbol == '*'
                ? matched[length] || next[length - 1]
                : matched[length - 1] && (symbol == '?' || symbol == name.charAt(length - 1));
      }
      matched = next;
    }
    return matched[name.length()];
  }
}
