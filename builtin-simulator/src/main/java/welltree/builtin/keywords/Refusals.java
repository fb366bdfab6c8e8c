package welltree.builtin.keywords;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import welltree.bridge.deck.Location;
import welltree.engine.input.BadInputException;

/** Collects all that a deck has and the built-in simulator does not model, for one message. */
public final class Refusals {
  public static final String REMEDY = "Set 'simulator.kind: flow' to run this deck.";

  /** A keyword that recurs in every step is named with its first lines alone. */
  private static final int MOST_LINES = 3;

  private final Map<String, Set<Location>> places = new LinkedHashMap<>();

  /** Notes a keyword, or a use of one such as "WECON with item 7 PLUG". */
  public void add(String what, Location location) {
    places.computeIfAbsent(what, first -> new LinkedHashSet<>()).add(location);
  }

  public boolean isEmpty() {
    return places.isEmpty();
  }

  /** Each thing that was noted, with where it stands. */
  public List<String> list() {
    return places.entrySet().stream()
        .map(noted -> noted.getKey() + " (" + inShort(noted.getValue()) + ")")
        .toList();
  }

  /** Throws a {@link BadInputException} that lists everything noted, if there is anything. */
  public void throwIfAny() {
    if (!isEmpty()) {
      throw new BadInputException(
          "The built-in simulator does not model these parts of the deck:\n"
              + list().stream().map(line -> "  " + line + "\n").collect(joining())
              + REMEDY);
    }
  }

  private static String inShort(Set<Location> lines) {
    return lines.stream().limit(MOST_LINES).map(Location::toString).collect(joining(", "))
        + (lines.size() > MOST_LINES ? " and " + (lines.size() - MOST_LINES) + " more" : "");
  }
}
