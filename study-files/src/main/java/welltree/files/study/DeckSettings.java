package welltree.files.study;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.DeckWell;
import welltree.bridge.wells.WellControl;
import welltree.bridge.wells.WellOperations;
import welltree.bridge.wells.WellPeriod;
import welltree.bridge.wells.WellTarget;
import welltree.engine.field.DeckSetting;
import welltree.engine.field.Range;
import welltree.engine.field.Role;
import welltree.engine.field.Well;
import welltree.engine.simulation.Schedule;
import welltree.engine.units.UnitSystem;

/** Finds the deck's own values for the control of a well, from which a search starts. */
public final class DeckSettings {
  /** A bound that was typed from the deck may be off by a rounding. */
  private static final double RELATIVE_TOLERANCE = 1e-6;

  private final Well well;
  private final UnitSystem units;
  private final Range range;
  private final WellTarget target;

  /** Whether the deck itself opens the well at some time, and not only an action. */
  private final boolean opens;

  private DeckSettings(Well well, UnitSystem units, boolean opens) {
    this.opens = opens;
    this.well = well;
    this.units = units;
    this.range = well.controlRange();
    this.target = well.controlsRate() ? WellTarget.of(well.mode()) : WellTarget.BHP;
  }

  /** One for each control step, of a well that the deck runs. */
  static List<DeckSetting> of(Well well, Reservoir reservoir, Schedule schedule) {
    DeckWell known = reservoir.well(well.name()).orElseThrow();
    DeckSettings settings =
        new DeckSettings(well, reservoir.units(), reservoir.operationsOf(known, schedule).flows());
    double start = reservoir.planStart(schedule);
    return IntStream.range(0, schedule.controlSteps())
        .mapToObj(
            step ->
                known.between(
                    start + schedule.controlStepStart(step),
                    start + schedule.controlStepStart(step + 1)))
        .map(settings::during)
        .toList();
  }

  /** The deck's limit, if that is one throughout and shuts the well for good. */
  public static Optional<Double> waterCut(WellOperations inDeck) {
    List<Optional<Double>> limits =
        inDeck.periods().stream()
            .filter(WellPeriod::flows)
            .map(period -> Optional.ofNullable(period.state().limitsThatShut().get("WWCT")))
            .distinct()
            .toList();
    return limits.size() == 1 ? limits.get(0).filter(limit -> limit < 1) : Optional.empty();
  }

  private DeckSetting during(WellOperations step) {
    double seconds = 0;
    double weighted = 0;
    DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    boolean unknown = false;
    for (WellPeriod period : step.periods()) {
      WellControl control = period.state().control();
      // What the deck sets for a well that is shut counts only if it is shut throughout.
      if (control != null
          && control.allows(well.role(), well.mode())
          && (period.flows() || !step.flows())) {
        OptionalDouble given = control.value(target, units);
        boolean userDefined = given.isEmpty() && control.targets().containsKey(target);
        double value = given.orElse(userDefined ? well.fullyOpen() : unlimited());
        unknown |= userDefined || (well.controlsRate() && control.isObservedVoidage());
        values.accept(value);
        seconds += period.end() - period.start();
        weighted += (period.end() - period.start()) * range.nearest(value);
      }
    }
    if (values.getCount() == 0) {
      return new DeckSetting(well.fullyOpen(), DeckSetting.Fit.EXACT);
    }
    boolean steady = values.getMin() == values.getMax();
    double nearest = range.nearest(steady ? values.getMin() : weighted / seconds);
    if (opens && !step.flows()) {
      // No value has any effect on a well that is shut.
      return new DeckSetting(nearest, DeckSetting.Fit.EXACT);
    }
    double slack = RELATIVE_TOLERANCE * range.max();
    if (values.getMin() < range.min() - slack || values.getMax() > range.max() + slack) {
      return new DeckSetting(nearest, DeckSetting.Fit.OUTSIDE);
    }
    return new DeckSetting(
        nearest, steady && !unknown ? DeckSetting.Fit.EXACT : DeckSetting.Fit.VARYING);
  }

  private double unlimited() {
    return well.controlsRate() || well.role() == Role.INJECTOR ? Double.POSITIVE_INFINITY : 0;
  }
}
