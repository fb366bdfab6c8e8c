package welltree.builtin.fluid;

import welltree.builtin.table.Curve;

/** The factors by which pressure changes a cell's pore volume and its transmissibilities. */
public sealed interface Compaction permits Expansion, Compaction.Tabulated {
  /** For the pore volume. */
  double factor(double pressure);

  double slope(double pressure);

  default double transmissibilityFactor(double pressure) {
    return 1;
  }

  /** ROCKTAB, reversible. */
  record Tabulated(Curve pores, Curve transmissibility) implements Compaction {
    @Override
    public double factor(double pressure) {
      return pores.at(pressure);
    }

    @Override
    public double slope(double pressure) {
      return pores.slopeAt(pressure);
    }

    @Override
    public double transmissibilityFactor(double pressure) {
      return Math.max(0, transmissibility.at(pressure));
    }
  }
}
