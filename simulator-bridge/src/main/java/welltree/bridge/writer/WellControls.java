package welltree.bridge.writer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import welltree.engine.field.Role;
import welltree.engine.simulation.ScheduledWell;
import welltree.engine.simulation.ScheduledWell.Target;
import welltree.engine.units.UnitSystem;

/** Writes how wells are run in each control step. */
final class WellControls {
  /** In m³/s. WELTARG cannot remove a limit on the rate, but it can put it out of reach. */
  private static final double UNLIMITED_RATE = 1e6;

  /** Where no liquid flows, the ratio of two rounding errors may be far above 1. */
  private static final double UNLIMITED_WATER_CUT = 1e30;

  private final List<ScheduledWell> injectors;
  private final List<ScheduledWell> producers;
  private final UnitSystem units;
  private final DeckOutput out;

  WellControls(List<ScheduledWell> wells, UnitSystem units, DeckOutput out) {
    this.injectors = wells.stream().filter(well -> well.role() == Role.INJECTOR).toList();
    this.producers = wells.stream().filter(well -> well.role() == Role.PRODUCER).toList();
    this.units = units;
    this.out = out;
  }

  void write(int step) throws IOException {
    if (step == 0) {
      out.list("WCONPROD", producers.stream().map(this::opening).toList());
    } else {
      // Another WCONPROD would reopen a producer that WECON has shut.
      out.list(
          "WELTARG", producers.stream().flatMap(well -> newTargets(well, step).stream()).toList());
    }
    List<ScheduledWell> newLimits =
        producers.stream()
            .filter(
                well ->
                    step == 0
                        || !Objects.equals(
                            waterCutLimit(well, step), waterCutLimit(well, step - 1)))
            .toList();
    out.list("WECON", newLimits.stream().map(well -> economicLimit(well, step)).toList());
    for (ScheduledWell producer : newLimits) {
      if (needsAction(producer)) {
        keepShut(producer, step);
      }
    }
    // Flow shuts an injector that cannot flow at its pressure limit, until a WCONINJE changes it.
    out.list("WCONINJE", injectors.stream().map(well -> injection(well, step)).toList());
  }

  /** Whether new targets will follow a water cut that may have shut the well. */
  static boolean needsAction(ScheduledWell well) {
    return well.role() == Role.PRODUCER
        && well.maxWaterCut() != null
        && Set.copyOf(well.targets()).size() > 1;
  }

  /**
   * In Flow even WELTARG reopens a well that WECON has shut, for one time step, but not one that
   * WELOPEN has shut. A later action of the same name replaces this one.
   */
  private void keepShut(ScheduledWell producer, int step) throws IOException {
    double limit = Objects.requireNonNullElse(waterCutLimit(producer, step), UNLIMITED_WATER_CUT);
    out.list(
        "ACTIONX",
        List.of(
            new Items().symbol("WTCUT" + (producers.indexOf(producer) + 1)).number(1),
            new Items().symbol("WWCT").text(producer.name()).symbol(">").number(limit)));
    out.list("WELOPEN", List.of(Items.of(producer.name()).text("SHUT")));
    out.flag("ENDACTIO");
  }

  private Items opening(ScheduledWell producer) {
    Target target = producer.targets().get(0);
    return Items.of(producer.name())
        .text("OPEN")
        .text(target.rate() == null ? "BHP" : "LRAT")
        .defaults(3)
        .quantity(target.rate(), units.liquidRate())
        .defaults(1)
        .quantity(target.bhp(), units.pressure());
  }

  private List<Items> newTargets(ScheduledWell producer, int step) {
    Target before = producer.targets().get(step - 1);
    Target target = producer.targets().get(step);
    List<Items> records = new ArrayList<>();
    if (!Objects.equals(target.rate(), before.rate())) {
      double rate = Objects.requireNonNullElse(target.rate(), UNLIMITED_RATE);
      records.add(Items.of(producer.name()).text("LRAT").quantity(rate, units.liquidRate()));
    }
    if (target.bhp() != before.bhp()) {
      records.add(Items.of(producer.name()).text("BHP").quantity(target.bhp(), units.pressure()));
    }
    return records;
  }

  private Items injection(ScheduledWell injector, int step) {
    Target target = injector.targets().get(step);
    return Items.of(injector.name())
        .text("WATER")
        .text("OPEN")
        .text(target.rate() == null ? "BHP" : "RATE")
        .quantity(target.rate(), units.liquidRate())
        .defaults(1)
        .quantity(target.bhp(), units.pressure());
  }

  private static Items economicLimit(ScheduledWell producer, int step) {
    Double limit = waterCutLimit(producer, step);
    return Items.of(producer.name())
        .defaults(2)
        .quantity(limit, 1)
        .defaults(2)
        .text(limit == null ? "NONE" : "WELL");
  }

  /** None at a rate of zero, where Flow would take a water cut from crossflow and shut the well. */
  private static @Nullable Double waterCutLimit(ScheduledWell producer, int step) {
    Double rate = producer.targets().get(step).rate();
    return rate != null && rate == 0 ? null : producer.maxWaterCut();
  }
}
