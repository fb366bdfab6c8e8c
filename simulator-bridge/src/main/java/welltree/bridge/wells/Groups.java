package welltree.bridge.wells;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.DeckRecord;
import welltree.engine.field.Role;

/** The limits that a deck's groups put on their wells, whose own are then often out of reach. */
final class Groups {
  static final String FIELD = "FIELD";

  private record Limited(String group, Role role) {}

  private final Map<String, String> parents = new HashMap<>();
  private final Map<Limited, Double> largestRates = new HashMap<>();

  Groups(Deck deck) {
    records(deck, "GRUPTREE").forEach(record -> parents.put(record.text(1), record.text(2, FIELD)));
    double unit = deck.units().liquidRate();
    records(deck, "GCONPROD")
        .forEach(record -> widen(record, Role.PRODUCER, Operation.liquid(record, 3) * unit));
    records(deck, "GCONINJE")
        .filter(record -> record.word(2, "").startsWith("WAT"))
        .forEach(record -> widen(record, Role.INJECTOR, Operation.given(record, 4) * unit));
  }

  /** The tightest limit of a group and those above it, in m³/s; infinite if there is none. */
  double rateLimit(String group, Role role) {
    return Stream.iterate(group, child -> parents.getOrDefault(child, FIELD))
        .limit(parents.size() + 2L)
        .mapToDouble(
            name -> largestRates.getOrDefault(new Limited(name, role), Double.POSITIVE_INFINITY))
        .min()
        .orElseThrow();
  }

  private void widen(DeckRecord record, Role role, double rate) {
    if (rate > 0) {
      largestRates.merge(new Limited(record.text(1, "*"), role), rate, Math::max);
    }
  }

  private static Stream<DeckRecord> records(Deck deck, String name) {
    return deck.all(name).stream().flatMap(keyword -> keyword.records().stream());
  }
}
