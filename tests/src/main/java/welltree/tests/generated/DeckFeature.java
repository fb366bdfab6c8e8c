package welltree.tests.generated;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One thing that a deck may have, as a catalogue file writes it:
 *
 * <pre>
 * == name
 * needs gas !aquifer     the traits that earlier features must have given, or must not
 * is aquifer             the traits that it gives
 * [geometry] text        replaces a part of the deck, or defines one
 * [+grid] text           adds to a part
 * </pre>
 */
public record DeckFeature(String name, List<String> needs, List<String> traits, List<Part> parts) {
  private static final Pattern PART = Pattern.compile("(?ms)^\\[(\\+?)([\\w-]+)](.*?)(?=^\\[|\\z)");

  /** A {@link Template} for a part of the deck. */
  record Part(String name, boolean adds, String template) {}

  /** The features of one catalogue file, in its order. */
  static List<DeckFeature> of(String catalogue) {
    try (InputStream file =
        requireNonNull(DeckFeature.class.getResourceAsStream(catalogue + ".txt"))) {
      return Pattern.compile("(?m)^== ")
          .splitAsStream(new String(file.readAllBytes(), UTF_8))
          .skip(1)
          .map(DeckFeature::parse)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static DeckFeature parse(String text) {
    return new DeckFeature(
        text.lines().findFirst().orElseThrow(),
        wordsAfter("needs ", text),
        wordsAfter("is ", text),
        PART.matcher(text)
            .results()
            .map(part -> new Part(part.group(2), !part.group(1).isEmpty(), part.group(3).strip()))
            .toList());
  }

  private static List<String> wordsAfter(String lead, String text) {
    return text.lines()
        .filter(line -> line.startsWith(lead))
        .flatMap(line -> Arrays.stream(line.split(" ")).skip(1))
        .toList();
  }

  boolean fitsAfter(List<DeckFeature> earlier) {
    return needs.stream()
        .allMatch(
            need ->
                need.startsWith("!")
                    != earlier.stream()
                        .anyMatch(other -> other.traits.contains(need.replace("!", ""))));
  }

  boolean replacesSamePartAs(DeckFeature other) {
    return replaced().anyMatch(part -> other.replaced().anyMatch(part::equals));
  }

  private Stream<String> replaced() {
    return parts.stream().filter(part -> !part.adds).map(Part::name);
  }
}
