package welltree.builtin.blackoil.pvt;

import welltree.builtin.fluid.Expansion;
import welltree.builtin.table.Curve;

/** The factors by which pressure changes a cell's pore volume and its transmissibilities. */
public sealed interface Compaction {
  double poreFactor(double pressure);

  double poreSlope(double pressure);

  double transmissibilityFactor(double pressure);

  /** ROCK. */
  record Elastic(Expansion pores) implements Compaction {
    @Override
    public double poreFactor(double pressure) {
      return pores.factor(pressure);
    }

    @Override
    public double poreSlope(double pressure) {
      return pores.slope(pressure);
    }

    @Override
    public double transmissibilityFactor(double pressure) {
      return 1;
    }
  }

  /** ROCKTAB, reversible. */
  record Tabulated(Curve pores, Curve transmissibility) implements Compaction {
    @Override
    public double poreFactor(double pressure) {
      return pores.at(pressure);
    }

    @Override
    public double poreSlope(double pressure) {
      return pores.slope(pores.segment(pressure));
    }

    @Override
    public double transmissibilityFactor(double pressure) {
      return Math.max(0, transmissibility.at(pressure));
    }
  }
}
