package welltree.bridge.wells;

import java.util.Optional;
import welltree.bridge.deck.DeckRecord;
import welltree.engine.field.ControlMode;
import welltree.engine.units.Units;

/**
 * GUIDERAT: a guide rate is Pᵃ / (b + c R₁ᵈ + e R₂ᶠ), from the potential P of one kind of rate and
 * two ratios of the other potentials.
 *
 * @param kind OIL, LIQUID or GAS
 * @param interval the least time between two calculations, in seconds
 * @param mayIncrease whether a guide rate may rise from one calculation to the next
 * @param damping the weight of the new value against the last
 */
public record GuideRateFormula(
    ControlMode kind,
    double a,
    double b,
    double c,
    double d,
    double e,
    double f,
    double interval,
    boolean mayIncrease,
    double damping) {

  static Optional<GuideRateFormula> of(DeckRecord record) {
    return GuideRate.phase(record.word(2, "NONE"))
        .map(
            kind ->
                new GuideRateFormula(
                    kind,
                    record.number(3, 0),
                    record.number(4, 0),
                    record.number(5, 0),
                    record.number(6, 0),
                    record.number(7, 0),
                    record.number(8, 0),
                    record.number(1, 0) * Units.DAY,
                    record.word(9, "YES").startsWith("Y"),
                    record.number(10, 1)));
  }
}
