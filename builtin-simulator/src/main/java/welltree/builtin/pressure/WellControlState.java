package welltree.builtin.pressure;

import java.util.Objects;
import welltree.engine.field.Role;
import welltree.engine.simulation.ScheduledWell;

/** How one well is being run: its target, the control that it is on, and whether it is shut. */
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
    /** Shut because it could not flow at its pressure limit. */
    STALLED,
    /** Shut for good. */
    WATERED_OUT
  }

  private final ScheduledWell plan;
  private Status status = Status.OPEN;
  private Control control = Control.STOPPED;
  private double targetRate;
  private double limit;
  private double lastRateAtLimit;
  private boolean retargeted;
  private boolean blockedAtFirst;

  WellControlState(ScheduledWell plan) {
    this.plan = plan;
  }

  Control control() {
    return control;
  }

  /** The bottom-hole pressure that the well may not pass. */
  double limit() {
    return limit;
  }

  boolean isShut() {
    return status != Status.OPEN;
  }

  /** Whether it could not flow at its limit when it was last given a target, nor has since. */
  boolean isBlockedAtFirst() {
    return blockedAtFirst;
  }

  /** Whether it may still take fluid out of the field. */
  boolean canProduce() {
    return plan.role() == Role.PRODUCER && status != Status.WATERED_OUT;
  }

  /**
   * Takes up a control step's target. As in Flow, that reopens a stalled well only if it differs
   * from the last.
   *
   * @return whether anything changed
   */
  boolean beginControlStep(int step) {
    ScheduledWell.Target target = plan.targets().get(step);
    double rate = Objects.requireNonNullElse(target.rate(), Double.POSITIVE_INFINITY);

    retargeted = status != Status.WATERED_OUT && (rate != targetRate || target.bhp() != limit);
    if (retargeted) {
      status = Status.OPEN;
      targetRate = rate;
      limit = target.bhp();
    }
    return retargeted;
  }

  /**
   * Shuts the well if its pressure limit kept it from flowing in the last time step, or if what it
   * produced then was too wet.
   *
   * @param noise a rate that the pressure solve's own error might explain. Pressure that creeps
   *     towards a well's limit must not shut it by that error.
   * @return whether it was shut just now
   */
  boolean shutIfSpent(double oil, double water, double noise) {
    double benefitOfTheDoubt = blockedAtFirst ? 0 : noise;
    blockedAtFirst = false;
    if (isIdle()) {
      return false;
    }
    Double maxWaterCut = plan.maxWaterCut();
    if (lastRateAtLimit < -benefitOfTheDoubt) {
      status = Status.STALLED;
    } else if (maxWaterCut != null && water > maxWaterCut * (oil + water)) {
      status = Status.WATERED_OUT;
    }
    return isShut();
  }

  /**
   * Moves one control towards the one that is called for. Skipping PRESSURE would make a stiff
   * reservoir swing between full rate and none for ever.
   *
   * @param rateAtLimit the surface rate that the well would have at its pressure limit
   * @return whether it is now on the control that is called for
   */
  boolean switchControl(double rateAtLimit) {
    lastRateAtLimit = rateAtLimit;
    blockedAtFirst |= retargeted && !isIdle() && rateAtLimit < 0;
    double rate = rateCalledFor(rateAtLimit);
    Control wanted =
        rate == 0 ? Control.STOPPED : rate < targetRate ? Control.PRESSURE : Control.RATE;
    boolean adjacent = control == wanted || control == Control.PRESSURE;
    control = isIdle() || retargeted || adjacent ? wanted : Control.PRESSURE;
    retargeted = false;
    return control == wanted;
  }

  /** The surface rate under the present control. */
  double rate(double rateAtLimit) {
    return control == Control.PRESSURE ? rateAtLimit : control == Control.RATE ? targetRate : 0;
  }

  double rateCalledFor(double rateAtLimit) {
    return isIdle() ? 0 : Math.min(targetRate, Math.max(0, rateAtLimit));
  }

  private boolean isIdle() {
    return isShut() || targetRate == 0;
  }
}
