package welltree.builtin.wells;

import welltree.builtin.fluid.PvtRegion;
import welltree.builtin.table.PhaseTable;

/** The phases that pass a point in a well as one, at its pressure. */
public record Mixture(Part oil, Part water, Part gas) {
  /** One phase, with its share of the volume. */
  public record Part(double share, double density, double viscosity) {}

  /** Parts surface volumes, which are not all zero, into phases that are in equilibrium. */
  public static Mixture of(SurfaceRates volumes, PvtRegion fluids, double pressure) {
    double rs =
        volumes.oil() > 0
            ? Math.min(fluids.oil().mostRs(pressure), volumes.gas() / volumes.oil())
            : 0;
    double mostRv = fluids.gas().mostRv(pressure);
    double rv = volumes.gas() > 0 ? Math.min(mostRv, volumes.oil() / volumes.gas()) : 0;
    PhaseTable.Sample oil = new PhaseTable.Sample();
    PhaseTable.Sample gas = new PhaseTable.Sample();
    fluids.oil().lookUp(pressure, rs, oil);
    fluids.gas().lookUp(pressure, rv, mostRv, gas);
    double waterShrinkage = fluids.water().shrinkage(pressure);
    double oilVolume =
        Math.max(0, volumes.oil() - rv * volumes.gas()) / ((1 - rs * rv) * oil.shrinkage);
    double gasVolume =
        Math.max(0, volumes.gas() - rs * volumes.oil()) / ((1 - rs * rv) * gas.shrinkage);
    double waterVolume = volumes.water() / waterShrinkage;
    double all = oilVolume + gasVolume + waterVolume;
    return new Mixture(
        new Part(
            oilVolume / all,
            fluids.mass(1, 0, rs) * oil.shrinkage,
            oil.shrinkage / oil.shrinkageOverViscosity),
        new Part(
            waterVolume / all,
            fluids.waterDensity(pressure),
            waterShrinkage / fluids.water().shrinkageOverViscosity(pressure)),
        new Part(
            gasVolume / all,
            fluids.mass(rv, 0, 1) * gas.shrinkage,
            gas.shrinkage / gas.shrinkageOverViscosity));
  }

  public double density() {
    return oil.share * oil.density + water.share * water.density + gas.share * gas.density;
  }

  public double viscosity() {
    return oil.share * oil.viscosity + water.share * water.viscosity + gas.share * gas.viscosity;
  }
}
