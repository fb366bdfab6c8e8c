package welltree.builtin.control;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import welltree.bridge.wells.EconomicLimits;
import welltree.bridge.wells.WellTest;
import welltree.builtin.schedule.SchedulePeriod;
import welltree.builtin.schedule.WellInstructions;
import welltree.builtin.schedule.WellStatus;
import welltree.builtin.wells.CellConnection;
import welltree.builtin.wells.SurfaceRates;
import welltree.builtin.wells.WellFlow;
import welltree.builtin.wells.WellSetting;

/** Whether a simulation has closed a well or some of its completions, and why. */
final class WellClosure {
  private enum Reason {
    NONE,
    /** It could not flow at its pressure limits. */
    STALLED,
    UNECONOMIC,
    /** It broke a group's economic limit. */
    GROUP
  }

  /** Each with how often the schedule had opened it then. One more time opens it again. */
  private final Map<Integer, Integer> closedCompletions = new HashMap<>();

  private Reason reason = Reason.NONE;
  private double lastTested;
  private int tests;

  /** See {@link Workovers#strain}. It is of the last time step, and rose by so much a second. */
  private double strain;

  private double strainRise;

  /** The record of WTEST under which those were counted. */
  private WellTest counted = WellTest.NEVER;

  WellClosure copy() {
    WellClosure copy = new WellClosure();
    copy.closedCompletions.putAll(closedCompletions);
    copy.reason = reason;
    copy.lastTested = lastTested;
    copy.tests = tests;
    copy.strain = strain;
    copy.strainRise = strainRise;
    copy.counted = counted;
    return copy;
  }

  /** Whether WTEST would treat it alike under other instructions. */
  boolean ignoresNewTest(WellInstructions before, WellInstructions after) {
    return reason != Reason.STALLED && nextTest(before) == nextTest(after);
  }

  boolean isUneconomic() {
    return reason == Reason.UNECONOMIC;
  }

  WellStatus status(WellInstructions well) {
    boolean closed = reason != Reason.NONE && well.status() == WellStatus.OPEN;
    return closed ? well.closedAs() : well.status();
  }

  List<CellConnection> perforations(WellInstructions well) {
    return closedCompletions.isEmpty()
        ? well.connections().open()
        : well.connections()
            .within(
                completion ->
                    !Objects.equals(
                        closedCompletions.get(completion),
                        well.connections().openings().get(completion)));
  }

  /** Follows an event of the schedule. */
  void reopen(SchedulePeriod.Reopening event) {
    if (reason == Reason.STALLED && event == SchedulePeriod.Reopening.AFTER_TEST) {
      lastTested = Double.NEGATIVE_INFINITY;
      tests = 0;
    } else if (reason == Reason.STALLED || event == SchedulePeriod.Reopening.ALWAYS) {
      // As in Flow, a well whose last completion was closed gets them all back.
      if (reason == Reason.UNECONOMIC || reason == Reason.GROUP) {
        closedCompletions.clear();
      }
      reason = Reason.NONE;
    }
  }

  /**
   * Closes the well if it could not flow in the time step that has just ended, or broke an economic
   * limit in it. A workover closes only its worst completion.
   *
   * @param potential the well's rates under a setting
   * @param since when that step began. As in Flow, WTEST counts its interval from then
   * @return whether anything was closed
   */
  boolean judge(
      WellInstructions well,
      WellSetting setting,
      WellFlow flow,
      Function<WellSetting, SurfaceRates> potential,
      double since) {
    if (setting.isIdle(flow.rates()) || well.closedAs() == WellStatus.OPEN) {
      return false;
    }
    EconomicLimits limits = well.economics();
    if (flow.blocked()) {
      reason = Reason.STALLED;
    } else if (!well.limits().isProducer()) {
      return false;
    } else if (failsAsAWhole(limits, setting, flow.rates(), potential)) {
      reason = Reason.UNECONOMIC;
    } else if (needsWorkover(limits, flow.rates())) {
      workOver(limits, well, setting, potential, Reason.UNECONOMIC);
    } else {
      return false;
    }
    lastTested = since;
    return true;
  }

  /** Closes the well for a group's economic limit. */
  void closeForGroup(double since) {
    reason = Reason.GROUP;
    lastTested = since;
  }

  /** Carries out the workover of a group's economic limits. */
  void workOverForGroup(
      EconomicLimits limits,
      WellInstructions well,
      WellSetting setting,
      Function<WellSetting, SurfaceRates> potential,
      double since) {
    if (limits.workover().closesCompletions()) {
      workOver(limits, well, setting, potential, Reason.GROUP);
      lastTested = since;
    } else {
      closeForGroup(since);
    }
  }

  private void workOver(
      EconomicLimits limits,
      WellInstructions well,
      WellSetting setting,
      Function<WellSetting, SurfaceRates> potential,
      Reason ifNoneIsLeft) {
    Workovers.toClose(limits, well.connections(), setting, potential)
        .forEach(
            completion ->
                closedCompletions.put(
                    completion, well.connections().openings().getOrDefault(completion, 0)));
    if (perforations(well).isEmpty()) {
      reason = ifNoneIsLeft;
    }
  }

  /** Takes a producer's rates in a time step. */
  void follow(EconomicLimits limits, SurfaceRates rates, double seconds) {
    double before = strain;
    strain = rates.liquid() + rates.gas() > 0 ? Workovers.strain(limits, rates) : 0;
    strainRise = Math.max(0, strain - before) / seconds;
  }

  /** Whether its trend would take it to an economic limit within so many seconds. */
  boolean nearsLimit(double seconds) {
    return strain + strainRise * seconds >= 1;
  }

  /** When WTEST next tries the well; infinite for never. */
  double nextTest(WellInstructions well) {
    WellTest retest = well.test();
    boolean applies =
        (reason == Reason.STALLED && retest.physical())
            || (reason == Reason.UNECONOMIC && retest.economic())
            || (reason == Reason.GROUP && retest.ofGroups());
    boolean triesLeft =
        retest.attempts() == 0 || !retest.equals(counted) || tests < retest.attempts();
    return applies && triesLeft && well.status() == WellStatus.OPEN
        ? lastTested + retest.interval()
        : Double.POSITIVE_INFINITY;
  }

  /**
   * Tries the well with all its completions, and works it over until it keeps its limits.
   *
   * @param open the well's setting with all its completions
   * @return the completions that stay closed; empty if the well does
   */
  Optional<Set<Integer>> test(
      WellInstructions well, WellSetting open, Function<WellSetting, SurfaceRates> potential) {
    Set<Integer> closed = new HashSet<>();
    while (true) {
      WellSetting trial =
          open.with(
              well.connections().within(completion -> !closed.contains(completion)),
              open.rateLimits());
      SurfaceRates rates =
          trial.perforations().isEmpty() ? SurfaceRates.NONE : potential.apply(trial);
      if (!(rates.liquid() + rates.gas() > 0)) {
        return Optional.empty();
      } else if (!well.limits().isProducer()) {
        return Optional.of(closed);
      } else if (failsAsAWhole(well.economics(), trial, rates, potential)) {
        return Optional.empty();
      } else if (!needsWorkover(well.economics(), rates)) {
        return Optional.of(closed);
      }
      closed.addAll(Workovers.toClose(well.economics(), well.connections(), trial, potential));
    }
  }

  /** Takes the result of a {@link #test}. */
  void noteTest(WellInstructions well, Optional<Set<Integer>> stayClosed, double now) {
    tests = well.test().equals(counted) ? tests + 1 : 1;
    counted = well.test();
    lastTested = now;
    if (stayClosed.isPresent()) {
      reason = Reason.NONE;
      closedCompletions.keySet().retainAll(stayClosed.get());
    }
  }

  private static boolean needsWorkover(EconomicLimits limits, SurfaceRates rates) {
    return limits.workover().closesCompletions() && Workovers.worstRatio(limits, rates) > 1;
  }

  private static boolean failsAsAWhole(
      EconomicLimits limits,
      WellSetting setting,
      SurfaceRates rates,
      Function<WellSetting, SurfaceRates> potential) {
    SurfaceRates tested = limits.onPotentials() ? potential.apply(setting.unchoked()) : rates;
    return Workovers.isTooLittle(limits, tested)
        || (limits.workover() == EconomicLimits.Workover.WELL
            && Workovers.worstRatio(limits, rates) > 1);
  }
}
