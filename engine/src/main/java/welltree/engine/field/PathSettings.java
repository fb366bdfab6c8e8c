package welltree.engine.field;

import org.jspecify.annotations.Nullable;

/**
 * What a study says about a well that follows a path.
 *
 * @param start the path in the base case
 * @param length the bounds of the completed section's, in metres
 * @param inDeck the path on which it is the deck's own well, with the deck's connections; null if
 *     there is none
 */
public record PathSettings(WellPath start, Range length, double skin, @Nullable WellPath inDeck) {
  /** For a study that sets no bounds. */
  public static final Range ANY_LENGTH = new Range(1, Double.POSITIVE_INFINITY);

  PathSettings startingAt(WellPath other) {
    return new PathSettings(other, length, skin, inDeck);
  }
}
