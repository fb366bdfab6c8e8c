package welltree.builtin.keywords;

import welltree.bridge.deck.Deck;

/** Keywords such as EQLOPTS, whose items are switches in any order. */
public final class Options {
  private Options() {}

  /** Whether a switch is on. The others stay unread, so one that nothing asks for is refused. */
  public static boolean has(Deck deck, String keyword, String option) {
    return deck.last(keyword).filter(last -> last.record().hasWord(option)).isPresent();
  }

  static boolean isSwitches(String keyword) {
    return keyword.matches("EQLOPTS|SATOPTS");
  }
}
