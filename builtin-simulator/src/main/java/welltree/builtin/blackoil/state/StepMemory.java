package welltree.builtin.blackoil.state;

import welltree.bridge.wells.DissolutionLimit;
import welltree.builtin.saturation.SaturationFunctions;
import welltree.builtin.saturation.SaturationSample;

/** The cells as they were at the start of the time step, and how fast they were changing. */
public final class StepMemory {
  /** The values that are kept of each cell in {@link #start}, and in {@link #trend}. */
  private static final int STARTS = 9;

  private static final int TRENDS = 5;

  /** A guess moves a cell's saturations by no more than this, and its pressure by this share. */
  private static final double BOLDEST_GUESS = 0.1;

  /** DRSDT's option FREE applies where the gas saturation is above this. */
  private static final double FREE_GAS = 1e-7;

  private final FieldState field;
  private final FluidCell[] cells;
  private final SaturationFunctions saturation;
  private final SaturationSample sample = new SaturationSample();

  /** Water, oil, gas, pressure, Sw, Sg, the gas-oil ratio, Rs and Rv. */
  private final double[] start;

  /** Per second: the pressure, Sw and Sg as expected, and Sw and Sg in the last step. */
  private final float[] trend;

  /** Whether the cells may hold limits on Rs or Rv, as those of an earlier run may. */
  private boolean limited = true;

  public StepMemory(FieldState field) {
    this.field = field;
    this.cells = field.cells;
    this.saturation = field.saturation;
    start = new double[STARTS * cells.length];
    trend = new float[TRENDS * cells.length];
  }

  /**
   * Marks the start of a time step. The last one took {@code lastSeconds}, or 0 if there was none.
   */
  public void beginStep(double lastSeconds) {
    double perSecond = lastSeconds > 0 ? 1 / lastSeconds : 0;
    for (int index = 0; index < cells.length; index++) {
      FluidCell cell = cells[index];
      int at = STARTS * index;
      int rates = TRENDS * index;
      float sw = (float) ((cell.sw - start[at + 4]) * perSecond);
      float sg = (float) ((cell.sg - start[at + 5]) * perSecond);
      trend[rates] = (float) ((cell.pressure - start[at + 3]) * perSecond);
      trend[rates + 1] = minmod(sw, trend[rates + 3]);
      trend[rates + 2] = minmod(sg, trend[rates + 4]);
      trend[rates + 3] = sw;
      trend[rates + 4] = sg;
      start[at] = cell.water;
      start[at + 1] = cell.oil;
      start[at + 2] = cell.gas;
      start[at + 3] = cell.pressure;
      start[at + 4] = cell.sw;
      start[at + 5] = cell.sg;
      start[at + 6] = cell.gasOilRatio;
      start[at + 7] = cell.rs;
      start[at + 8] = cell.rv;
      saturation.remember(index, cell.sw, 1 - cell.sw - cell.sg, cell.sg, sample);
    }
  }

  /**
   * The slower of two rates, or none if they disagree, so that a guess never feeds an oscillation.
   */
  private static float minmod(float a, float b) {
    return a > 0 && b > 0 ? (a < b ? a : b) : a < 0 && b < 0 ? (a > b ? a : b) : 0;
  }

  /**
   * Moves each cell from the start of the step along its trends, the pressure and the saturations
   * each for so many seconds. The pressure equation then has about the mobilities of the step's
   * end.
   */
  public void guessEnd(double pressureSeconds, double saturationSeconds) {
    for (int index = 0; index < cells.length; index++) {
      FluidCell cell = cells[index];
      int at = STARTS * index;
      int rates = TRENDS * index;
      double rise = pressureSeconds * trend[rates];
      double bound = BOLDEST_GUESS * start[at + 3];
      cell.pressure = start[at + 3] + (rise > bound ? bound : rise < -bound ? -bound : rise);
      cell.gasOilRatio = start[at + 6];
      double sw = start[at + 4];
      double sg = start[at + 5];
      double size = saturationSeconds * (Math.abs(trend[rates + 1]) + Math.abs(trend[rates + 2]));
      if (size > 0) {
        double seconds = saturationSeconds * Math.min(1, BOLDEST_GUESS / size);
        sw = Math.max(0, Math.min(1, sw + seconds * trend[rates + 1]));
        sg = Math.max(0, Math.min(1 - sw, sg + seconds * trend[rates + 2]));
      }
      if (sw != cell.sw || sg != cell.sg) {
        guess(index, sw, sg);
      }
    }
  }

  /** Gives a cell these saturations, for the pressure equation. */
  public void guess(int index, double sw, double sg) {
    saturation.evaluate(index, sw, sg, sample);
    cells[index].setSaturations(sw, sg, sample);
  }

  /** Bounds how far Rs and Rv may rise in a step of this length. */
  public void limitDissolution(DissolutionLimit limit, double seconds) {
    boolean wasLimited = limited;
    limited = Double.isFinite(limit.rsPerSecond()) || Double.isFinite(limit.rvPerSecond());
    for (int index = 0; (limited || wasLimited) && index < cells.length; index++) {
      int at = STARTS * index;
      boolean applies = limit.inAllCells() || start[at + 5] > FREE_GAS;
      cells[index].rsLimit =
          applies ? start[at + 7] + limit.rsPerSecond() * seconds : Double.POSITIVE_INFINITY;
      cells[index].rvLimit = start[at + 8] + limit.rvPerSecond() * seconds;
    }
  }

  /**
   * Changes the pressures of a range of cells by this share of {@code change}, and gives the cells
   * their components from the start of the step.
   */
  public void restart(int first, int end, double[] change, double share) {
    for (int index = first; index < end; index++) {
      FluidCell cell = cells[index];
      if (share > 0) {
        double pressure = cell.pressure + share * change[index];
        cell.pressure = pressure > 0.3 * cell.pressure ? pressure : 0.3 * cell.pressure;
      }
      field.followPressure(index);
      cell.water = start[STARTS * index];
      cell.oil = start[STARTS * index + 1];
      cell.gas = start[STARTS * index + 2];
      cell.fill = 1;
      cell.waterOutflow = 0;
      cell.oilOutflow = 0;
      cell.gasOutflow = 0;
      cell.wellOutflow = 0;
    }
  }
}
