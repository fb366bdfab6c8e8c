package welltree.bridge.deck;

import org.jspecify.annotations.Nullable;
import welltree.engine.input.BadInputException;

/**
 * A path in a deck's text, from byte {@code start} until {@code end}.
 *
 * @param target the file it leads to; null if there is none
 */
record Reference(
    long start, long end, String written, Location location, @Nullable DeckFile target) {

  BadInputException notFound() {
    return location.error(
        "the file '"
            + written
            + "' does not exist. Correct the path, which starts at the folder"
            + " of the deck's main file, or put the file there.");
  }
}
