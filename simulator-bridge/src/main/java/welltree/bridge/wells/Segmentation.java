package welltree.bridge.wells;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import welltree.bridge.deck.DeckRecord;

/** What a schedule says of one well's segments, gathered so that it can all be said at once. */
final class Segmentation {
  private final List<DeckWell.Segments> tubing = new ArrayList<>();
  private final List<DeckRecord> connections = new ArrayList<>();
  private final Map<String, DeckWell.Segments> devices = new LinkedHashMap<>();

  /** A device stays as it is first set. */
  void add(String keyword, List<DeckRecord> records) {
    switch (keyword) {
      case "WELSEGS" -> tubing.add(new DeckWell.Segments(keyword, records));
      case "COMPSEGS" -> connect(records);
      default ->
          devices.putIfAbsent(
              keyword + records.get(0).text(2), new DeckWell.Segments(keyword, records));
    }
  }

  /** With one COMPSEGS, since Flow wants each to leave no connection without a segment. */
  List<DeckWell.Segments> toList() {
    List<DeckWell.Segments> all = new ArrayList<>(tubing);
    if (!connections.isEmpty()) {
      all.add(new DeckWell.Segments("COMPSEGS", List.copyOf(connections)));
    }
    all.addAll(devices.values());
    return all;
  }

  /** The first record names the well. For a cell that is named again, simulators take the last. */
  private void connect(List<DeckRecord> records) {
    connections.addAll(records.subList(connections.isEmpty() ? 0 : 1, records.size()));
  }
}
