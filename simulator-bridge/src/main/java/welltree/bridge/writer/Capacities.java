package welltree.bridge.writer;

import java.io.IOException;
import java.util.List;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Keyword;
import welltree.bridge.deck.Location;
import welltree.bridge.wells.ScheduleState;

/**
 * Writes the deck's WELLDIMS and ACTDIMS, with room for what a scenario adds.
 *
 * @param wells how many the scenario names
 * @param last the state at the horizon
 */
record Capacities(Deck deck, int wells, ScheduleState last) {
  private static final int DEFAULT_ACTIONS = 2;

  /** Items 2 to 4 of ACTDIMS: the lines, the line length and the conditions of our actions. */
  private static final List<Integer> ACTION_SIZE = List.of(4, 80, 2);

  void write(DeckOutput out) throws IOException {
    // The wells may join a group of the deck, or form one of their own under the field.
    DeckRecord given = given("WELLDIMS");
    int connections =
        last.wells().values().stream()
            .mapToInt(well -> well.perforations().all().size())
            .max()
            .orElse(0);
    out.record(
        given
            .with(1, given.number(1, 0) + wells)
            .with(2, Math.max(given.number(2, 0), connections))
            .with(3, given.number(3, 0) + 1)
            .with(4, given.number(4, 0) + wells));
    long added =
        last.actions().values().stream()
            .filter(action -> action.keyword().original().isEmpty())
            .count();
    if (added > 0 || deck.has("ACTDIMS")) {
      DeckRecord actions = given("ACTDIMS");
      actions = actions.with(1, actions.number(1, DEFAULT_ACTIONS) + added);
      for (int item = 2; item <= 4 && added > 0; item++) {
        int least = ACTION_SIZE.get(item - 2);
        actions = actions.number(item, least) < least ? actions.with(item, least) : actions;
      }
      out.record(actions);
    }
  }

  private DeckRecord given(String keyword) {
    return deck.last(keyword)
        .map(Keyword::record)
        .orElse(DeckRecord.of(keyword, new Location(deck.file(), 1)));
  }
}
