package welltree.builtin.keywords;

import java.util.Set;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.Readers;
import welltree.builtin.fluid.Phases;

/** OIL, WATER, GAS, DISGAS and VAPOIL. */
final class PhaseKeywords {
  private PhaseKeywords() {}

  /**
   * Where a table shows that RUNSPEC lacks a keyword, that is named as the cause, and the rest of
   * the deck is read as if it had it.
   */
  static Phases read(Deck deck, Readers readers) {
    boolean oil = deck.declares("OIL");
    boolean water = deck.declares("WATER");
    boolean live = oil && deck.has("PVTO") && !deck.has("PVDO") && !deck.has("PVCDO");
    boolean gas = declaresFor(deck, "GAS", live, "PVTO", readers);
    boolean wet = oil && gas && deck.has("PVTG") && !deck.has("PVDG");
    if (water ? !(oil || gas) : !(oil && gas)) {
      throw deck.error(
          SupportedKeywords.notModelled("a deck with fewer than two of OIL, GAS and WATER"));
    }
    return new Phases(
        water,
        oil,
        gas,
        gas && declaresFor(deck, "DISGAS", live, "PVTO", readers),
        gas && declaresFor(deck, "VAPOIL", wet, "PVTG", readers));
  }

  private static boolean declaresFor(
      Deck deck, String keyword, boolean needed, String table, Readers readers) {
    if (needed && !deck.declares(keyword)) {
      readers.attempt(
          Set.of(),
          () -> {
            throw KeywordTable.required(deck, table)
                .error("this table needs " + keyword + " in RUNSPEC. Add it.");
          });
    }
    return needed || deck.declares(keyword);
  }
}
