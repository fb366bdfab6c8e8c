package welltree.bridge.deck;

import java.util.Set;

/** Long lists of keywords, written as text. */
public final class Names {
  private Names() {}

  /** The words of a text. */
  public static Set<String> of(String words) {
    return Set.of(words.strip().split("\\s+"));
  }
}
