package welltree.files.init;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.DeckWell;
import welltree.bridge.wells.Groups;
import welltree.bridge.wells.WellActions;
import welltree.bridge.wells.WellOperations;
import welltree.bridge.wells.WellTarget;
import welltree.engine.field.Bore;
import welltree.engine.field.Column;
import welltree.engine.field.ControlMode;
import welltree.engine.field.Footprint;
import welltree.engine.field.Range;
import welltree.engine.field.RateLimits;
import welltree.engine.field.Role;
import welltree.engine.field.Siting;
import welltree.engine.field.Well;
import welltree.engine.field.WellPath;
import welltree.engine.field.Zoning;
import welltree.engine.simulation.Schedule;
import welltree.engine.units.Units;
import welltree.files.study.DeckSettings;

/** Chooses a first study's wells: those that the deck runs, each with a range around its values. */
final class WellProposal {
  private static final double USUAL_PRESSURE = 200 * Units.BAR;
  private static final double NEW_WELL_DIAMETER = 0.2;

  /** Where the deck gives no limit, a well may go this share of the initial pressure from it. */
  private static final double USUAL_DRAWDOWN = 0.5;

  /** The width of a pressure range that cannot end at the initial pressure, as a share. */
  private static final double USUAL_CHOKE = 0.1;

  private final Reservoir reservoir;
  private final Schedule schedule;
  private final PathProposal paths;
  private final Footprint grid;
  private final Groups groups;
  private final WellActions actions;
  private final double initialPressure;
  private final List<Well> wells = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  WellProposal(Reservoir reservoir, Schedule schedule) {
    this.reservoir = reservoir;
    this.schedule = schedule;
    this.paths = new PathProposal(reservoir);
    this.grid = paths.footprint();
    this.actions = new WellActions(reservoir.schedule(), schedule.horizon());
    this.groups = new Groups(reservoir.schedule());
    this.initialPressure = initialPressure(reservoir);
    reservoir.wells().forEach(this::consider);
    // The base case is the deck, so nothing is added to a deck in which any well flows.
    if (schedule.keepsDeck()
        ? wells.isEmpty()
        : wells.stream().noneMatch(well -> well.role() == Role.PRODUCER)) {
      addProducer();
    }
  }

  List<Well> wells() {
    return List.copyOf(wells);
  }

  Footprint footprint() {
    return grid;
  }

  /** What was left out or made up, a sentence each. */
  List<String> notes() {
    return List.copyOf(notes);
  }

  private void consider(DeckWell well) {
    WellOperations operations = reservoir.operationsOf(well, schedule);
    String leftOut =
        well.name() + (schedule.keepsDeck() ? " stays as the deck has it: " : " is left out: ");
    if (!operations.flows()) {
      notes.add(
          leftOut
              + (actions.mayOpen(well.name())
                  ? "only an action opens it."
                  : "the deck never runs it."));
    } else if (!well.hasTrajectory()
        && well.connections().stream().noneMatch(c -> grid.isActive(c.column(), c.k()))) {
      notes.add(leftOut + "it is open to no active cell.");
    } else {
      boolean movable =
          well.movable()
              && !reservoir.isDrilled(well.name(), schedule)
              && reservoir.wells().stream()
                      .filter(other -> other.column().equals(well.column()))
                      .count()
                  == 1;
      Optional<WellPath> path = pathFor(well);
      add(
          well.name(),
          operations.role().orElseThrow(),
          path.map(own -> new Siting(own, well.bore(), true, Set.of(own), Siting.ANY_LENGTH, 0))
              .orElseGet(() -> Siting.vertical(well.column(), well.bore(), movable)),
          operations);
    }
  }

  /** A path that the search should not move is left to the user, in a note. */
  private Optional<WellPath> pathFor(DeckWell well) {
    Optional<WellPath> path =
        paths.of(well).filter(unused -> !reservoir.isDrilled(well.name(), schedule));
    Optional<String> obstacle = path.flatMap(own -> paths.whyNotMovable(well, own));
    obstacle.ifPresent(
        reason ->
            notes.add(
                "%s is pinned, since on a straight path it %s. To move it, give it '%s' in place of 'movable: false'."
                    .formatted(
                        well.name(),
                        reason,
                        PathProposal.text(path.orElseThrow(), reservoir.units()))));
    return path.filter(unused -> obstacle.isEmpty());
  }

  private void addProducer() {
    Bore bore = new Bore(IntStream.rangeClosed(1, grid.nz()).boxed().toList(), NEW_WELL_DIAMETER);
    Column middle = new Column((grid.nx() + 1) / 2, (grid.ny() + 1) / 2);
    Column column =
        grid.columns()
            .filter(
                free -> reservoir.wells().stream().noneMatch(well -> well.column().equals(free)))
            .filter(free -> grid.connects(free, bore))
            .min(comparingDouble(middle::cellsTo))
            .orElseThrow(() -> reservoir.deck().error("no active column is free for a producer."));
    String name =
        IntStream.iterate(1, n -> n + 1)
            .mapToObj(n -> "NEW" + n)
            .filter(free -> reservoir.well(free).isEmpty())
            .findFirst()
            .orElseThrow();
    notes.add(name + " is made up: the deck has no producer.");
    add(name, Role.PRODUCER, Siting.vertical(column, bore, true), new WellOperations(List.of()));
  }

  private void add(String name, Role role, Siting siting, WellOperations inDeck) {
    ControlMode mode = inDeck.mode(role);
    // Under group control, a well's own limit is often a number that stands for none.
    double rate =
        Math.min(
            inDeck.values(role, WellTarget.of(mode), reservoir.units()).max().orElse(0),
            inDeck.periods().stream()
                .map(period -> period.state().group())
                .distinct()
                .mapToDouble(group -> groups.rateLimit(group, role, mode))
                .max()
                .orElse(0));
    boolean onRate = rate > 0;
    Range bhp = null;
    // A fixed value holds in the base case too, so it must be the deck's at all times.
    if (!onRate || !schedule.keepsDeck() || hasOneBhp(inDeck, role)) {
      Range pressures = pressures(name, role, inDeck);
      bhp =
          onRate
              ? Range.fixed(role == Role.INJECTOR ? pressures.max() : pressures.min())
              : pressures;
    }
    wells.add(
        new Well(
            name,
            role,
            siting,
            onRate ? new Range(0, rate) : null,
            bhp,
            role == Role.PRODUCER ? DeckSettings.waterCut(inDeck).orElse(null) : null,
            mode,
            RateLimits.NONE,
            null,
            List.of(),
            Map.of(),
            Zoning.NONE,
            null));
  }

  private boolean hasOneBhp(WellOperations inDeck, Role role) {
    List<OptionalDouble> values =
        inDeck.controls().stream()
            .filter(control -> control.role() == role)
            .map(control -> control.value(WellTarget.BHP, reservoir.units()))
            .distinct()
            .toList();
    return values.size() == 1 && values.get(0).orElse(0) > 0;
  }

  /** From the deck's widest limit to a pressure at which the well hardly flows. */
  private Range pressures(String name, Role role, WellOperations inDeck) {
    // The direction in which a well's pressure goes to make it flow more.
    int opening = role == Role.INJECTOR ? 1 : -1;
    DoubleSummaryStatistics values =
        inDeck
            .values(role, WellTarget.BHP, reservoir.units())
            .filter(bhp -> bhp > 0)
            .summaryStatistics();
    if (values.getCount() == 0) {
      notes.add(name + " has no pressure limit in the deck, so its bhp is a guess.");
      values.accept(initialPressure * (1 + opening * USUAL_DRAWDOWN));
    }
    double limit = role == Role.INJECTOR ? values.getMax() : values.getMin();
    values.accept(
        opening * (limit - initialPressure) > 0
            ? initialPressure
            : limit * (1 - opening * USUAL_CHOKE));
    return new Range(values.getMin(), values.getMax());
  }

  /** At the first datum, or else the mean of the cells, as in a restart. */
  private static double initialPressure(Reservoir reservoir) {
    double unit = reservoir.units().pressure();
    return reservoir
        .schedule()
        .restart()
        .map(restart -> restart.meanPressure() / unit)
        .or(() -> reservoir.deck().last("EQUIL").map(equil -> equil.record().number(2, 0)))
        .or(
            () ->
                reservoir
                    .grid()
                    .properties()
                    .values("PRESSURE")
                    .map(cells -> Arrays.stream(cells).filter(p -> p > 0).average().orElse(0)))
        .filter(pressure -> pressure >= 1)
        .map(pressure -> Math.rint(pressure) * unit)
        .orElse(USUAL_PRESSURE);
  }
}
