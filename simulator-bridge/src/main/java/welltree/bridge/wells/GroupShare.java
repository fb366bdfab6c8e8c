package welltree.bridge.wells;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.DeckRecord;
import welltree.engine.field.ControlMode;
import welltree.engine.field.Role;
import welltree.engine.units.UnitSystem;

/**
 * WGRUPCON.
 *
 * @param available whether a group's limit may cut the well's rate
 * @param weight its guide rate in the deck's units; zero for none
 * @param phase of a producer's guide rate; empty if it is none that a rate can measure
 */
public record GroupShare(boolean available, double weight, Optional<ControlMode> phase) {
  static final GroupShare DEFAULT = new GroupShare(true, 0, Optional.empty());

  static GroupShare of(DeckRecord record) {
    return new GroupShare(
        record.word(2, "YES").startsWith("Y"),
        Math.max(0, record.quantity(3, 0)) * record.number(5, 1),
        GuideRate.phase(record.word(4, "OIL")));
  }

  /** An injector's is of what it injects. Null for none. */
  public @Nullable GuideRate guideRate(WellState well, WellControl control, UnitSystem units) {
    ControlMode mode = control.role() == Role.INJECTOR ? control.phase() : phase.orElse(null);
    if (weight > 0 && mode == null) {
      throw well.last("WGRUPCON").orElseThrow().invalid(4, "OIL, WAT, GAS or LIQ");
    }
    return weight > 0 && mode != null ? GuideRate.of(weight, mode, units) : null;
  }
}
