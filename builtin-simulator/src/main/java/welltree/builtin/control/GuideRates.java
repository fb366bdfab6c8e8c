package welltree.builtin.control;

import java.util.HashMap;
import java.util.Map;
import welltree.builtin.schedule.GuideRate;
import welltree.builtin.schedule.GuideRateFormula;
import welltree.builtin.wells.SurfaceRates;

/** The guide rates that GUIDERAT's formula has given wells and groups, each damped by the last. */
final class GuideRates {
  private record Calculation(double seconds, double rate) {}

  /** By a well's number or a group's name. */
  private final Map<Object, Calculation> last = new HashMap<>();

  GuideRates copy() {
    GuideRates copy = new GuideRates();
    copy.last.putAll(last);
    return copy;
  }

  /** The guide rate of a well or a group now, which is calculated anew if that is due. */
  GuideRate of(Object owner, GuideRateFormula formula, SurfaceRates potentials, double now) {
    Calculation before = last.get(owner);
    double rate = formula.of(potentials);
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
}
