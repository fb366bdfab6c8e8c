package welltree.builtin.blackoil.solver;

import java.util.List;
import welltree.builtin.blackoil.wells.WellEquation;
import welltree.builtin.wells.SurfaceRates;
import welltree.builtin.wells.WellSetting;

/** The field's rates so far, by which a step's errors are measured. Volumes are the reservoir's. */
final class RateHistory {
  /** Flows below this share of the mean so far add little to the totals, and get less care. */
  private static final double NEGLIGIBLE_FLOW = 0.2;

  /** So do flows that move less than this share of the pores in a step. */
  private static final double STILL = 1e-5;

  /** The rates of oil and of gas count as no less than this share of their means so far. */
  private static final double FLOOR = 0.5;

  /** Less gas than this, for each m³ of oil, is of little account. */
  private static final double LEAST_GAS_OIL_RATIO = 20;

  private final List<WellEquation> wells;
  private final double stillVolume;
  private SurfaceRates lastProduced = SurfaceRates.NONE;
  private double lastInjected;
  private double elapsed;
  private double moved;
  private double oil;
  private double gas;
  private double lastGas;

  RateHistory(List<WellEquation> wells, double poreVolume) {
    this.wells = wells;
    stillVolume = STILL * poreVolume;
  }

  /** A volume that is of little account in a step of this length. */
  double negligible(double seconds) {
    return elapsed > 0 ? NEGLIGIBLE_FLOW * moved / elapsed * seconds : 0;
  }

  /** The volume against which to measure the errors of a step that has this throughput. */
  double scale(double throughput, double seconds) {
    return Math.max(throughput, negligible(seconds)) + stillVolume;
  }

  /**
   * By what share the wells' present rates differ from the last step's. Oil and gas count on their
   * own too, since they may earn the most where they are the least of what flows.
   */
  double change(double throughput, double seconds) {
    SurfaceRates produced = sum(true);
    double oilChange = Math.abs(produced.oil() - lastProduced.oil());
    double all =
        oilChange
            + Math.abs(produced.water() - lastProduced.water())
            + Math.abs(produced.gas() - lastProduced.gas())
            + Math.abs(injected() - lastInjected);

    double gasScale =
        Math.max(producedGas(), FLOOR * gas / elapsed)
            + LEAST_GAS_OIL_RATIO * oilScale(seconds) / seconds;
    return Math.max(
        seconds * Math.max(all / scale(throughput, seconds), oilChange / oilScale(seconds)),
        Math.abs(producedGas() - lastGas) / gasScale);
  }

  /** The volume against which to measure an error in a step's oil. */
  double oilScale(double seconds) {
    double floor = elapsed > 0 ? FLOOR * oil / elapsed : 0;
    return seconds * Math.max(sum(true).oil(), floor) + stillVolume;
  }

  void endStep(double throughput, double seconds) {
    lastProduced = sum(true);
    lastInjected = injected();
    lastGas = producedGas();
    gas += lastGas * seconds;
    elapsed += seconds;
    moved += throughput;
    oil += lastProduced.oil() * seconds;
  }

  private double producedGas() {
    return wells.stream().mapToDouble(WellEquation::producedGas).sum();
  }

  private double injected() {
    SurfaceRates injected = sum(false);
    return injected.water() + injected.gas();
  }

  private SurfaceRates sum(boolean producers) {
    return wells.stream()
        .filter(well -> (well.setting().duty() == WellSetting.Duty.PRODUCE) == producers)
        .map(WellEquation::reservoirRates)
        .reduce(SurfaceRates.NONE, SurfaceRates::plus);
  }
}
