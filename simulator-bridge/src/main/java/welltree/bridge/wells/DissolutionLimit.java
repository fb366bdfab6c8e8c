package welltree.bridge.wells;

import welltree.bridge.deck.DeckRecord;
import welltree.engine.field.ControlMode;
import welltree.engine.units.UnitSystem;

/**
 * How fast gas may dissolve in oil (DRSDT).
 *
 * @param perSecond the fastest rise of Rs, in m³/m³ per second; infinite for no limit
 * @param inAllCells whether that holds in cells without free gas too
 */
public record DissolutionLimit(double perSecond, boolean inAllCells) {
  public static final DissolutionLimit NONE = new DissolutionLimit(Double.POSITIVE_INFINITY, true);

  static DissolutionLimit of(DeckRecord record, UnitSystem units) {
    double unit = ControlMode.GAS.unit(units) / units.liquidVolume();
    return record.quantity(1, -1) < 0
        ? NONE
        : new DissolutionLimit(record.number(1) * unit, !record.word(2, "ALL").equals("FREE"));
  }
}
