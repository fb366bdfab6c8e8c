package welltree.builtin.fluid;

/** A liquid's volume and viscosity as functions of pressure, in SI. */
public sealed interface Pvt permits CompressibleLiquid, DeadOilTable {
  /** b = 1/B: the surface volume of a unit of reservoir volume. */
  double shrinkage(double pressure);

  /** db/dp. */
  double shrinkageSlope(double pressure);

  /** b/μ. */
  double shrinkageOverViscosity(double pressure);
}
