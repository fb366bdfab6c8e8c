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

  /** Oil's rate counts as no less than this share of its mean so far. */
  private static final double OIL_FLOOR = 0.5;

  private final List<WellEquation> wells;
  private final double stillVolume;
  private SurfaceRates lastProduced = SurfaceRates.NONE;
  private double lastInjected;
  private double elapsed;
  private double moved;
  private double oil;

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
   * By what share the wells' present rates differ from the last step's. Oil counts on its own too,
   * since it may earn the most where it is the least of what flows.
   */
  double change(double throughput, double seconds) {
    SurfaceRates produced = sum(true);
    double oilChange = Math.abs(produced.oil() - lastProduced.oil());
    double all =
        oilChange
            + Math.abs(produced.water() - lastProduced.water())
            + Math.abs(produced.gas() - lastProduced.gas())
            + Math.abs(injected() - lastInjected);

    return seconds * Math.max(all / scale(throughput, seconds), oilChange / oilScale(seconds));
  }

  /** The volume against which to measure an error in a step's oil. */
  double oilScale(double seconds) {
    double floor = elapsed > 0 ? OIL_FLOOR * oil / elapsed : 0;
    return seconds * Math.max(sum(true).oil(), floor) + stillVolume;
  }

  void endStep(double throughput, double seconds) {
    lastProduced = sum(true);
    lastInjected = injected();
    elapsed += seconds;
    moved += throughput;
    oil += lastProduced.oil() * seconds;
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
