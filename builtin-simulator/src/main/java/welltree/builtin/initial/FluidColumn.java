package welltree.builtin.initial;

import java.util.function.DoubleBinaryOperator;
import welltree.builtin.fluid.Phases;
import welltree.builtin.fluid.PvtRegion;
import welltree.builtin.table.Curve;
import welltree.engine.units.Units;

/** The hydrostatic pressure of each phase by depth, in one equilibration region. Immutable. */
public final class FluidColumn {
  private static final int STEPS = 2000;

  /**
   * Above the reservoir, a heavy phase's pressure may fall to nothing. Its weight is taken here.
   */
  private static final double LEAST_PRESSURE = Units.ATMOSPHERE;

  final Contacts contacts;
  final Curve water;
  final Curve oil;
  final Curve gas;
  private final PvtRegion fluids;
  private final Curve rsByDepth;
  private final Curve rvByDepth;
  private final double top;
  private final double bottom;

  /**
   * A record of EQUIL, in SI. The datum's pressure is that of the phase in whose zone it lies.
   *
   * @param waterContact where the capillary pressure against water is {@code pcow}
   * @param gasContact where that between gas and oil is {@code pcgo}
   */
  public record Contacts(
      double datumDepth,
      double datumPressure,
      double waterContact,
      double pcow,
      double gasContact,
      double pcgo) {}

  /**
   * Integrates the pressures between two depths.
   *
   * @param rsByDepth what the oil holds, as far as its pressure allows
   * @param rvByDepth what the gas holds, as far as its pressure allows
   */
  public FluidColumn(
      Phases phases,
      PvtRegion fluids,
      Contacts contacts,
      Curve rsByDepth,
      Curve rvByDepth,
      double top,
      double bottom) {
    this.fluids = fluids;
    this.contacts = contacts;
    this.rsByDepth = rsByDepth;
    this.rvByDepth = rvByDepth;
    double datum = contacts.datumDepth();
    double waterContact = phases.water() ? contacts.waterContact() : datum;
    double gasContact = phases.oil() && phases.gas() ? contacts.gasContact() : datum;
    this.top = Math.min(Math.min(top, datum), Math.min(waterContact, gasContact)) - 1;
    this.bottom = Math.max(Math.max(bottom, datum), Math.max(waterContact, gasContact)) + 1;

    DoubleBinaryOperator waterDensity = (depth, p) -> fluids.waterDensity(p);
    DoubleBinaryOperator gasDensity = (depth, p) -> fluids.gasDensity(p, rv(depth, p));
    DoubleBinaryOperator oilDensity =
        phases.oil() ? (depth, p) -> fluids.oilDensity(p, rs(depth, p)) : gasDensity;
    double pressure = contacts.datumPressure();
    if (datum > waterContact) {
      water = integrate(waterDensity, datum, pressure);
      oil = integrate(oilDensity, waterContact, water.at(waterContact) + contacts.pcow());
    } else {
      oil =
          datum < gasContact
              ? integrate(
                  oilDensity,
                  gasContact,
                  integrate(gasDensity, datum, pressure).at(gasContact) - contacts.pcgo())
              : integrate(oilDensity, datum, pressure);
      water = integrate(waterDensity, waterContact, oil.at(waterContact) - contacts.pcow());
    }
    gas =
        phases.oil() && phases.gas()
            ? integrate(gasDensity, gasContact, oil.at(gasContact) + contacts.pcgo())
            : oil;
  }

  double rs(double depth, double pressure) {
    return Math.min(rsByDepth.at(depth), fluids.oil().mostRs(pressure));
  }

  double rv(double depth, double pressure) {
    return Math.min(rvByDepth.at(depth), fluids.gas().mostRv(pressure));
  }

  /** Solves dp/dz = g ρ(z, p) upwards and downwards from one depth, by the midpoint rule. */
  private Curve integrate(DoubleBinaryOperator density, double depth, double pressure) {
    double[] depths = new double[2 * STEPS + 1];
    double[] pressures = new double[depths.length];
    depths[STEPS] = depth;
    pressures[STEPS] = pressure;
    for (int way = -1; way <= 1; way += 2) {
      double step = ((way < 0 ? top : bottom) - depth) / STEPS;
      for (int at = STEPS; at != STEPS + way * STEPS; at += way) {
        double z = depths[at];
        double p = pressures[at];
        double halfway = p + 0.5 * step * gradient(density, z, p);
        depths[at + way] = z + step;
        pressures[at + way] = p + step * gradient(density, z + 0.5 * step, halfway);
      }
    }
    return Curve.extrapolated(depths, pressures);
  }

  private static double gradient(DoubleBinaryOperator density, double depth, double pressure) {
    return Units.STANDARD_GRAVITY
        * density.applyAsDouble(depth, Math.max(pressure, LEAST_PRESSURE));
  }
}
