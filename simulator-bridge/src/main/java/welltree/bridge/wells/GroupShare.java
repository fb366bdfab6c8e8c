package welltree.bridge.wells;

import java.util.Optional;
import welltree.bridge.deck.DeckRecord;
import welltree.engine.field.ControlMode;

/**
 * WGRUPCON.
 *
 * @param available whether a group's limit may cut the well's rate
 * @param guideRate in the deck's units; zero for none
 * @param phase of a producer's guide rate; empty if it is none that a rate can measure
 */
public record GroupShare(boolean available, double guideRate, Optional<ControlMode> phase) {
  static final GroupShare DEFAULT = new GroupShare(true, 0, Optional.empty());

  static GroupShare of(DeckRecord record) {
    return new GroupShare(
        record.word(2, "YES").startsWith("Y"),
        Math.max(0, record.quantity(3, 0)) * record.number(5, 1),
        GuideRate.phase(record.word(4, "OIL")));
  }
}
