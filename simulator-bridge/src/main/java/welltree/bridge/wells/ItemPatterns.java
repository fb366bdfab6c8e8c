package welltree.bridge.wells;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import welltree.bridge.deck.DeckRecord;

/**
 * The values that a keyword's items may have, written as in {@code "2=OPEN|SHUT 4-9=$"}. Each is a
 * regular expression in which 0 stands for zero, # for a number, and $ for a number or a
 * user-defined quantity. A range such as {@code 3-} has no end.
 */
final class ItemPatterns {
  private static final Pattern RULE = Pattern.compile("(\\d+)(-(\\d*))?=(\\S*)");

  private record Rule(int first, int last, Pattern values, boolean takesQuantity) {}

  private final List<Rule> rules = new ArrayList<>();

  ItemPatterns(String written) {
    Matcher rule = RULE.matcher(written);
    while (rule.find()) {
      String values =
          rule.group(4)
              .replace("0", "[-+]?[0.]+([DE].*)?")
              .replace("$", "(#|" + UserArguments.NAME + ")")
              .replace("#", "[-+.0-9][-+.0-9DE]*");
      int first = Integer.parseInt(rule.group(1));
      int last =
          rule.group(2) == null
              ? first
              : rule.group(3).isEmpty() ? Integer.MAX_VALUE : Integer.parseInt(rule.group(3));
      rules.add(new Rule(first, last, Pattern.compile(values), rule.group(4).contains("$")));
    }
  }

  /** Whether an item may name a user-defined quantity. */
  boolean allowQuantity(int item) {
    return rules.stream()
        .anyMatch(rule -> rule.first <= item && item <= rule.last && rule.takesQuantity);
  }

  /** Whether an item has a value that is listed for it; empty if none is. */
  Optional<Boolean> allow(DeckRecord record, int item) {
    return rules.stream()
        .filter(rule -> rule.first <= item && item <= rule.last)
        .findFirst()
        .map(rule -> rule.values.matcher(record.word(item)).matches());
  }
}
