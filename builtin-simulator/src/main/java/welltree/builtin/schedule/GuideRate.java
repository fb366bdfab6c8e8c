package welltree.builtin.schedule;

import welltree.bridge.deck.DeckRecord;
import welltree.engine.field.ControlMode;
import welltree.engine.units.UnitSystem;

/** A weight by which a well or a group shares in a target, as a rate in m³/s. */
public record GuideRate(ControlMode mode, double rate) {
  static GuideRate of(double written, ControlMode mode, UnitSystem units) {
    return new GuideRate(mode, written * mode.unit(units));
  }

  /** The phase that an item gives a guide rate. */
  static ControlMode modeOf(DeckRecord record, int item) {
    return switch (record.word(item, "OIL")) {
      case "OIL" -> ControlMode.OIL;
      case "WAT" -> ControlMode.WATER;
      case "GAS" -> ControlMode.GAS;
      case "LIQ" -> ControlMode.LIQUID;
      default -> throw record.invalid(item, "OIL, WAT, GAS or LIQ");
    };
  }
}
