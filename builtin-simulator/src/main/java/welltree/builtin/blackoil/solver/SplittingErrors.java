package welltree.builtin.blackoil.solver;

import welltree.builtin.blackoil.state.FluidCell;
import welltree.builtin.blackoil.state.PhaseSplit;

/**
 * What solving pressure and transport in turn leaves wrong: fluids that do not fill the pores, and
 * mobilities other than the pressure equation had.
 *
 * <p>Later steps make up for a volume error, but take as long for it as the step that caused it. A
 * short step after a long one would otherwise answer it with a surge of pressure.
 */
final class SplittingErrors {
  private final FluidCell[] cells;
  private final PhaseSplit split = new PhaseSplit();
  private final float[] assumedMobility;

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
    assumedMobility = new float[cells.length];
    inherited = new float[cells.length];
    excess = new float[cells.length];
  }

  /** Notes the total mobility with which the pressure equation has a cell. */
  void assume(int cell, double totalMobility) {
    assumedMobility[cell] = (float) totalMobility;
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
      double assumed = assumedMobility[index];
      flow += outflow;
      double error = (found - assumed) / (found > assumed ? found : assumed);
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
   * The share by which the cells' total mobilities were misjudged: a root mean square, weighted by
   * their flows.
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
