package welltree.files.study;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.DeckWell;
import welltree.bridge.wells.WellMatcher;
import welltree.files.document.DocumentNode;
import welltree.files.document.Suggestion;

/** Expands the names and patterns of one entry of {@code wells}. */
final class WellNames {
  private WellNames() {}

  /** The deck's wells are spelled as the deck does, and new ones in upper case. */
  static List<String> of(DocumentNode entry, Reservoir reservoir) {
    DocumentNode names = entry.get("name").required("PROD1");
    names.require(!names.items().isEmpty(), "a name, a pattern or a list of them");
    return names.items().stream().flatMap(name -> expand(name, reservoir)).distinct().toList();
  }

  /** A sentence that points from a name that is not in the deck to those that are. */
  static String suggestion(String name, Reservoir reservoir) {
    List<String> known = reservoir.wells().stream().map(DeckWell::name).toList();
    return known.isEmpty() ? "It defines no well at all." : Suggestion.among(known, name);
  }

  private static Stream<String> expand(DocumentNode node, Reservoir reservoir) {
    String name = node.text().strip();
    String upperCase = name.toUpperCase(Locale.ROOT);
    if (!WellMatcher.isPattern(name)) {
      return Stream.of(reservoir.well(name).map(DeckWell::name).orElse(upperCase));
    }
    List<String> matches =
        reservoir.wells().stream()
            .map(DeckWell::name)
            .filter(well -> WellMatcher.matches(upperCase, well.toUpperCase(Locale.ROOT)))
            .toList();
    if (matches.isEmpty()) {
      throw node.error(
          "No well of the deck matches '" + name + "'. " + suggestion(name, reservoir));
    }
    return matches.stream();
  }
}
