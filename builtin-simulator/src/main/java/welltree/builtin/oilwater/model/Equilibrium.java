package welltree.builtin.oilwater.model;

import java.util.function.DoubleUnaryOperator;
import welltree.builtin.fluid.Fluids;
import welltree.builtin.fluid.SaturationTable;
import welltree.engine.units.Units;

/** The hydrostatic state of one region, as EQUIL defines it. */
public final class Equilibrium {
  /** Density changes so little over this many metres that Runge-Kutta is exact to rounding. */
  private static final double LONGEST_STEP = 200;

  private final Fluids fluids;
  private final double contactDepth;
  private final double oilAtContact;
  private final double waterAtContact;

  /** The datum's pressure is that of oil above the contact, and that of water below it. */
  public Equilibrium(
      Fluids fluids,
      double datumDepth,
      double datumPressure,
      double contactDepth,
      double contactCapillaryPressure) {
    this.fluids = fluids;
    this.contactDepth = contactDepth;
    if (datumDepth > contactDepth) {
      waterAtContact = descend(this::waterGradient, datumPressure, contactDepth - datumDepth);
      oilAtContact = waterAtContact + contactCapillaryPressure;
    } else {
      oilAtContact = descend(this::oilGradient, datumPressure, contactDepth - datumDepth);
      waterAtContact = oilAtContact - contactCapillaryPressure;
    }
  }

  public Fluids fluids() {
    return fluids;
  }

  /** The state at one depth, in rock that has this table. */
  public CellState at(double depth, SaturationTable table) {
    double oil = descend(this::oilGradient, oilAtContact, depth - contactDepth);
    double water = descend(this::waterGradient, waterAtContact, depth - contactDepth);
    double lowest = table.lowestSaturation();
    double highest = table.highestSaturation();
    double entry = table.capillaryPressure(table.segment(highest, 0), highest);
    boolean sharp = entry == table.capillaryPressure(0, lowest);
    double saturation =
        !sharp ? table.saturationAt(oil - water) : depth < contactDepth ? lowest : highest;
    // Below the transition zone only water is continuous, and it sets the pressure.
    return new CellState(saturation < highest ? oil : water + entry, saturation);
  }

  private double oilGradient(double pressure) {
    return Units.STANDARD_GRAVITY * fluids.oilDensity() * fluids.oil().shrinkage(pressure);
  }

  private double waterGradient(double pressure) {
    return Units.STANDARD_GRAVITY * fluids.waterDensity() * fluids.water().shrinkage(pressure);
  }

  /** Integrates dp/dz = gradient(p). */
  private static double descend(DoubleUnaryOperator gradient, double start, double metres) {
    int steps = (int) Math.min(100, Math.ceil(Math.abs(metres) / LONGEST_STEP));
    double pressure = start;
    for (int step = 0; step < steps; step++) {
      double h = metres / steps;
      double k1 = gradient.applyAsDouble(pressure);
      double k2 = gradient.applyAsDouble(pressure + h / 2 * k1);
      double k3 = gradient.applyAsDouble(pressure + h / 2 * k2);
      double k4 = gradient.applyAsDouble(pressure + h * k3);
      pressure += h / 6 * (k1 + 2 * k2 + 2 * k3 + k4);
    }
    return pressure;
  }
}
