package welltree.engine.field;

import org.jspecify.annotations.Nullable;
import welltree.engine.units.UnitSystem;

/**
 * A well of the study and the freedom that optimizers have with it.
 *
 * @param column where it stands in the base case
 * @param rate water injected or liquid produced, in surface m³/s; null for a well run on pressure
 * @param bhp bottom-hole pressure in Pa: the limit if there is a rate, else the target
 * @param maxWaterCut the fraction beyond which a producer is shut for good; null for none
 */
public record Well(
    String name,
    Role role,
    Column column,
    Bore bore,
    boolean movable,
    @Nullable Range rate,
    Range bhp,
    @Nullable Double maxWaterCut) {

  public Well {
    if (rate != null && !rate.isFixed() && !bhp.isFixed()) {
      throw new IllegalArgumentException(name + " has a range for both its rate and its bhp");
    }
  }

  /** Whether a design's control values for this well are rates. If not, they are pressures. */
  public boolean controlsRate() {
    return rate != null && bhp.isFixed();
  }

  /** The bounds of a design's control values for this well. */
  public Range controlRange() {
    return rate != null && controlsRate() ? rate : bhp;
  }

  /** The control value at which the well flows most. */
  public double fullyOpen() {
    return controlsRate() || role == Role.INJECTOR ? controlRange().max() : controlRange().min();
  }

  /** The size in SI of the unit in which files give this well's control values. */
  public double controlUnit(UnitSystem units) {
    return controlsRate() ? units.liquidRate() : units.pressure();
  }

  public Well pinnedAt(Column place) {
    return new Well(name, role, place, bore, false, rate, bhp, maxWaterCut);
  }
}
