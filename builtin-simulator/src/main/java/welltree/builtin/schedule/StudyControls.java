package welltree.builtin.schedule;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toCollection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.DeckSchedule;
import welltree.bridge.wells.DeckWell;
import welltree.bridge.wells.ReportStep;
import welltree.engine.field.ControlMode;
import welltree.engine.field.Role;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.ScheduledWell;
import welltree.engine.units.Units;

/** Runs a scenario's wells by its own targets, in place of the deck's schedule or after it. */
final class StudyControls {
  /** A study's producer that has stalled flows again once the pressure allows. */
  private static final ClosingRules.Retest DAILY =
      new ClosingRules.Retest(Units.DAY, true, false, 0);

  private final Reservoir reservoir;
  private final Completions completions;
  private final Scenario scenario;
  private final TimelineBuilder builder;

  /** The producers whose water cut is not tested in the present report step. */
  private final List<ScheduledWell> cleaningUp = new ArrayList<>();

  StudyControls(
      Reservoir reservoir, Completions completions, Scenario scenario, TimelineBuilder builder) {
    this.reservoir = reservoir;
    this.completions = completions;
    this.scenario = scenario;
    this.builder = builder;
  }

  /** Adds the forecast, which begins so many seconds after the initial state. */
  void follow(double start) {
    Deque<DeckSchedule.TimedKeyword> changes = new ArrayDeque<>();
    reservoir.schedule().modelChanges().stream()
        .filter(change -> change.keyword().name().equals("DRSDT"))
        .forEach(changes::add);
    Deque<ScheduledWell> unopened =
        scenario.wells().stream()
            .sorted(comparingDouble(StudyControls::opens))
            .collect(toCollection(ArrayDeque::new));
    List<ScheduledWell> opened = new ArrayList<>();
    int controlStep = -1;
    double now = start;
    for (Schedule.ReportTime time : scenario.schedule().reportTimes()) {
      for (ScheduledWell well : cleaningUp) {
        run(well, controlStep, SchedulePeriod.Reopening.IF_STALLED, well.maxWaterCut());
      }
      cleaningUp.clear();
      if (time.controlStep() != controlStep) {
        controlStep = time.controlStep();
        for (ScheduledWell well : opened) {
          retarget(well, controlStep);
        }
      }
      double end = start + time.seconds();
      while (true) {
        double opening = unopened.isEmpty() ? end : start + opens(unopened.element());
        double change = changes.isEmpty() ? end : changes.element().seconds();
        double next = Math.min(opening, change);
        if (next >= end - ReportStep.SAME_TIME) {
          break;
        }
        if (next > now + ReportStep.SAME_TIME) {
          now = next;
          builder.advanceTo(now);
        }
        if (opening <= change) {
          ScheduledWell well = unopened.remove();
          opened.add(well);
          run(well, controlStep, SchedulePeriod.Reopening.ALWAYS, well.maxWaterCut());
        } else {
          builder.limitDissolution(changes.remove().keyword().record());
        }
      }
      now = end;
      builder.advanceTo(now);
    }
  }

  private static double opens(ScheduledWell well) {
    return requireNonNullElse(well.opens(), 0.0);
  }

  /** A target that differs from the last reopens a stalled well. */
  private void retarget(ScheduledWell well, int step) {
    if (well.cleansUpIn(step)) {
      cleaningUp.add(well);
      run(well, step, SchedulePeriod.Reopening.IF_STALLED, null);
    } else if (!well.targets().get(step).equals(well.targets().get(step - 1))) {
      run(well, step, SchedulePeriod.Reopening.IF_STALLED, well.maxWaterCut());
    }
  }

  private void run(
      ScheduledWell well, int step, SchedulePeriod.Reopening reopening, @Nullable Double waterCut) {
    ScheduledWell.Target target = well.targets().get(step);
    String name = reservoir.well(well.name()).map(DeckWell::name).orElse(well.name());
    Optional<WellInstructions> before = builder.instructionsOf(name);
    Map<ControlMode, Double> rates = new EnumMap<>(ControlMode.class);
    rates.putAll(well.limits().byPhase());
    Double rate = target.rate();
    if (rate != null) {
      rates.merge(well.mode(), rate, Math::min);
    }
    builder.instruct(
        name,
        new WellInstructions(
            WellStatus.OPEN,
            before.map(WellInstructions::connections).orElseGet(() -> completions.of(well)),
            new WellLimits(injectedBy(well), target.bhp(), rates, null, null),
            before.map(WellInstructions::efficiency).orElse(1.0),
            new GroupMembership(
                before.map(known -> known.membership().group()).orElse(GroupTree.FIELD),
                true,
                null),
            new ClosingRules(
                WellStatus.SHUT,
                waterCut == null ? EconomicLimits.NONE : EconomicLimits.ofWaterCut(waterCut),
                well.role() == Role.PRODUCER ? DAILY : ClosingRules.Retest.NEVER)),
        reopening);
  }

  private static @Nullable ControlMode injectedBy(ScheduledWell well) {
    if (well.role() == Role.PRODUCER) {
      return null;
    }
    return well.mode() == ControlMode.GAS ? ControlMode.GAS : ControlMode.WATER;
  }
}
