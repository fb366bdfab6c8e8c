package welltree.bridge.wells;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Keyword;
import welltree.engine.field.ControlMode;
import welltree.engine.field.Role;

/**
 * A deck's tree of groups. A group that the deck moves is taken to lie under each of its parents.
 */
public final class Groups {
  public static final String FIELD = "FIELD";

  /** Where the wells that a study defines go, unless they join a group of the deck. */
  public static final String OF_THE_STUDY = "WELLTREE";

  private final Map<String, Set<String>> parents = new HashMap<>();

  private final Deck deck;

  public Groups(Deck deck) {
    this.deck = deck;
    for (Keyword tree : deck.all("GRUPTREE")) {
      for (DeckRecord record : tree.records()) {
        parents
            .computeIfAbsent(record.text(1), child -> new HashSet<>())
            .add(record.text(2, FIELD));
      }
    }
  }

  /** The groups of the tree that have none below them, in order of their names. */
  public List<String> leaves() {
    return parents.keySet().stream()
        .filter(group -> parents.values().stream().noneMatch(above -> above.contains(group)))
        .sorted()
        .toList();
  }

  /** A group and all those above it. */
  public Set<String> upFrom(String group) {
    Set<String> found = new HashSet<>(Set.of(FIELD));
    Deque<String> waiting = new ArrayDeque<>(List.of(group));
    while (!waiting.isEmpty()) {
      String next = waiting.remove();
      if (found.add(next)) {
        waiting.addAll(parents.getOrDefault(next, Set.of()));
      }
    }
    return found;
  }

  /**
   * In m³/s, the most that a group and those above it ever let a well flow; infinite if they set no
   * limit on such a rate.
   */
  public double rateLimit(String group, Role role, ControlMode mode) {
    return upFrom(group).stream()
        .mapToDouble(name -> largestLimit(name, role, mode))
        .min()
        .orElseThrow();
  }

  private double largestLimit(String group, Role role, ControlMode mode) {
    boolean produces = role == Role.PRODUCER;
    int item =
        switch (mode) {
          case OIL -> produces ? 3 : 4;
          case WATER -> 4;
          case GAS -> produces ? 5 : 4;
          case LIQUID -> 6;
          case RESERVOIR -> produces ? 14 : 5;
        };
    return deck.all(produces ? "GCONPROD" : "GCONINJE").stream()
        .flatMap(keyword -> keyword.records().stream())
        .filter(record -> record.text(1, "").equals(group))
        .filter(
            record ->
                produces
                    || mode == ControlMode.RESERVOIR
                    || mode.name().startsWith(record.word(2, "")))
        .mapToDouble(
            record ->
                record.isNumber(item)
                    ? record.number(item) * mode.unit(deck.units())
                    : Double.POSITIVE_INFINITY)
        .filter(limit -> limit > 0)
        .max()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
