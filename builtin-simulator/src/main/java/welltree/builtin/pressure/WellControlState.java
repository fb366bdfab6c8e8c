package welltree.builtin.pressure;

import java.util.Objects;
import welltree.engine.field.Role;
import welltree.engine.simulation.ScheduledWell;

/**
 * Whether one well is open, and whether its target rate or its bottom-hole pressure limit controls
 * it. The pressure solve calls {@link #switchControl} in each iteration, and the time loop calls
 * {@link #shutIfDue} after each time step.
 *
 * <p>Throughout, the <em>rate at the limit</em> is the surface rate that the well would have with
 * its bottom-hole pressure at the limit. It is negative if the well would then flow backwards.
 */
final class WellControlState {
  /** What is held fixed, in order of rising flow. */
  enum Control {
    /** Nothing passes the wellhead, but layers may still feed one another. */
    STOPPED,
    PRESSURE,
    RATE
  }

  private enum Status {
    OPEN,
    /** Shut until its target changes, because it could not flow at its pressure limit. */
    STALLED,
    /** Shut for good, because its water cut passed the limit. */
    WATERED_OUT
  }

  private final ScheduledWell plan;
  private Status status = Status.OPEN;
  private Control control = Control.STOPPED;
  private double targetRate;
  private double bhpLimit;

  /** As of the last iteration of the pressure solve. */
  private double lastRateAtLimit;

  /** From a change of target until the next iteration of the pressure solve. */
  private boolean targetIsNew;

  /** From a new target at which the well would flow backwards until the end of the time step. */
  private boolean cannotStart;

  WellControlState(ScheduledWell plan) {
    this.plan = plan;
  }

  Control control() {
    return control;
  }

  double bhpLimit() {
    return bhpLimit;
  }

  boolean isShut() {
    return status != Status.OPEN;
  }

  /** Whether it got a target in this time step at which it would have flowed backwards. */
  boolean cannotStart() {
    return cannotStart;
  }

  /** Whether it may still take fluid out of the field. */
  boolean canProduce() {
    return plan.role() == Role.PRODUCER && status != Status.WATERED_OUT;
  }

  /**
   * Takes up a control step's target. As in Flow, that reopens a stalled well only if it differs
   * from the last.
   *
   * @return whether the target changed
   */
  boolean beginControlStep(int step) {
    ScheduledWell.Target target = plan.targets().get(step);
    double rate = Objects.requireNonNullElse(target.rate(), Double.POSITIVE_INFINITY);
    boolean differs = rate != targetRate || target.bhp() != bhpLimit;
    targetIsNew = differs && status != Status.WATERED_OUT;
    if (targetIsNew) {
      status = Status.OPEN;
      targetRate = rate;
      bhpLimit = target.bhp();
    }
    return targetIsNew;
  }

  /**
   * Moves towards the control that the present pressures call for.
   *
   * @return whether the well is now on that control
   */
  boolean switchControl(double rateAtLimit) {
    lastRateAtLimit = rateAtLimit;
    if (targetIsNew && !isIdle() && rateAtLimit < 0) {
      cannotStart = true;
    }
    Control wanted = controlFor(rateAtLimit);
    // A stiff reservoir would swing between full rate and none for ever, so a running well passes
    // through PRESSURE on its way from one to the other.
    boolean swings = control != wanted && control != Control.PRESSURE && !isIdle() && !targetIsNew;
    control = swings ? Control.PRESSURE : wanted;
    targetIsNew = false;
    return control == wanted;
  }

  /** The surface rate under the present control. */
  double rate(double rateAtLimit) {
    return switch (control) {
      case STOPPED -> 0;
      case PRESSURE -> rateAtLimit;
      case RATE -> targetRate;
    };
  }

  /** The highest surface rate that both the target and the pressure limit allow. */
  double allowedRate(double rateAtLimit) {
    return isIdle() ? 0 : Math.min(targetRate, Math.max(0, rateAtLimit));
  }

  /**
   * Shuts the well if it would have flowed backwards in the time step that has just ended, or if
   * the volumes that it produced in that step pass its water cut limit.
   *
   * @param rateError what the pressure solve's own error may amount to. Pressure that creeps
   *     towards a running well's limit must not shut it by that error.
   * @return whether it was shut just now
   */
  boolean shutIfDue(double oil, double water, double rateError) {
    double toleratedBackflow = cannotStart ? 0 : rateError;
    cannotStart = false;
    if (isIdle()) {
      return false;
    }
    Double maxWaterCut = plan.maxWaterCut();
    if (lastRateAtLimit < -toleratedBackflow) {
      status = Status.STALLED;
    } else if (maxWaterCut != null && water > maxWaterCut * (oil + water)) {
      status = Status.WATERED_OUT;
    }
    return isShut();
  }

  private Control controlFor(double rateAtLimit) {
    double rate = allowedRate(rateAtLimit);
    if (rate == 0) {
      return Control.STOPPED;
    }
    return rate < targetRate ? Control.PRESSURE : Control.RATE;
  }

  /** Whether it is meant to stand still. */
  private boolean isIdle() {
    return isShut() || targetRate == 0;
  }
}
