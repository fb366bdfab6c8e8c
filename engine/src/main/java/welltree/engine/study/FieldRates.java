package welltree.engine.study;

import java.util.ArrayList;
import java.util.List;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.field.ControlMode;
import welltree.engine.field.ControlSetting;
import welltree.engine.field.Range;
import welltree.engine.field.Role;
import welltree.engine.field.Well;

/**
 * Keeps the rate targets of each role's wells within the field's limit, where no simulator shares
 * that out. No well flows above its target, so the limit then holds at every moment.
 */
public final class FieldRates {
  /** Rates that went through a file or a sum may be off by a rounding. */
  private static final double RELATIVE_TOLERANCE = 1e-9;

  private FieldRates() {}

  /** The design, with rates that exceed a limit cut in proportion to what each can give up. */
  public static Design limit(Design design, Study study) {
    Design limited = design;
    for (Role role : Role.values()) {
      for (int step = 0; step < study.schedule().controlSteps(); step++) {
        if (exceeds(limited, study, role, step)) {
          limited = cut(limited, study, role, step);
        }
      }
    }
    return limited;
  }

  /** Whether a well counts toward a role's limit, which for injectors is one on water. */
  public static boolean counts(Well well, Role role) {
    return well.role() == role && !(role == Role.INJECTOR && well.mode() == ControlMode.GAS);
  }

  /** What a well may flow however it is run; infinite for a well on pressure alone. */
  public static double leastTarget(Well well) {
    Range rate = well.rate();
    return rate == null ? Double.POSITIVE_INFINITY : rate.min();
  }

  /**
   * Whether the targets of a step exceed a limit, and the plan could still do something about it.
   */
  public static boolean exceeds(Design design, Study study, Role role, int step) {
    double limit = study.constraints().maxRate(role);
    return Double.isFinite(limit)
        && exceeds(
            total(design, study, role, step), Math.max(limit, least(design, study, role, step)));
  }

  public static boolean exceeds(double rate, double limit) {
    return rate > limit * (1 + RELATIVE_TOLERANCE);
  }

  private static Design cut(Design design, Study study, Role role, int step) {
    List<WellPlan> plans = plansOf(role, design, study);
    double least = least(design, study, role, step);
    double room = study.constraints().maxRate(role) - least;
    double share = room > 0 ? room / (total(design, study, role, step) - least) : 0;
    Design cut = design;
    for (WellPlan plan : plans) {
      Well well = study.well(plan.name());
      if (isFree(well, study, step)) {
        List<ControlSetting> rates = new ArrayList<>(plan.controls());
        rates.set(
            step,
            new ControlSetting.Target(
                leastTarget(well) + share * (plan.setting(step, well) - leastTarget(well))));
        cut = cut.with(plan.withControls(rates));
      }
    }
    return cut;
  }

  private static boolean isFree(Well well, Study study, int step) {
    return well.controlsRate() && step >= study.stepsPassed(well.name());
  }

  private static double total(Design design, Study study, Role role, int step) {
    double total = 0;
    for (WellPlan plan : plansOf(role, design, study)) {
      total += target(plan, study.well(plan.name()), step);
    }
    return total;
  }

  /** The total, were each target that can still be changed at its lowest. */
  private static double least(Design design, Study study, Role role, int step) {
    double least = 0;
    for (WellPlan plan : plansOf(role, design, study)) {
      Well well = study.well(plan.name());
      least += isFree(well, study, step) ? leastTarget(well) : target(plan, well, step);
    }
    return least;
  }

  private static double target(WellPlan plan, Well well, int step) {
    return well.controlsRate() ? plan.setting(step, well) : leastTarget(well);
  }

  private static List<WellPlan> plansOf(Role role, Design design, Study study) {
    return design.wells().stream().filter(plan -> counts(study.well(plan.name()), role)).toList();
  }
}
