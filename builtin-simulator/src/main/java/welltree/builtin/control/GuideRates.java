package welltree.builtin.control;

import java.util.HashMap;
import java.util.Map;
import welltree.bridge.wells.GuideRate;
import welltree.bridge.wells.GuideRateFormula;
import welltree.bridge.wells.ReportStep;
import welltree.builtin.wells.SurfaceRates;
import welltree.engine.field.ControlMode;
import welltree.engine.units.Units;

/** The guide rates that GUIDERAT's formula has given wells and groups, each damped by the last. */
final class GuideRates {
  /** A formula such as 1/R₁ has no value for a dry well, which then goes before all others. */
  private static final double LEAST_DENOMINATOR = 1e-12;

  private record Calculation(double seconds, double rate) {}

  /** By a well's number or a group's name. */
  private final Map<Object, Calculation> last = new HashMap<>();

  /** The time step that Flow would be in. The damping goes by those, and not by a kernel's own. */
  private double now;

  private double stepEnd;

  GuideRates copy() {
    GuideRates copy = new GuideRates();
    copy.last.putAll(last);
    copy.now = now;
    copy.stepEnd = stepEnd;
    return copy;
  }

  /** Flow's steps start from a day, grow up to threefold, and end at the reports. */
  void moveTo(double seconds, double reportEnd) {
    if (seconds > stepEnd - ReportStep.SAME_TIME) {
      double length =
          Math.min(InjectionAccount.LONGEST_LAG, Math.max(Units.DAY, 3 * (stepEnd - now)));
      now = seconds;
      stepEnd = Math.min(reportEnd, now + length);
    }
  }

  /** The guide rate of a well or a group now, which is calculated anew if that is due. */
  GuideRate of(Object owner, GuideRateFormula formula, SurfaceRates potentials) {
    Calculation before = last.get(owner);
    double rate = calculate(formula, potentials);
    if (before != null && before.rate > 0) {
      if (now == before.seconds || now < before.seconds + formula.interval()) {
        return new GuideRate(formula.kind(), before.rate);
      }
      double allowed = formula.mayIncrease() ? rate : Math.min(rate, before.rate);
      rate = formula.damping() * allowed + (1 - formula.damping()) * before.rate;
    }
    last.put(owner, new Calculation(now, rate));
    return new GuideRate(formula.kind(), rate);
  }

  /** The guide rate for potentials in m³/s. Only its ratio to others has a meaning. */
  private static double calculate(GuideRateFormula formula, SurfaceRates potentials) {
    double potential =
        switch (formula.kind()) {
          case GAS -> potentials.gas();
          case LIQUID -> potentials.liquid();
          default -> potentials.oil();
        };
    if (!(potential > 0)) {
      return 0;
    }
    double first = potentials.water() / potential;
    double second =
        (formula.kind() == ControlMode.GAS ? potentials.oil() : potentials.gas()) / potential;
    double below =
        formula.b()
            + formula.c() * StrictMath.pow(first, formula.d())
            + formula.e() * StrictMath.pow(second, formula.f());
    return StrictMath.pow(potential, formula.a()) / Math.max(below, LEAST_DENOMINATOR);
  }
}
