package welltree.builtin.oilwater.state;

import welltree.builtin.fluid.Pvt;
import welltree.builtin.fluid.PvtRegion;
import welltree.builtin.oilwater.model.OilWaterModel;
import welltree.engine.units.Units;

/** Each cell's pressure, and what follows from it. */
public final class PvtState {
  public final double[] pressure;
  public final double[] poreVolume;

  /** b: surface volume over reservoir volume. */
  public final double[] waterShrinkage;

  public final double[] oilShrinkage;

  /** B = 1/b. */
  public final double[] waterVolumeFactor;

  public final double[] oilVolumeFactor;

  /** 1/μ. */
  public final double[] waterFluidity;

  public final double[] oilFluidity;

  /** ρg, in Pa/m. */
  public final double[] waterGradient;

  public final double[] oilGradient;

  private final OilWaterModel model;

  public PvtState(OilWaterModel model) {
    this.model = model;
    pressure = model.initialPressure.clone();
    poreVolume = new double[pressure.length];
    waterShrinkage = new double[pressure.length];
    oilShrinkage = new double[pressure.length];
    waterVolumeFactor = new double[pressure.length];
    oilVolumeFactor = new double[pressure.length];
    waterFluidity = new double[pressure.length];
    oilFluidity = new double[pressure.length];
    waterGradient = new double[pressure.length];
    oilGradient = new double[pressure.length];
    update();
  }

  /** Brings everything in line with {@link #pressure}. */
  public void update() {
    for (int cell = 0; cell < pressure.length; cell++) {
      double p = pressure[cell];
      PvtRegion fluids = model.fluids[cell];
      Pvt oil = model.oil[cell];
      double bw = fluids.water().shrinkage(p);
      double bo = oil.shrinkage(p);
      poreVolume[cell] = model.mesh.poreVolume[cell] * model.rock[cell].factor(p);
      waterShrinkage[cell] = bw;
      oilShrinkage[cell] = bo;
      waterVolumeFactor[cell] = 1 / bw;
      oilVolumeFactor[cell] = 1 / bo;
      waterFluidity[cell] = fluids.water().shrinkageOverViscosity(p) * waterVolumeFactor[cell];
      oilFluidity[cell] = oil.shrinkageOverViscosity(p) * oilVolumeFactor[cell];
      waterGradient[cell] = Units.STANDARD_GRAVITY * fluids.waterSurfaceDensity() * bw;
      oilGradient[cell] = Units.STANDARD_GRAVITY * fluids.oilSurfaceDensity() * bo;
    }
  }

  /** False if a table has been extended so far that a volume or a viscosity is negative. */
  public boolean arePhysical() {
    for (int cell = 0; cell < pressure.length; cell++) {
      if (!(oilShrinkage[cell] > 0 && oilFluidity[cell] > 0)) {
        return false;
      }
    }
    return true;
  }

  /** The room that a cell gains per Pa, as its pores swell and its fluids shrink. */
  public double capacity(int cell, double saturation) {
    double p = pressure[cell];
    double water = model.fluids[cell].water().shrinkageSlope(p) * waterVolumeFactor[cell];
    double oil = model.oil[cell].shrinkageSlope(p) * oilVolumeFactor[cell];
    return model.mesh.poreVolume[cell] * model.rock[cell].slope(p)
        + poreVolume[cell] * (saturation * water + (1 - saturation) * oil);
  }
}
