package welltree.builtin.fluid;

import welltree.builtin.table.Curve;

/** PVDO: b = 1/B and b/μ are linear between the rows, and beyond the ends. */
public record DeadOilTable(Curve b, Curve bOverViscosity) implements Pvt {
  @Override
  public double shrinkage(double pressure) {
    return b.at(pressure);
  }

  @Override
  public double shrinkageSlope(double pressure) {
    return b.slopeAt(pressure);
  }

  @Override
  public double shrinkageOverViscosity(double pressure) {
    return bOverViscosity.at(pressure);
  }
}
