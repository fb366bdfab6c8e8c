package welltree.files.document;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds what a mistyped word was meant to be. */
public final class Suggestion {
  private static final int MOST_LISTED = 40;

  private Suggestion() {}

  /** A sentence that names the nearest of {@code known}, or lists them if none is near. */
  public static String among(List<String> known, String typed) {
    return nearest(known, typed)
        .map(word -> "Did you mean '" + word + "'?")
        .orElseGet(() -> "Choose from " + listed(known) + ".");
  }

  private static String listed(List<String> words) {
    String first = words.stream().limit(MOST_LISTED).collect(joining(", "));
    int more = words.size() - MOST_LISTED;
    return more > 0 ? first + " and " + more + " more" : first;
  }

  private static Optional<String> nearest(List<String> known, String typed) {
    String word = typed.toLowerCase(Locale.ROOT);
    DamerauLevenshteinDistance edits = new DamerauLevenshteinDistance();
    Function<String, Integer> distance = other -> edits.apply(word, other.toLowerCase(Locale.ROOT));
    return known.stream()
        .filter(
            other ->
                distance.apply(other) <= Math.max(1, other.length() / 3)
                    || (word.length() > 3 && other.contains(word)))
        .min(comparing(distance));
  }
}
