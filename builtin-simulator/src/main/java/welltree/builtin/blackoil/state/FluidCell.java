package welltree.builtin.blackoil.state;

import welltree.builtin.fluid.Compaction;
import welltree.builtin.fluid.Phases;
import welltree.builtin.fluid.PvtRegion;
import welltree.builtin.initial.CellState;
import welltree.builtin.saturation.SaturationSample;
import welltree.builtin.table.PhaseTable;

/**
 * One cell during a run, in SI. What is conserved is its surface volume of each component. Its
 * saturations follow those to within the tolerance of transport.
 *
 * <p>The values of a cell lie together in memory, those that neighbours read first, because
 * transport visits cells in the order of the flow and would miss the cache once for each array.
 */
public final class FluidCell implements Cloneable {
  /** Hydrocarbons that fill less of the pores than this have no composition worth keeping. */
  private static final double TRACE = 1e-6;

  /** Per Pa. It keeps the pressure equation solvable whatever the tables say. */
  private static final double LEAST_COMPRESSIBILITY = 1e-11;

  /** Tables that are extrapolated far may give a shrinkage of zero or less. */
  private static final double LEAST_SHRINKAGE = 1e-3;

  /** A phase that a cell lacks is looked up again when the pressure has changed by this share. */
  private static final double STALE = 0.02;

  /**
   * A phase that holds less than this share of what it could is not saturated, whatever the
   * rounding.
   */
  private static final double UNSATURATED = 0.999;

  /** The share of its pores that a cell may owe. */
  private static final double BEARABLE_DEBT = 0.01;

  /** Surface volumes of the components. */
  public double water;

  public double oil;
  public double gas;

  public double waterMobility;
  public double oilMobility;
  public double gasMobility;
  public double pcow;
  public double pcgo;

  /** Surface volume per reservoir volume, b = 1/B. */
  public double waterShrinkage;

  public double oilShrinkage;
  public double gasShrinkage;
  public double rs;
  public double rv;

  /** The fluids' volume over the pores'. It scales all that leaves the cell. */
  public double fill = 1;

  public double pressure;
  public double waterDensity;
  public double oilDensity;
  public double gasDensity;

  /** Reservoir volumes that leave in the time step, as the pressure equation has them. */
  public double waterOutflow;

  public double oilOutflow;
  public double gasOutflow;

  /** The reservoir volume that wells take from the cell in the time step. */
  public double wellOutflow;

  public double poreVolume;
  public double sw;
  public double sg;
  public double gasVolumeFactor;

  /** One over the viscosity, times what compaction does to the transmissibilities. */
  public double waterFluidity;

  public double oilFluidity;
  public double gasFluidity;

  /** All the gas over all the oil in the phases that {@link #sw} and {@link #sg} stand for. */
  double gasOilRatio;

  /** The most that DRSDT lets the oil hold at the end of the time step. */
  double rsLimit = Double.POSITIVE_INFINITY;

  /** The same for DRVDT and the gas. */
  double rvLimit = Double.POSITIVE_INFINITY;

  private double mostRs;
  private double mostRv;
  private double waterVolumeFactor;

  /** Near the present Rs, Bo is {@code oilVolumeFactorAtZero + oilSwelling * Rs}. */
  private double oilVolumeFactorAtZero;

  private double oilSwelling;

  private double krw;
  private double kro;
  private double krg;

  private float absentPhasesPressure;

  /** Slopes along the pressure, which only the Jacobian needs. */
  private float poreSlope;

  private float waterCompressibility;
  private float oilCompressibility;
  private float gasCompressibility;
  private float mostRsSlope;
  private float mostRvSlope;

  /** Takes up an initial state, whose saturation functions are in {@code functions}. */
  void start(CellState initial, PvtRegion fluids, SaturationSample functions) {
    pressure = initial.pressure();
    rs = initial.rs();
    rv = initial.rv();
    gasOilRatio = rs;
    // After a restart under DRSDT or DRVDT, oil and gas may meet without being saturated.
    if (initial.sg() > 0 && initial.sw() + initial.sg() < 1 - TRACE) {
      rsLimit = rs < UNSATURATED * fluids.oil().mostRs(pressure) ? rs : rsLimit;
      rvLimit = rv < UNSATURATED * fluids.gas().mostRv(pressure) ? rv : rvLimit;
    }
    oilShrinkage = fluids.oilShrinkage(pressure, rs);
    gasShrinkage = fluids.gasShrinkage(pressure + functions.pcgo, rv);
    setSaturations(initial.sw(), initial.sg(), functions);
    keepComposition();
  }

  /** Sets the components to what the saturations stand for. */
  void fillPores() {
    double liquid = poreVolume * (1 - sw - sg) * oilShrinkage;
    double free = poreVolume * sg * gasShrinkage;
    water = poreVolume * sw * waterShrinkage;
    oil = liquid + rv * free;
    gas = free + rs * liquid;
  }

  /** Works out all that depends on the pressure. */
  void followPressure(
      Phases phases, PvtRegion fluids, Compaction rock, double pores, PhaseTable.Sample sample) {
    poreVolume = pores * rock.factor(pressure);
    poreSlope = (float) (pores * rock.slope(pressure));
    double openness = rock.transmissibilityFactor(pressure);

    double waterPressure = pressure - pcow;
    waterShrinkage = fluids.water().shrinkage(waterPressure);
    waterVolumeFactor = 1 / waterShrinkage;
    waterCompressibility =
        (float) (fluids.water().shrinkageSlope(waterPressure) * waterVolumeFactor);
    waterFluidity =
        openness * fluids.water().shrinkageOverViscosity(waterPressure) * waterVolumeFactor;
    waterDensity = fluids.waterSurfaceDensity() * waterShrinkage;
    waterMobility = krw * waterFluidity;
    boolean stale = !(Math.abs(pressure - absentPhasesPressure) < STALE * pressure);
    if (stale) {
      absentPhasesPressure = (float) pressure;
    }
    if (phases.oil() && (stale || sw < 1)) {
      followOil(fluids, openness, sample);
    }
    if (phases.gas() && (stale || sg > 0)) {
      followGas(fluids, openness, sample);
    }
  }

  private void followOil(PvtRegion fluids, double openness, PhaseTable.Sample sample) {
    int segment = fluids.oil().saturatedRs().segment(pressure);
    double saturated = fluids.oil().saturatedRs().at(segment, pressure);
    boolean free = saturated > 0 && saturated < rsLimit;
    mostRs = free ? saturated : saturated > 0 ? rsLimit : 0;
    mostRsSlope = free ? (float) fluids.oil().saturatedRs().slope(segment) : 0;
    rs = gasOilRatio < mostRs ? gasOilRatio : mostRs;
    fluids.oil().lookUp(pressure, rs, sample);
    oilShrinkage = sample.shrinkage;
    double volumeFactor = 1 / oilShrinkage;
    oilSwelling = -sample.shrinkageByX * volumeFactor * volumeFactor;
    oilVolumeFactorAtZero = volumeFactor - oilSwelling * rs;
    oilCompressibility = (float) (sample.shrinkageByY * volumeFactor);
    oilFluidity = openness * sample.shrinkageOverViscosity * volumeFactor;
    oilDensity = fluids.mass(1, 0, rs) * oilShrinkage;
    oilMobility = kro * oilFluidity;
  }

  private void followGas(PvtRegion fluids, double openness, PhaseTable.Sample sample) {
    double gasPressure = pressure + pcgo;
    int segment = fluids.gas().saturatedRv().segment(gasPressure);
    double saturated = fluids.gas().saturatedRv().at(segment, gasPressure);
    saturated = saturated > 0 ? saturated : 0;
    boolean free = saturated < rvLimit;
    mostRv = free ? saturated : rvLimit;
    mostRvSlope = free ? (float) fluids.gas().saturatedRv().slope(segment) : 0;
    rv = gasOilRatio * mostRv > 1 ? 1 / gasOilRatio : mostRv;
    fluids.gas().lookUp(gasPressure, rv, saturated, sample);
    gasShrinkage = sample.shrinkage > LEAST_SHRINKAGE ? sample.shrinkage : LEAST_SHRINKAGE;
    gasVolumeFactor = 1 / gasShrinkage;
    gasCompressibility = (float) (sample.shrinkageByX * gasVolumeFactor);
    gasFluidity = openness * Math.abs(sample.shrinkageOverViscosity) * gasVolumeFactor;
    gasDensity = fluids.mass(rv, 0, 1) * gasShrinkage;
    gasMobility = krg * gasFluidity;
  }

  /**
   * Parts these surface volumes into phases. A component that is slightly negative, as transport's
   * tolerance allows, may give a volume that is.
   */
  public void flash(double waterVolume, double oilVolume, double gasVolume, PhaseSplit split) {
    split.water = waterVolume * waterVolumeFactor;
    double freeGas = gasVolume - mostRs * oilVolume;
    double liquidOil = oilVolume - mostRv * gasVolume;
    if (freeGas > 0 && liquidOil > 0) {
      double scale = 1 / (1 - mostRs * mostRv);
      split.oil = liquidOil * scale * (oilVolumeFactorAtZero + oilSwelling * mostRs);
      split.gas = freeGas * scale * gasVolumeFactor;
      split.rs = mostRs;
      split.rv = mostRv;
    } else if (liquidOil <= 0 && gasVolume > 0) {
      split.oil = 0;
      split.gas = gasVolume * gasVolumeFactor;
      split.rs = mostRs;
      split.rv = oilVolume > 0 ? oilVolume / gasVolume : 0;
    } else {
      split.oil = oilVolume * oilVolumeFactorAtZero + gasVolume * oilSwelling;
      split.gas = 0;
      split.rs = oilVolume <= 0 ? rs : gasVolume > 0 ? gasVolume / oilVolume : 0;
      split.rv = mostRv;
    }
  }

  /** Keeps a phase up to date that the cell lacks so far, but that this mixture has. */
  public void expect(PhaseSplit split) {
    if ((split.gas > 0 && sg == 0) || (split.oil > TRACE * poreVolume && sw == 1)) {
      absentPhasesPressure = 0;
    }
  }

  /**
   * Takes from a neighbour what this cell has less than nothing of, up to half of what that has.
   */
  public void borrowFrom(FluidCell other) {
    other.give(this, loan(water, other.water), loan(oil, other.oil), loan(gas, other.gas));
  }

  /** Hands another cell what this one has less than nothing of, if that is much for its size. */
  public boolean passDebtsTo(FluidCell other) {
    double waterDebt = Math.min(water, 0);
    double oilDebt = Math.min(oil, 0);
    double gasDebt = Math.min(gas, 0);
    if (waterDebt + oilDebt + gasDebt * gasVolumeFactor > -BEARABLE_DEBT * poreVolume) {
      return false;
    }
    other.give(this, -waterDebt, -oilDebt, -gasDebt);
    return true;
  }

  private void give(FluidCell other, double waterVolume, double oilVolume, double gasVolume) {
    water -= waterVolume;
    oil -= oilVolume;
    gas -= gasVolume;
    other.water += waterVolume;
    other.oil += oilVolume;
    other.gas += gasVolume;
  }

  private static double loan(double own, double others) {
    return Math.max(0, Math.min(-own, others / 2));
  }

  /** The room that 1 Pa makes in the cell, if its pores are full of this mixture. */
  public double capacity(PhaseSplit split) {
    double shrinking =
        split.water * waterCompressibility
            + split.oil * oilCompressibility
            + split.gas * gasCompressibility;
    if (split.oil > 0 && split.gas > 0) {
      // Gas dissolves and oil vaporises as well, each taking its partial volume from one phase.
      double oilFactor = oilVolumeFactorAtZero + oilSwelling * mostRs;
      double scale = 1 / (1 - mostRs * mostRv);
      double gasPartial = (gasVolumeFactor - mostRv * oilFactor) * scale;
      double oilPartial = (oilFactor - mostRs * gasVolumeFactor) * scale;
      shrinking +=
          split.oil * oilShrinkage * mostRsSlope * (gasPartial - oilSwelling)
              + split.gas * gasShrinkage * mostRvSlope * oilPartial;
    }
    double volume = split.water + split.oil + split.gas;
    double fluid = shrinking > 0 && volume > 0 ? shrinking / volume : 0;
    return poreSlope + poreVolume * (fluid > LEAST_COMPRESSIBILITY ? fluid : LEAST_COMPRESSIBILITY);
  }

  /** Takes up the saturations and the phases that transport has found. */
  public void settle(double newSw, double newSg, SaturationSample functions, PhaseSplit split) {
    setSaturations(newSw, newSg, functions);
    rs = split.rs;
    rv = split.rv;
    oilShrinkage = oilVolumeFactorAtZero == 0 ? 1 : 1 / (oilVolumeFactorAtZero + oilSwelling * rs);
    keepComposition();
  }

  void setSaturations(double newSw, double newSg, SaturationSample functions) {
    sw = newSw;
    sg = newSg;
    krw = functions.krw;
    kro = functions.kro;
    krg = functions.krg;
    pcow = functions.pcow;
    pcgo = functions.pcgo;
    waterMobility = krw * waterFluidity;
    oilMobility = kro * oilFluidity;
    gasMobility = krg * gasFluidity;
  }

  private void keepComposition() {
    if (sw < 1 - TRACE) {
      double liquid = (1 - sw - sg) * oilShrinkage;
      double free = sg * gasShrinkage;
      double allOil = liquid + rv * free;
      gasOilRatio = allOil > 0 ? (free + rs * liquid) / allOil : Double.MAX_VALUE;
    }
  }

  /** About the reservoir volume by which the components differ from what the saturations say. */
  public double imbalance() {
    double volume = fill * poreVolume;
    double liquid = volume * (1 - sw - sg) * oilShrinkage;
    double free = volume * sg * gasShrinkage;
    return Math.abs(water - volume * sw * waterShrinkage)
        + Math.abs(oil - liquid - rv * free)
        + Math.abs(gas - free - rs * liquid) * gasVolumeFactor;
  }

  /** The phases' densities, weighted by their relative permeabilities. */
  public double mobileDensity() {
    return (krw * waterDensity + kro * oilDensity + krg * gasDensity)
        / (krw + kro + krg + Double.MIN_NORMAL);
  }

  public double totalMobility() {
    return waterMobility + oilMobility + gasMobility + Double.MIN_NORMAL;
  }

  @Override
  public FluidCell clone() {
    try {
      return (FluidCell) super.clone();
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }
}
