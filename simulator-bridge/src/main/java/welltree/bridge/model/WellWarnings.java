package welltree.bridge.model;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Location;

/**
 * Gathers warnings about wells, so that one line of a deck is named once for all that it affects.
 */
final class WellWarnings {
  private final Map<String, Set<String>> wellsByRemark = new LinkedHashMap<>();

  /** {@code remark} goes on from the keyword's name, and has %s where the wells' names belong. */
  void add(DeckRecord cause, String remark, String well) {
    add(cause.location(), cause.keyword() + " " + remark, well);
  }

  void add(Location location, String remark, String well) {
    wellsByRemark.computeIfAbsent(location + ": " + remark, key -> new LinkedHashSet<>()).add(well);
  }

  List<String> toList() {
    return wellsByRemark.entrySet().stream()
        .map(entry -> entry.getKey().replace("%s", String.join(", ", entry.getValue())))
        .toList();
  }
}
