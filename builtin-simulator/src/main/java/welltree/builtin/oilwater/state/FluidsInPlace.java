package welltree.builtin.oilwater.state;

import welltree.builtin.linear.NumericalFailure;
import welltree.engine.simulation.SimulationException;

/**
 * The water and oil in each cell, and after those in each well, as surface volumes. They are the
 * simulation's true state: whatever leaves one entry is added to another, or produced.
 */
public final class FluidsInPlace {
  /** Fluids and pores may differ by this share of all that has passed the wells. */
  private static final double VOLUME_TOLERANCE = 0.15;

  /** And by this share of the pores. */
  private static final double STILL_TOLERANCE = 1e-3;

  public final double[] water;
  public final double[] oil;

  public FluidsInPlace(int nodes) {
    water = new double[nodes];
    oil = new double[nodes];
  }

  /** Fills the pores to the given water saturations. */
  public void fill(double[] saturation, PvtState conditions) {
    for (int cell = 0; cell < saturation.length; cell++) {
      double pores = conditions.poreVolume[cell];
      water[cell] = pores * saturation[cell] * conditions.waterShrinkage[cell];
      oil[cell] = pores * (1 - saturation[cell]) * conditions.oilShrinkage[cell];
    }
  }

  public void copyFrom(FluidsInPlace other) {
    System.arraycopy(other.water, 0, water, 0, water.length);
    System.arraycopy(other.oil, 0, oil, 0, oil.length);
  }

  public void moveWater(int from, int to, double volume) {
    water[from] -= volume;
    water[to] += volume;
  }

  public void moveOil(int from, int to, double volume) {
    oil[from] -= volume;
    oil[to] += volume;
  }

  /** The reservoir volume of a cell's fluids, which the pressure equation keeps at its pores'. */
  public double volume(int cell, PvtState conditions) {
    return water[cell] * conditions.waterVolumeFactor[cell]
        + oil[cell] * conditions.oilVolumeFactor[cell];
  }

  public double saturation(int cell, PvtState conditions) {
    return water[cell] * conditions.waterVolumeFactor[cell] / volume(cell, conditions);
  }

  /** Fails unless the fluids fill the pores, as they should at the end of a pressure span. */
  public void requireFullPores(PvtState conditions, double moved, double seconds)
      throws SimulationException {
    double error = 0;
    double pores = 0;
    for (int cell = 0; cell < conditions.poreVolume.length; cell++) {
      error += Math.abs(volume(cell, conditions) - conditions.poreVolume[cell]);
      pores += conditions.poreVolume[cell];
    }
    if (!(error <= VOLUME_TOLERANCE * moved + STILL_TOLERANCE * pores)) {
      throw NumericalFailure.at(seconds, "could not make the fluids fill the pores");
    }
  }
}
