package welltree.files.init;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.DeckWell;
import welltree.bridge.wells.Limits;
import welltree.engine.field.Bore;
import welltree.engine.field.Column;
import welltree.engine.field.Footprint;
import welltree.engine.field.Range;
import welltree.engine.field.Role;
import welltree.engine.field.Well;
import welltree.engine.simulation.Schedule;
import welltree.engine.units.Units;

/** Chooses a first study's wells: those of the deck, within the deck's limits. */
final class WellProposal {
  private static final double USUAL_PRESSURE = 200 * Units.BAR;
  private static final double NEW_WELL_DIAMETER = 0.2;

  /** Where the deck gives no limit, a well may go this share of the initial pressure from it. */
  private static final double USUAL_DRAWDOWN = 0.5;

  /** The width of a pressure range that cannot end at the initial pressure, as a share. */
  private static final double USUAL_CHOKE = 0.1;

  private static final Limits NO_LIMITS = new Limits(null, null, null);

  private final Reservoir reservoir;
  private final Footprint grid;
  private final double initialPressure;
  private final List<Well> wells = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  WellProposal(Reservoir reservoir) {
    this.reservoir = reservoir;
    this.grid = reservoir.footprint();
    this.initialPressure = initialPressure(reservoir);
    reservoir.wells().forEach(this::consider);
    if (wells.stream().noneMatch(well -> well.role() == Role.PRODUCER)) {
      addProducer();
    }
  }

  List<Well> wells() {
    return List.copyOf(wells);
  }

  /** What was left out or made up, a sentence each. */
  List<String> notes() {
    return List.copyOf(notes);
  }

  private void consider(DeckWell well) {
    Role role = well.role();
    if (role == null) {
      notes.add(well.name() + " is left out: the deck never runs it.");
    } else if (well.injectsGas()) {
      notes.add(well.name() + " is left out: a study's injectors inject only water.");
    } else if (well.connections().stream().noneMatch(c -> grid.isActive(c.column(), c.k()))) {
      notes.add(well.name() + " is left out: it is open to no active cell.");
    } else {
      boolean movable =
          well.movable() && !reservoir.isDrilled(well.name(), Schedule.Start.INITIAL_STATE);
      add(well.name(), role, well.column(), well.bore(), movable, well.limits());
    }
  }

  private void addProducer() {
    Bore bore = new Bore(IntStream.rangeClosed(1, grid.nz()).boxed().toList(), NEW_WELL_DIAMETER);
    Column middle = new Column((grid.nx() + 1) / 2, (grid.ny() + 1) / 2);
    Column column =
        grid.columns()
            .filter(free -> wells.stream().noneMatch(well -> well.column().equals(free)))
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
    add(name, Role.PRODUCER, column, bore, true, NO_LIMITS);
  }

  private void add(
      String name, Role role, Column column, Bore bore, boolean movable, Limits limits) {
    // The direction in which a well's pressure goes to make it flow more.
    int opening = role == Role.INJECTOR ? 1 : -1;
    Double given = limits.bhp();
    double limit = given != null ? given : initialPressure * (1 + opening * USUAL_DRAWDOWN);
    if (given == null) {
      notes.add(name + " has no pressure limit in the deck, so its bhp is a guess.");
    }
    Double rate = limits.rate();
    double choked =
        opening * (limit - initialPressure) > 0
            ? initialPressure
            : limit * (1 - opening * USUAL_CHOKE);
    wells.add(
        new Well(
            name,
            role,
            column,
            bore,
            movable,
            rate == null ? null : new Range(0, rate),
            rate == null
                ? new Range(Math.min(limit, choked), Math.max(limit, choked))
                : Range.fixed(limit),
            limits.maxWaterCut()));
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
