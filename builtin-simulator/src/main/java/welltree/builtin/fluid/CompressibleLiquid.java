package welltree.builtin.fluid;

/** A liquid of constant compressibility and viscosibility: PVTW or PVCDO. */
public final class CompressibleLiquid implements Pvt {
  private final Expansion volume;
  private final Expansion fluidity;
  private final double shrinkage;
  private final double shrinkageOverViscosity;

  /** Takes the keyword's five items, in SI. */
  public CompressibleLiquid(
      double pressure,
      double volumeFactor,
      double compressibility,
      double viscosity,
      double viscosibility) {
    volume = new Expansion(pressure, compressibility);
    fluidity = new Expansion(pressure, compressibility - viscosibility);
    shrinkage = 1 / volumeFactor;
    shrinkageOverViscosity = shrinkage / viscosity;
  }

  @Override
  public double shrinkage(double pressure) {
    return shrinkage * volume.factor(pressure);
  }

  @Override
  public double shrinkageSlope(double pressure) {
    return shrinkage * volume.slope(pressure);
  }

  @Override
  public double shrinkageOverViscosity(double pressure) {
    return shrinkageOverViscosity * fluidity.factor(pressure);
  }
}
