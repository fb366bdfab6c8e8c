package welltree.bridge.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Location;
import welltree.bridge.wells.ScheduleKeyword;
import welltree.bridge.wells.ShutInAction;
import welltree.bridge.wells.WellControl;
import welltree.engine.field.Role;
import welltree.engine.simulation.ScheduledWell;
import welltree.engine.units.UnitSystem;

/** Generates the keywords that run the wells of a {@link StudySchedule} in each control step. */
final class StudyTargets {
  /** The days between two tests. */
  private static final int DAILY = 1;

  static final int NEVER = 1_000_000;

  private final List<ScheduledWell> allProducers;
  private final List<ScheduledWell> undrilled;
  private final UnitSystem units;
  private final Location location;
  private final List<ScheduleKeyword> out;

  private final List<ScheduledWell> opened = new ArrayList<>();
  private final List<ScheduledWell> untested = new ArrayList<>();
  private final List<ScheduledWell> cleaningUp = new ArrayList<>();

  StudyTargets(
      List<ScheduledWell> wells,
      List<ScheduledWell> undrilled,
      UnitSystem units,
      Location location,
      List<ScheduleKeyword> out) {
    this.allProducers = inRole(Role.PRODUCER, wells);
    this.undrilled = undrilled;
    this.units = units;
    this.location = location;
    this.out = out;
  }

  /** Opens wells on their targets for a control step. */
  void open(List<ScheduledWell> wells, int step) {
    opened.addAll(wells);
    List<ScheduledWell> producers = inRole(Role.PRODUCER, wells);
    run(producers, step);
    test(where(producers, undrilled::contains), DAILY);
    restTests(where(producers, well -> !undrilled.contains(well)));
    limitWaterCuts(producers, step);
    run(inRole(Role.INJECTOR, wells), step);
  }

  /** Gives the wells that are open their targets for the next control step. */
  void retarget(int step) {
    List<ScheduledWell> changed =
        where(opened, well -> !well.targets().get(step).equals(well.targets().get(step - 1)));
    List<ScheduledWell> producers = inRole(Role.PRODUCER, changed);
    out.addAll(
        ScheduleKeyword.gathering(
            producers.stream().flatMap(well -> newTargets(well, step)).toList()));
    // Only some versions of Flow take WELTARG to reopen a producer that has stalled.
    add(producers, well -> DeckRecord.of("WELOPEN", location, well.name(), "OPEN"));
    restTests(producers);
    cleaningUp.addAll(where(producers, well -> well.cleansUpIn(step)));
    limitWaterCuts(
        where(
            producers,
            well -> waterCutLimit(well, step) == null && waterCutLimit(well, step - 1) != null),
        step);
    // Flow shuts an injector that cannot flow at its pressure limit. A WCONINJE reopens it if it
    // changes something, and in Flow 2025.10 even if not, so none is repeated.
    run(inRole(Role.INJECTOR, changed), step);
  }

  /** At the start of each report step, with the control step of the one before. */
  void resumeTests(int step) {
    limitWaterCuts(cleaningUp, step);
    cleaningUp.clear();
    test(untested, DAILY);
    untested.clear();
  }

  /**
   * Flow 2025.10 fails to test a well that has a limit on its rate, and then ignores an order to
   * open it. So tests rest for the report step in which one is given.
   */
  private void restTests(List<ScheduledWell> producers) {
    test(producers, NEVER);
    untested.addAll(producers);
  }

  /**
   * A producer that has stalled flows again once a test finds that the pressure allows it. This
   * also ends a history's tests for economic reasons, which would reopen a well that is to stay
   * shut.
   */
  private void test(List<ScheduledWell> producers, int days) {
    add(producers, well -> DeckRecord.of("WTEST", location, well.name(), days, "P"));
  }

  private void limitWaterCuts(List<ScheduledWell> producers, int step) {
    add(
        producers,
        well -> {
          Double limit = waterCutLimit(well, step);
          return DeckRecord.of("WECON", location, well.name())
              .with(4, limit)
              .with(7, limit == null ? "NONE" : "WELL");
        });
    for (ScheduledWell well : producers) {
      // Without an open connection, the well stays shut when its next target opens it.
      if (well.maxWaterCut() != null && Set.copyOf(well.targets()).size() > 1) {
        Double limit = waterCutLimit(well, step);
        out.add(
            new ShutInAction(well.name(), limit == null ? Map.of() : Map.of("WWCT", limit), true)
                .toKeyword(allProducers.indexOf(well) + 1, location));
      }
    }
  }

  /** None at a rate of zero, where Flow would take a water cut from crossflow and shut the well. */
  private static @Nullable Double waterCutLimit(ScheduledWell producer, int step) {
    Double rate = producer.targets().get(step).rate();
    return rate != null && rate == 0 ? null : producer.maxWaterCut();
  }

  private void run(List<ScheduledWell> wells, int step) {
    add(wells, well -> control(well, step).toRecord(well.name(), "OPEN"));
  }

  private Stream<DeckRecord> newTargets(ScheduledWell well, int step) {
    WellControl before = control(well, step - 1);
    WellControl wanted = control(well, step);
    return wanted.needsWholeRecordAfter(before, units)
        ? Stream.of(wanted.toRecord(well.name(), "OPEN"))
        : wanted.changesFrom(before, well.name(), units, location).stream();
  }

  private WellControl control(ScheduledWell well, int step) {
    return WellControl.of(well, well.targets().get(step), units, location);
  }

  private void add(List<ScheduledWell> wells, Function<ScheduledWell, DeckRecord> record) {
    out.addAll(ScheduleKeyword.gathering(wells.stream().map(record).toList()));
  }

  private static List<ScheduledWell> inRole(Role role, List<ScheduledWell> wells) {
    return where(wells, well -> well.role() == role);
  }

  private static List<ScheduledWell> where(
      List<ScheduledWell> wells, Predicate<ScheduledWell> condition) {
    return wells.stream().filter(condition).toList();
  }
}
