package welltree.bridge.wells;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import welltree.bridge.deck.DeckRecord;

/** Follows the wells and well lists that a schedule defines, and finds wells as its records do. */
public final class WellMatcher {
  private final Set<String> wells = new LinkedHashSet<>();
  private final Map<String, Set<String>> lists = new LinkedHashMap<>();

  /** Takes note of a record of WELSPECS, WELSPECL or WLIST, and ignores any other. */
  public void accept(DeckRecord record) {
    if (record.keyword().equals("WLIST")) {
      editList(record);
    } else if (record.keyword().startsWith("WELSPEC") && !isPattern(record.text(1, "*"))) {
      wells.add(record.text(1));
    }
  }

  /** The wells that a name, a wildcard or a list stands for, among those defined so far. */
  public List<String> matching(String pattern) {
    if (!isPattern(pattern)) {
      return wells.contains(pattern) ? List.of(pattern) : List.of();
    }
    List<String> named = lists.keySet().stream().filter(list -> isList(pattern, list)).toList();
    if (!named.isEmpty()) {
      return named.stream()
          .flatMap(list -> requireNonNull(lists.get(list)).stream())
          .distinct()
          .toList();
    }
    String wildcard = pattern.startsWith("\\") ? pattern.substring(1) : pattern;
    return wells.stream().filter(well -> matches(wildcard, well)).toList();
  }

  /** The wells that a record names in its first item. */
  public List<String> namedBy(DeckRecord record) {
    return matching(record.text(1, "*"));
  }

  public static boolean isPattern(String name) {
    return name.contains("*") || name.contains("?");
  }

  /** Matches * and ? in time proportional to the product of the lengths, as no regex would. */
  public static boolean matches(String wildcard, String name) {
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

  /** The name of a list starts with *, and the rest of it may be matched by a wildcard. */
  private static boolean isList(String pattern, String list) {
    return pattern.length() > 1
        && pattern.startsWith("*")
        && list.startsWith("*")
        && matches(pattern.substring(1), list.substring(1));
  }

  private void editList(DeckRecord record) {
    List<String> named =
        IntStream.rangeClosed(3, record.size())
            .boxed()
            .flatMap(item -> matching(record.text(item, "")).stream())
            .toList();
    Set<String> list = lists.computeIfAbsent(record.text(1), unknown -> new LinkedHashSet<>());
    String action = record.word(2);
    switch (action) {
      case "NEW" -> list.clear();
      case "MOV" -> lists.values().forEach(other -> named.forEach(other::remove));
      default -> {}
    }
    named.forEach(action.equals("DEL") ? list::remove : list::add);
  }
}
