package welltree.builtin.schedule;

import welltree.bridge.deck.DeckRecord;
import welltree.builtin.wells.SurfaceRates;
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
  /** A formula such as 1/R₁ has no value for a dry well, which then goes before all others. */
  private static final double LEAST_DENOMINATOR = 1e-12;

  static GuideRateFormula of(DeckRecord record) {
    return new GuideRateFormula(
        GuideRate.modeOf(record, 2),
        record.number(3, 0),
        record.number(4, 0),
        record.number(5, 0),
        record.number(6, 0),
        record.number(7, 0),
        record.number(8, 0),
        record.number(1, 0) * Units.DAY,
        record.word(9, "YES").startsWith("Y"),
        record.number(10, 1));
  }

  /** The guide rate for potentials in m³/s. Only its ratio to others has a meaning. */
  public double of(SurfaceRates potentials) {
    double potential =
        switch (kind) {
          case GAS -> potentials.gas();
          case LIQUID -> potentials.liquid();
          default -> potentials.oil();
        };
    if (!(potential > 0)) {
      return 0;
    }
    double first = potentials.water() / potential;
    double second = (kind == ControlMode.GAS ? potentials.oil() : potentials.gas()) / potential;
    double below = b + c * StrictMath.pow(first, d) + e * StrictMath.pow(second, f);
    return StrictMath.pow(potential, a) / Math.max(below, LEAST_DENOMINATOR);
  }
}
