package welltree.builtin.fluid;

import welltree.builtin.table.PhaseTable;

/** The three fluids of one PVTNUM region, with their densities at the surface in kg/m³. */
public record PvtRegion(
    OilPvt oil,
    CompressibleLiquid water,
    GasPvt gas,
    double oilSurfaceDensity,
    double waterSurfaceDensity,
    double gasSurfaceDensity) {

  public double oilShrinkage(double pressure, double rs) {
    PhaseTable.Sample sample = new PhaseTable.Sample();
    oil.lookUp(pressure, rs, sample);
    return sample.shrinkage;
  }

  public double gasShrinkage(double pressure, double rv) {
    PhaseTable.Sample sample = new PhaseTable.Sample();
    gas.lookUp(pressure, rv, gas.mostRv(pressure), sample);
    return sample.shrinkage;
  }

  public double oilDensity(double pressure, double rs) {
    return mass(1, 0, rs) * oilShrinkage(pressure, rs);
  }

  public double waterDensity(double pressure) {
    return waterSurfaceDensity * water.shrinkage(pressure);
  }

  public double gasDensity(double pressure, double rv) {
    return mass(rv, 0, 1) * gasShrinkage(pressure, rv);
  }

  /** The mass of these surface volumes. */
  public double mass(double oilVolume, double waterVolume, double gasVolume) {
    return oilVolume * oilSurfaceDensity
        + waterVolume * waterSurfaceDensity
        + gasVolume * gasSurfaceDensity;
  }
}
