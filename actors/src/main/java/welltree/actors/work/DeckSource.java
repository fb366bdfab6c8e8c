package welltree.actors.work;

import java.io.IOException;

/** Where a worker gets the decks that it lacks. */
@FunctionalInterface
public interface DeckSource {
  /** One chunk of a deck's archive, empty beyond the last. Waits for as long as that takes. */
  byte[] chunk(String deck, int position) throws IOException, InterruptedException;
}
