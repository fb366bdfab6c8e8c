package welltree.builtin.oilwater.pressure;

/**
 * Whether a well's target rate or its bottom-hole pressure limit controls it. The pressure solve
 * calls {@link #switchControl} in each iteration, and the time loop calls {@link #endTimeStep}.
 *
 * <p>Throughout, the <em>rate at the limit</em> is the surface rate that the well would have with
 * its bottom-hole pressure at the limit. It is negative if the well would then flow backwards. A
 * target rate of zero stands for a well that is idle or shut.
 */
final class WellControlState {
  /** What is held fixed, in order of rising flow. */
  enum Control {
    /** Nothing passes the wellhead, but layers may still feed one another. */
    STOPPED,
    PRESSURE,
    RATE
  }

  private Control control = Control.STOPPED;

  /** As of the last iteration of the pressure solve. */
  private double lastRateAtLimit;

  /** From a change of target until the next iteration of the pressure solve. */
  private boolean targetIsNew;

  /** From a new target at which the well would flow backwards until the end of the time step. */
  private boolean cannotStart;

  /** The highest surface rate that both the target and the pressure limit allow. */
  static double allowedRate(double targetRate, double rateAtLimit) {
    return Math.min(targetRate, Math.max(0, rateAtLimit));
  }

  Control control() {
    return control;
  }

  /** Whether it got a target in this time step at which it would have flowed backwards. */
  boolean cannotStart() {
    return cannotStart;
  }

  void noteNewTarget() {
    targetIsNew = true;
  }

  /**
   * Moves towards the control that the present pressures call for.
   *
   * @return whether the well is now on that control
   */
  boolean switchControl(double targetRate, double rateAtLimit) {
    boolean idle = targetRate == 0;
    lastRateAtLimit = idle ? 0 : rateAtLimit;
    cannotStart |= targetIsNew && lastRateAtLimit < 0;
    Control wanted = controlFor(targetRate, rateAtLimit);
    // A stiff reservoir would swing between full rate and none for ever, so a running well passes
    // through PRESSURE on its way from one to the other.
    boolean swings = control != wanted && control != Control.PRESSURE && !idle && !targetIsNew;
    control = swings ? Control.PRESSURE : wanted;
    targetIsNew = false;
    return control == wanted;
  }

  /** The surface rate under the present control. */
  double rate(double targetRate, double rateAtLimit) {
    return switch (control) {
      case STOPPED -> 0;
      case PRESSURE -> rateAtLimit;
      case RATE -> targetRate;
    };
  }

  /**
   * Tells whether the well would have flowed backwards in the time step that has just ended.
   *
   * @param rateError what the pressure solve's own error may amount to. Pressure that creeps
   *     towards a running well's limit must not shut it by that error.
   */
  boolean endTimeStep(double rateError) {
    double toleratedBackflow = cannotStart ? 0 : rateError;
    cannotStart = false;
    return lastRateAtLimit < -toleratedBackflow;
  }

  private static Control controlFor(double targetRate, double rateAtLimit) {
    double rate = allowedRate(targetRate, rateAtLimit);
    if (rate == 0) {
      return Control.STOPPED;
    }
    return rate < targetRate ? Control.PRESSURE : Control.RATE;
  }
}
