package welltree.builtin.control;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import welltree.builtin.wells.SurfaceRates;
import welltree.builtin.wells.WellFlow;
import welltree.builtin.wells.WellSetting;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Schedule;

/** Adds up what passes the wellheads, and reports it at times that need not end a time step. */
final class ProductionLedger {
  private final List<String> wells;
  private final SurfaceRates[] produced;
  private final SurfaceRates[] injected;

  /** The field's totals at the end of each time step, in seconds from the timeline's start. */
  private final List<Production.Totals> steps = new ArrayList<>(List.of(Production.Totals.START));

  /** What each well had produced and injected at the end of each of those steps but the first. */
  private final List<SurfaceRates[]> producedByStep = new ArrayList<>();

  private final List<SurfaceRates[]> injectedByStep = new ArrayList<>();

  private double producerSeconds;

  ProductionLedger(List<String> wells) {
    this.wells = wells;
    produced = new SurfaceRates[wells.size()];
    injected = new SurfaceRates[wells.size()];
    Arrays.fill(produced, SurfaceRates.NONE);
    Arrays.fill(injected, SurfaceRates.NONE);
  }

  /** Adds the time step that ends so many seconds after the timeline's start. */
  void add(double end, List<WellSetting> settings, List<WellFlow> flows) {
    double seconds = end - steps.get(steps.size() - 1).seconds();
    for (int well = 0; well < flows.size(); well++) {
      SurfaceRates rates = flows.get(well).rates();
      SurfaceRates volumes = rates.times(settings.get(well).efficiency() * seconds);
      if (settings.get(well).duty() == WellSetting.Duty.PRODUCE) {
        produced[well] = produced[well].plus(volumes);
        producerSeconds += rates.liquid() + rates.gas() > Production.IDLE_RATE ? seconds : 0;
      } else {
        injected[well] = injected[well].plus(volumes);
      }
    }
    SurfaceRates out = Arrays.stream(produced).reduce(SurfaceRates.NONE, SurfaceRates::plus);
    SurfaceRates in = Arrays.stream(injected).reduce(SurfaceRates.NONE, SurfaceRates::plus);
    steps.add(totals(end, out, in, producerSeconds));
    producedByStep.add(produced.clone());
    injectedByStep.add(injected.clone());
  }

  /** Totals rise linearly within a time step, and stay as they are after the last. */
  Production at(List<Schedule.ReportTime> times) {
    Map<String, Production.WellTotals> byWell = new HashMap<>();
    for (int well = 0; well < wells.size(); well++) {
      SurfaceRates out = produced[well];
      byWell.put(
          wells.get(well),
          new Production.WellTotals(
              out.oil(), out.water(), out.gas(), injected[well].water(), injected[well].gas()));
    }
    return new Production(reported(steps, times), byWell);
  }

  /** By name, each well's own volumes at these times. Its time of producing is not kept. */
  Map<String, List<Production.Totals>> byWell(List<Schedule.ReportTime> times) {
    Map<String, List<Production.Totals>> byWell = new TreeMap<>();
    for (int well = 0; well < wells.size(); well++) {
      List<Production.Totals> own = new ArrayList<>(List.of(Production.Totals.START));
      for (int step = 0; step < producedByStep.size(); step++) {
        double end = steps.get(step + 1).seconds();
        own.add(totals(end, producedByStep.get(step)[well], injectedByStep.get(step)[well], 0));
      }
      byWell.put(wells.get(well), reported(own, times));
    }
    return byWell;
  }

  private static Production.Totals totals(
      double seconds, SurfaceRates out, SurfaceRates in, double producerSeconds) {
    return new Production.Totals(
        seconds, out.oil(), out.water(), in.water(), out.gas(), producerSeconds, in.gas());
  }

  private static List<Production.Totals> reported(
      List<Production.Totals> steps, List<Schedule.ReportTime> times) {
    List<Production.Totals> reports = new ArrayList<>();
    int step = 0;
    for (Schedule.ReportTime time : times) {
      while (step + 1 < steps.size() && steps.get(step + 1).seconds() <= time.seconds()) {
        step++;
      }
      reports.add(
          between(
              steps.get(step), steps.get(Math.min(step + 1, steps.size() - 1)), time.seconds()));
    }
    return reports;
  }

  private static Production.Totals between(
      Production.Totals before, Production.Totals after, double seconds) {
    double length = after.seconds() - before.seconds();
    double share = length > 0 ? (seconds - before.seconds()) / length : 0;
    ToDoubleFunction<ToDoubleFunction<Production.Totals>> linear =
        total ->
            total.applyAsDouble(before)
                + share * (total.applyAsDouble(after) - total.applyAsDouble(before));
    return new Production.Totals(
        seconds,
        linear.applyAsDouble(Production.Totals::oil),
        linear.applyAsDouble(Production.Totals::water),
        linear.applyAsDouble(Production.Totals::injected),
        linear.applyAsDouble(Production.Totals::gas),
        linear.applyAsDouble(totals -> requireNonNull(totals.producerSeconds())),
        linear.applyAsDouble(totals -> requireNonNull(totals.gasInjected())));
  }
}
