package welltree.bridge.external;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.Keyword;
import welltree.bridge.deck.Names;

/** Finds the keywords of a deck that a simulator's error points at. */
record BlamedKeywords(Deck deck) {
  /** Flow's ways to give a place. */
  private static final Pattern PLACE =
      Pattern.compile("In (?:file:? )?(.+?),? line (\\d{1,9})\\.?");

  private static final Pattern WORD = Pattern.compile("[A-Z][A-Z0-9_]{3,}");

  /** Keywords that ECLIPSE, which writes in capitals, also uses as plain words. */
  private static final Set<String> PLAIN_WORDS = Names.of("TIME WATER FIELD START DATES TITLE");

  /** Those at the places that the error gives or, if it gives none, those that it names. */
  List<Keyword> in(SimulatorError error) {
    List<Keyword> placed = error.lines().stream().flatMap(line -> at(line).stream()).toList();
    return placed.isEmpty() ? namedIn(error) : placed;
  }

  /** The keyword at the place that a line of an error gives. */
  Optional<Keyword> at(String line) {
    Matcher place = PLACE.matcher(line);
    if (!place.matches()) {
      return Optional.empty();
    }
    int number = Integer.parseInt(place.group(2));
    return deck.keywords().stream()
        .filter(keyword -> keyword.location().line() == number && isIn(keyword, place.group(1)))
        .findFirst();
  }

  /** The keywords that an error names and that the deck has only once. */
  List<Keyword> namedIn(SimulatorError error) {
    return WORD.matcher(error.text())
        .results()
        .map(MatchResult::group)
        .distinct()
        .filter(word -> !PLAIN_WORDS.contains(word) && deck.all(word).size() == 1)
        .map(word -> deck.all(word).get(0))
        .filter(keyword -> !keyword.isSectionHeader())
        .toList();
  }

  private boolean isIn(Keyword keyword, String file) {
    try {
      return Files.isSameFile(keyword.file().path(), deck.file().resolveSibling(file));
    } catch (IOException | InvalidPathException notAFile) {
      return false;
    }
  }
}
