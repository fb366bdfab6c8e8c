package welltree.builtin.keywords;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import welltree.bridge.deck.Location;
import welltree.engine.input.BadInputException;

/** Collects all that a deck has and the built-in simulator does not model, for one message. */
public final class Refusals {
  static final String REMEDY = "Set 'simulator.kind: flow' to run this deck.";

  /** A keyword that recurs in every step is named with its first lines alone. */
  private static final int MOST_LINES = 3;

  private final Map<String, Set<Location>> places = new LinkedHashMap<>();

  /** Notes a keyword, or a use of one such as "WECON with item 7 PLUG". */
  public void add(String what, Location location) {
    places.computeIfAbsent(what, first -> new LinkedHashSet<>()).add(location);
  }

  /** Throws a {@link BadInputException} that lists everything noted, if there is anything. */
  public void throwIfAny() {
    if (places.isEmpty()) {
      return;
    }
    StringBuilder message =
        new StringBuilder("The built-in simulator does not model these parts of the deck:\n");
    places.forEach(
        (what, lines) -> {
          String first =
              lines.stream().limit(MOST_LINES).map(Location::toString).collect(joining(", "));
          String more =
              lines.size() > MOST_LINES ? " and " + (lines.size() - MOST_LINES) + " more" : "";
          message.append("  ").append(what).append(" (").append(first).append(more).append(")\n");
        });
    throw new BadInputException(message + REMEDY);
  }
}
