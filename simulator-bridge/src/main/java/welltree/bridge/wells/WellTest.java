package welltree.bridge.wells;

import welltree.bridge.deck.DeckRecord;
import welltree.engine.units.Units;

/**
 * WTEST.
 *
 * @param interval in seconds
 * @param reasons why the well may have been closed: P for physical ones, E for economic, and so on
 * @param attempts the most tests; 0 for any number
 */
public record WellTest(double interval, String reasons, int attempts) {
  public static final WellTest NEVER = new WellTest(0, "", 0);

  static WellTest of(DeckRecord record) {
    return new WellTest(record.number(2) * Units.DAY, record.word(3, ""), record.integer(4, 0));
  }

  /** Whether it applies to a well that could not flow. */
  public boolean physical() {
    return reasons.contains("P");
  }

  public boolean economic() {
    return reasons.contains("E");
  }
}
