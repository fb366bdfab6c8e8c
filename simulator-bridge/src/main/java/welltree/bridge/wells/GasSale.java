package welltree.bridge.wells;

import java.util.Optional;
import welltree.bridge.deck.DeckRecord;
import welltree.engine.field.ControlMode;
import welltree.engine.units.UnitSystem;

/**
 * GCONSALE, in m³/s. The group injects the gas that it neither uses nor sells.
 *
 * @param most the sales beyond which production is cut back to the target; infinite for none
 */
public record GasSale(double target, double most) {
  static Optional<GasSale> of(DeckRecord record, UnitSystem units) {
    double unit = ControlMode.GAS.unit(units);
    double most = record.quantity(3, Double.POSITIVE_INFINITY) * unit;
    GasSale sale =
        new GasSale(
            record.quantity(2, 0) * unit,
            record.word(5, "NONE").equals("RATE") ? most : Double.POSITIVE_INFINITY);
    // A negative target ends the control.
    return Optional.of(sale).filter(given -> given.target >= 0);
  }
}
