package welltree.bridge.wells;

import welltree.bridge.deck.DeckRecord;

/**
 * A record that named a well, and what it did even where the schedule had that so already.
 *
 * @param restatesControl whether it is a whole control record, such as one of WCONPROD
 */
public record WellEvent(
    String well,
    DeckRecord cause,
    boolean opens,
    boolean restatesControl,
    boolean changesConnections,
    boolean opensConnections) {

  static WellEvent between(WellState before, WellState after, String well, DeckRecord cause) {
    return new WellEvent(
        well,
        cause,
        cause.equals(after.statusSetBy()) && after.isOpen(),
        WellControl.isSetBy(cause),
        !before.perforations().equals(after.perforations())
            || !before.tubing().equals(after.tubing()),
        cause.equals(after.perforations().lastOpenedBy()));
  }
}
