package welltree.builtin.control;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import welltree.builtin.actions.FieldReadings;
import welltree.builtin.wells.SurfaceRates;
import welltree.builtin.wells.WellFlow;
import welltree.builtin.wells.WellSetting;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Schedule;

/** Adds up what passes the wellheads, and reports it at times that need not end a time step. */
public final class ProductionLedger {
  /** Each component is conserved by construction, so only rounding may show. */
  private static final double MASS_TOLERANCE = 1e-9;

  private final List<String> wells;

  /** The totals at the end of each time step, in seconds from the timeline's start. */
  private final List<Entry> entries = new ArrayList<>();

  /** The field's mean pressure at the time of each of the entries. */
  private final List<Double> pressures = new ArrayList<>();

  /** Volumes are by well. */
  private record Entry(
      double seconds,
      double producerSeconds,
      List<SurfaceRates> produced,
      List<SurfaceRates> injected) {}

  ProductionLedger(List<String> wells) {
    this.wells = wells;
    List<SurfaceRates> none = Collections.nCopies(wells.size(), SurfaceRates.NONE);
    entries.add(new Entry(0, 0, none, none));
  }

  /** Adds the time step that ends so many seconds after the timeline's start. */
  void add(double end, List<WellSetting> settings, List<WellFlow> flows) {
    double seconds = end - last().seconds;
    double producerSeconds = last().producerSeconds;
    List<SurfaceRates> produced = new ArrayList<>(last().produced);
    List<SurfaceRates> injected = new ArrayList<>(last().injected);
    for (int well = 0; well < flows.size(); well++) {
      SurfaceRates rates = flows.get(well).rates();
      boolean producer = settings.get(well).duty() == WellSetting.Duty.PRODUCE;
      List<SurfaceRates> totals = producer ? produced : injected;
      totals.set(
          well, totals.get(well).plus(rates.times(settings.get(well).efficiency() * seconds)));
      producerSeconds +=
          producer && rates.liquid() + rates.gas() > Production.IDLE_RATE ? seconds : 0;
    }
    entries.add(new Entry(end, producerSeconds, produced, injected));
  }

  /** Takes the field's mean pressure, at the start and after each time step. */
  void notePressure(double pascals) {
    pressures.add(pascals);
  }

  /** A well's volumes so far. */
  FieldReadings.Passed totalsOf(int well) {
    return new FieldReadings.Passed(last().produced.get(well), last().injected.get(well));
  }

  /** Whether the wells explain how the surface volumes in place have changed. */
  boolean accountsFor(SurfaceRates before, SurfaceRates after) {
    SurfaceRates received = before.plus(sum(last().injected));
    SurfaceRates produced = sum(last().produced);
    SurfaceRates lost = received.minus(produced).minus(after);
    double tolerance = MASS_TOLERANCE * (Math.abs(received.liquid()) + produced.liquid());
    return Math.abs(lost.oil()) + Math.abs(lost.water()) <= tolerance
        && Math.abs(lost.gas()) <= tolerance + MASS_TOLERANCE * (received.gas() + produced.gas());
  }

  /** The field's totals at times counted from the timeline's start. */
  public Production at(List<Schedule.ReportTime> times) {
    Map<String, Production.WellTotals> byWell = new HashMap<>();
    for (int well = 0; well < wells.size(); well++) {
      SurfaceRates out = last().produced.get(well);
      SurfaceRates in = last().injected.get(well);
      byWell.put(
          wells.get(well),
          new Production.WellTotals(out.oil(), out.water(), out.gas(), in.water(), in.gas()));
    }
    return new Production(reported(times, ProductionLedger::sum, true), byWell, byWell(times));
  }

  /** By name, each well's own volumes at these times. Its time of producing is not kept. */
  private Map<String, List<Production.Totals>> byWell(List<Schedule.ReportTime> times) {
    Map<String, List<Production.Totals>> byWell = new TreeMap<>();
    IntStream.range(0, wells.size())
        .forEach(well -> byWell.put(wells.get(well), reported(times, all -> all.get(well), false)));
    return byWell;
  }

  /** Totals rise linearly within a time step, and stay as they are after the last. */
  private List<Production.Totals> reported(
      List<Schedule.ReportTime> times,
      Function<List<SurfaceRates>, SurfaceRates> part,
      boolean ofTheField) {
    List<Production.Totals> reports = new ArrayList<>();
    int step = 0;
    for (Schedule.ReportTime time : times) {
      while (step + 1 < entries.size() && entries.get(step + 1).seconds <= time.seconds()) {
        step++;
      }
      Entry before = entries.get(step);
      int next = Math.min(step + 1, entries.size() - 1);
      Entry after = entries.get(next);
      double length = after.seconds - before.seconds;
      double share = length > 0 ? (time.seconds() - before.seconds) / length : 0;
      SurfaceRates out = part.apply(before.produced).towards(part.apply(after.produced), share);
      SurfaceRates in = part.apply(before.injected).towards(part.apply(after.injected), share);
      double producing =
          before.producerSeconds + share * (after.producerSeconds - before.producerSeconds);
      double pressure = pressures.get(step) + share * (pressures.get(next) - pressures.get(step));
      reports.add(
          new Production.Totals(
                  time.seconds(),
                  out.oil(),
                  out.water(),
                  in.water(),
                  out.gas(),
                  ofTheField ? producing : 0,
                  in.gas())
              .withPressure(ofTheField ? pressure : null));
    }
    return reports;
  }

  private Entry last() {
    return entries.get(entries.size() - 1);
  }

  private static SurfaceRates sum(List<SurfaceRates> volumes) {
    return volumes.stream().reduce(SurfaceRates.NONE, SurfaceRates::plus);
  }
}
