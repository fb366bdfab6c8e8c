package welltree.bridge.wells;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds wells by name, wildcard or list, as a schedule's records do. */
public final class WellMatcher {
  private WellMatcher() {}

  public static List<String> matching(
      String pattern, Set<String> wells, Map<String, List<String>> lists) {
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
}
