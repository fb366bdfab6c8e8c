package welltree.bridge.wells;

import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Location;
import welltree.engine.units.Units;

/**
 * WTEST.
 *
 * @param interval in seconds
 * @param reasons why the well may have been closed: P for physical ones, E for economic, and so on
 * @param attempts the most tests; 0 for any number
 * @param source of a limited number, since each record allows that many anew
 */
public record WellTest(double interval, String reasons, int attempts, @Nullable Location source) {
  public static final WellTest NEVER = new WellTest(0, "", 0, null);

  static WellTest of(DeckRecord record) {
    int attempts = record.integer(4, 0);
    return new WellTest(
        record.number(2) * Units.DAY,
        record.word(3, ""),
        attempts,
        attempts > 0 ? record.location() : null);
  }

  /** Whether it applies to a well that could not flow. */
  public boolean physical() {
    return reasons.contains("P");
  }

  /** Whether it applies to a well that a group's limit has closed. */
  public boolean ofGroups() {
    return reasons.contains("G");
  }

  public boolean economic() {
    return reasons.contains("E");
  }
}
