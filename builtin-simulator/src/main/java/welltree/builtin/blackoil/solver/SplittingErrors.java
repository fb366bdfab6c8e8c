package welltree.builtin.blackoil.solver;

import welltree.builtin.blackoil.state.FluidCell;
import welltree.builtin.blackoil.state.PhaseSplit;
import welltree.builtin.blackoil.state.StepMemory;

/**
 * What solving pressure and transport in turn leaves wrong: fluids that do not fill the pores, and
 * mobilities other than the pressure equation had.
 *
 * <p>Later steps make up for a volume error, but take as long for it as the step that caused it. A
 * short step after a long one would otherwise answer it with a surge of pressure.
 */
final class SplittingErrors {
  private static final double SLIGHT_CHANGE = 1e-4;

  private final FluidCell[] cells;
  private final PhaseSplit split = new PhaseSplit();

  /** For each cell, the total mobility, Sw and Sg that the pressure equation had. */
  private final float[] assumed;

  /** By how much each cell's fluids exceed its pores: after the last step, and in this one. */
  private float[] inherited;

  private float[] excess;
  private double inheritedVolume;
  private double volume;
  private double mobility;

  /** When the inherited errors are to be gone. */
  private double due;

  SplittingErrors(FluidCell[] cells) {
    this.cells = cells;
    assumed = new float[3 * cells.length];
    inherited = new float[cells.length];
    excess = new float[cells.length];
  }

  /** Notes how the pressure equation has a cell. */
  void assume(int index, FluidCell cell) {
    assumed[3 * index] = (float) cell.totalMobility();
    assumed[3 * index + 1] = (float) cell.sw;
    assumed[3 * index + 2] = (float) cell.sg;
  }

  /**
   * Takes the saturations halfway back to those that were assumed. With transport's own, flows that
   * gravity drives would swing from one round to the next.
   */
  void meetHalfway(StepMemory memory) {
    for (int index = 0; index < cells.length; index++) {
      FluidCell cell = cells[index];
      double swBack = assumed[3 * index + 1] - cell.sw;
      double sgBack = assumed[3 * index + 2] - cell.sg;
      if (Math.abs(swBack) + Math.abs(sgBack) > SLIGHT_CHANGE) {
        memory.guess(index, cell.sw + swBack / 2, cell.sg + sgBack / 2);
      }
    }
  }

  /** Looks at the cells as transport has left them. */
  void measure() {
    double missed = 0;
    double flow = Double.MIN_NORMAL;
    double misjudged = 0;
    for (int index = 0; index < cells.length; index++) {
      FluidCell cell = cells[index];
      cell.flash(cell.water, cell.oil, cell.gas, split);
      excess[index] = (float) (split.water + split.oil + split.gas - cell.poreVolume);
      missed += Math.abs(excess[index]);
      double outflow = cell.waterOutflow + cell.oilOutflow + cell.gasOutflow;
      double found = cell.totalMobility();
      double before = assumed[3 * index];
      flow += outflow;
      double error = (found - before) / (found > before ? found : before);
      misjudged += outflow * error * error;
    }
    volume = missed;
    mobility = Math.sqrt(misjudged / flow);
  }

  /** The sum over the cells of how far the fluids are from filling the pores, in m³. */
  double volume() {
    return volume;
  }

  /** The same at the end of the last step. */
  double inheritedVolume() {
    return inheritedVolume;
  }

  /**
   * The share by which total mobilities were misjudged: a root mean square, weighted by their
   * flows.
   */
  double mobility() {
    return mobility;
  }

  /** Ends a step of so many seconds with the errors last measured. */
  void endStep(double end, double seconds) {
    float[] spare = inherited;
    inherited = excess;
    excess = spare;
    inheritedVolume = volume;
    due = Math.max(due, end + seconds);
  }

  /** The share of the inherited errors that a step may leave to later ones. */
  double deferredBy(double now, double seconds) {
    return due - now > seconds ? 1 - seconds / (due - now) : 0;
  }

  double inheritedBy(int cell) {
    return inherited[cell];
  }
}
