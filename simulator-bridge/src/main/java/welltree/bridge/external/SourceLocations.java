package welltree.bridge.external;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.Keyword;
import welltree.bridge.deck.Location;
import welltree.engine.input.BadInputException;

/** A simulator gives places in the deck written for its run. This traces them to the user's. */
record SourceLocations(Path writtenFile, Deck source) {

  /** The error in quotes. A keyword that welltree wrote keeps its place in the run's deck. */
  String quote(SimulatorError error) {
    try {
      return quote(error, Deck.read(writtenFile));
    } catch (BadInputException unreadable) {
      return '"' + error.text() + '"';
    }
  }

  private String quote(SimulatorError error, Deck written) {
    BlamedKeywords blamed = new BlamedKeywords(written);
    List<String> lines =
        error.lines().stream()
            .map(
                line ->
                    blamed
                        .at(line)
                        .map(keyword -> origin(keyword, written))
                        .map(place -> "in " + place.file() + " line " + place.line() + ":")
                        .orElse(line))
            .toList();
    String quoted = '"' + new SimulatorError(lines).text().replaceFirst(":$", "") + '"';
    if (!lines.equals(error.lines())) {
      return quoted;
    }
    return blamed.namedIn(error).stream()
        .map(keyword -> " " + keyword.name() + " is at " + origin(keyword, written) + ".")
        .collect(joining("", quoted, ""));
  }

  /** Of several keywords with the same text, the copies stand in the order of the originals. */
  private Location origin(Keyword copy, Deck written) {
    String text = copy.text();
    List<Keyword> originals =
        source.all(copy.name()).stream()
            .filter(original -> text.startsWith(original.text()))
            .toList();
    if (originals.isEmpty()) {
      return copy.location();
    }
    String originalText = originals.get(0).text();
    long earlier =
        written.all(copy.name()).stream()
            .takeWhile(other -> !other.equals(copy))
            .filter(other -> other.text().startsWith(originalText))
            .count();
    return earlier < originals.size() ? originals.get((int) earlier).location() : copy.location();
  }
}
