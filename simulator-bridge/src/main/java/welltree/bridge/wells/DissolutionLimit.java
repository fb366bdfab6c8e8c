package welltree.bridge.wells;

import welltree.bridge.deck.DeckRecord;
import welltree.engine.field.ControlMode;
import welltree.engine.units.UnitSystem;

/**
 * How fast gas may dissolve in oil (DRSDT), and oil vaporize into gas (DRVDT).
 *
 * @param rsPerSecond the fastest rise of Rs, in m³/m³ per second; infinite for no limit
 * @param inAllCells whether that holds in cells without free gas too
 * @param rvPerSecond the same for Rv, in every cell
 */
public record DissolutionLimit(double rsPerSecond, boolean inAllCells, double rvPerSecond) {
  public static final DissolutionLimit NONE =
      new DissolutionLimit(Double.POSITIVE_INFINITY, true, Double.POSITIVE_INFINITY);

  /** This limit after a record of DRSDT or of DRVDT. */
  DissolutionLimit after(DeckRecord record, UnitSystem units) {
    double rate = record.quantity(1, -1) < 0 ? Double.POSITIVE_INFINITY : record.number(1);
    if (record.keyword().equals("DRVDT")) {
      double unit = units.liquidRate() / units.gasVolume();
      return new DissolutionLimit(rsPerSecond, inAllCells, rate * unit);
    }
    double unit = ControlMode.GAS.unit(units) / units.liquidVolume();
    return new DissolutionLimit(rate * unit, !record.word(2, "ALL").equals("FREE"), rvPerSecond);
  }
}
