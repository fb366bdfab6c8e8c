package welltree.builtin.oilwater.run;

import welltree.builtin.linear.NumericalFailure;
import welltree.builtin.oilwater.state.FluidsInPlace;
import welltree.builtin.oilwater.state.PvtState;
import welltree.builtin.oilwater.transport.WellVolumes;
import welltree.engine.simulation.SimulationException;

/** Keeps the field's totals, and checks them against what is in the ground. */
final class MaterialBalance {
  /** Mass is conserved by construction, so only rounding may show. */
  private static final double MASS_TOLERANCE = 1e-9;

  /** Fluids and pores may differ by this share of all that has passed the wells. */
  private static final double VOLUME_TOLERANCE = 0.15;

  /** And by this share of the pores. */
  private static final double STILL_TOLERANCE = 1e-3;

  private final FluidsInPlace contents;
  private final double initialWater;
  private final double initialOil;
  private double oil;
  private double water;
  private double injected;

  MaterialBalance(FluidsInPlace contents) {
    this.contents = contents;
    initialWater = sum(contents.water);
    initialOil = sum(contents.oil);
  }

  /** Adds the volumes of the time step that ends at {@code seconds}. */
  void add(WellVolumes volumes, double seconds) throws SimulationException {
    oil += sum(volumes.oil);
    water += sum(volumes.water);
    injected += sum(volumes.injected);

    if (!Double.isFinite(moved())) {
      throw NumericalFailure.at(seconds, "diverged");
    }
  }

  /** All that has passed the wellheads, in surface m³. */
  double moved() {
    return oil + water + injected;
  }

  /** Fails unless what is in place and what was produced add up to what there was. */
  void checkMass(double seconds) throws SimulationException {
    double waterError = sum(contents.water) + water - injected - initialWater;
    double oilError = sum(contents.oil) + oil - initialOil;
    double error = Math.abs(waterError) + Math.abs(oilError);
    if (!(error <= MASS_TOLERANCE * (initialWater + initialOil + injected))) {
      throw NumericalFailure.at(seconds, "had lost its material balance");
    }
  }

  /** Fails unless the fluids fill the pores, as they should at the end of a pressure span. */
  void checkVolume(PvtState conditions, double seconds) throws SimulationException {
    double error = 0;
    double pores = 0;
    for (int cell = 0; cell < conditions.poreVolume.length; cell++) {
      error += Math.abs(contents.volume(cell, conditions) - conditions.poreVolume[cell]);
      pores += conditions.poreVolume[cell];
    }
    if (!(error <= VOLUME_TOLERANCE * moved() + STILL_TOLERANCE * pores)) {
      throw NumericalFailure.at(seconds, "could not make the fluids fill the pores");
    }
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
