package welltree.bridge.writer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Location;
import welltree.bridge.wells.ScheduleKeyword;
import welltree.bridge.wells.WellControl;
import welltree.bridge.wells.WellTarget;
import welltree.engine.field.Role;
import welltree.engine.simulation.ScheduledWell;
import welltree.engine.units.UnitSystem;

/** Writes how wells are run in each control step, where a study's schedule replaces the deck's. */
final class WellControls {
  /** In m³/s. WELTARG cannot remove a limit on the rate, but it can put it out of reach. */
  private static final double UNLIMITED_RATE = 1e6;

  /** The days between two tests. */
  private static final int DAILY = 1;

  private static final int NEVER = 1_000_000;

  private final List<ScheduledWell> allProducers;
  private final Predicate<String> isDrilled;
  private final List<ScheduledWell> untested = new ArrayList<>();
  private final List<ScheduledWell> opened = new ArrayList<>();
  private final List<ScheduledWell> cleaningUp = new ArrayList<>();
  private final UnitSystem units;
  private final Location location;
  private final DeckOutput out;

  WellControls(List<ScheduledWell> wells, Predicate<String> isDrilled, Deck deck, DeckOutput out) {
    this.isDrilled = isDrilled;
    this.allProducers = inRole(Role.PRODUCER, wells);
    this.units = deck.units();
    this.location = new Location(deck.file(), 1);
    this.out = out;
  }

  /** Opens wells on their targets for a control step. */
  void open(List<ScheduledWell> wells, int step) throws IOException {
    opened.addAll(wells);
    List<ScheduledWell> producers = inRole(Role.PRODUCER, wells);
    out.records(producers.stream().map(well -> wholeRecord(well, step)).toList());
    test(producers.stream().filter(well -> !isDrilled.test(well.name())).toList(), DAILY);
    restTests(producers.stream().filter(well -> isDrilled.test(well.name())).toList());
    limitWaterCuts(producers, step);
    runInjectors(wells, step);
  }

  /** Gives the wells that are open their targets for the next control step. */
  void retarget(int step) throws IOException {
    List<ScheduledWell> producers = inRole(Role.PRODUCER, opened);
    List<ScheduledWell> changed =
        producers.stream().filter(well -> newTargets(well, step).findAny().isPresent()).toList();
    out.list("WELTARG", changed.stream().flatMap(well -> newTargets(well, step)).toList());
    // Only some versions of Flow take WELTARG to reopen a producer that has stalled.
    out.list("WELOPEN", changed.stream().map(well -> Items.of(well.name()).text("OPEN")).toList());
    restTests(changed);
    producers.stream().filter(well -> well.cleansUpIn(step)).forEach(cleaningUp::add);
    limitWaterCuts(
        producers.stream()
            .filter(well -> !well.cleansUpIn(step))
            .filter(
                well -> !Objects.equals(waterCutLimit(well, step), waterCutLimit(well, step - 1)))
            .toList(),
        step);
    // Flow shuts an injector that cannot flow at its pressure limit. A WCONINJE reopens it if it
    // changes something, and in Flow 2025.10 even if not, so none is repeated.
    runInjectors(
        opened.stream()
            .filter(well -> !well.targets().get(step).equals(well.targets().get(step - 1)))
            .toList(),
        step);
  }

  /** At the start of each report step, with the control step of the one before. */
  void resumeTests(int step) throws IOException {
    limitWaterCuts(cleaningUp, step);
    cleaningUp.clear();
    test(untested, DAILY);
    untested.clear();
  }

  /**
   * Flow 2025.10 fails to test a well that has a limit on its rate, and then ignores an order to
   * open it. So tests rest for the report step in which one is given.
   */
  private void restTests(List<ScheduledWell> producers) throws IOException {
    test(producers, NEVER);
    untested.addAll(producers);
  }

  /**
   * A producer that has stalled flows again once a test finds that the pressure allows it. This
   * also ends a history's tests for economic reasons, which would reopen a well that is to stay
   * shut.
   */
  private void test(List<ScheduledWell> producers, int days) throws IOException {
    out.list(
        "WTEST",
        producers.stream().map(well -> Items.of(well.name()).number(days).text("P")).toList());
  }

  private void limitWaterCuts(List<ScheduledWell> producers, int step) throws IOException {
    out.list("WECON", producers.stream().map(well -> economicLimit(well, step)).toList());
    for (ScheduledWell producer : producers) {
      if (needsAction(producer)) {
        keepShut(producer, step);
      }
    }
  }

  private void runInjectors(List<ScheduledWell> wells, int step) throws IOException {
    out.records(
        inRole(Role.INJECTOR, wells).stream().map(well -> wholeRecord(well, step)).toList());
  }

  private static List<ScheduledWell> inRole(Role role, List<ScheduledWell> wells) {
    return wells.stream().filter(well -> well.role() == role).toList();
  }

  /** Whether new targets will follow a water cut that may have shut the well. */
  static boolean needsAction(ScheduledWell well) {
    return well.role() == Role.PRODUCER
        && well.maxWaterCut() != null
        && Set.copyOf(well.targets()).size() > 1;
  }

  /** Without an open connection, the well stays shut when its next target opens it. */
  private void keepShut(ScheduledWell producer, int step) throws IOException {
    Double limit = waterCutLimit(producer, step);
    Map<String, Double> limits = limit == null ? Map.of() : Map.of("WWCT", limit);
    for (ScheduleKeyword keyword :
        RetargetGuards.keepShut(
            DeckRecord.of("WELOPEN", location, producer.name(), "SHUT", 0, 0, 0),
            allProducers.indexOf(producer) + 1,
            limits)) {
      out.write(keyword);
    }
  }

  private DeckRecord wholeRecord(ScheduledWell well, int step) {
    return WellControl.of(well, well.targets().get(step), units, location)
        .toRecord(well.name(), "OPEN");
  }

  private Stream<Items> newTargets(ScheduledWell producer, int step) {
    Map<WellTarget, Double> before =
        WellTarget.valuesOf(producer, producer.targets().get(step - 1));
    Map<WellTarget, Double> now = WellTarget.valuesOf(producer, producer.targets().get(step));
    return Stream.of(WellTarget.values())
        .filter(target -> !Objects.equals(now.get(target), before.get(target)))
        .map(
            target ->
                Items.of(producer.name())
                    .text(target.name())
                    .quantity(now.getOrDefault(target, UNLIMITED_RATE), target.unit(units)));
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
