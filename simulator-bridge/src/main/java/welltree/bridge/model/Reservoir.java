package welltree.bridge.model;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.grid.Grid;
import welltree.bridge.wells.Connection;
import welltree.bridge.wells.DeckSchedule;
import welltree.bridge.wells.DeckWell;
import welltree.bridge.wells.PathConnections;
import welltree.bridge.wells.ReportStep;
import welltree.bridge.wells.WellActions;
import welltree.bridge.wells.WellOperations;
import welltree.bridge.wells.WellPeriod;
import welltree.engine.field.Bore;
import welltree.engine.field.ControlMode;
import welltree.engine.field.Footprint;
import welltree.engine.field.Role;
import welltree.engine.simulation.CompletedSection;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.ScheduledWell;
import welltree.engine.units.UnitSystem;

/** A deck with its grid and its wells. Immutable. */
public record Reservoir(Deck deck, Grid grid, DeckSchedule schedule) {

  public static Reservoir read(Path file) {
    return read(file, Map.of());
  }

  /** See {@link Deck#read(Path, Map)}. */
  public static Reservoir read(Path file, Map<String, Path> substitutes) {
    Deck deck = Deck.read(file, substitutes);
    Grid grid = Grid.of(deck);
    return new Reservoir(deck, grid, DeckSchedule.of(deck, grid));
  }

  public UnitSystem units() {
    return deck.units();
  }

  public Footprint footprint() {
    return grid.footprint();
  }

  public List<DeckWell> wells() {
    return schedule.wells();
  }

  /** The deck's well of this name, or else of this name in another letter case. */
  public Optional<DeckWell> well(String name) {
    return wells().stream()
        .filter(well -> well.name().equalsIgnoreCase(name))
        .min(comparing(well -> !well.name().equals(name)));
  }

  public ScheduledWell spelledAsInDeck(ScheduledWell well) {
    return well.named(well(well.name()).map(DeckWell::name).orElse(well.name()));
  }

  /** The seconds from the deck's START, or its restart, until a forecast begins. */
  public double planStart(Schedule plan) {
    return plan.start() == Schedule.Start.INITIAL_STATE
        ? 0
        : requireNonNullElse(plan.historyLength(), schedule.duration());
  }

  public LocalDateTime planBegins(Schedule plan) {
    return schedule.dateAt(planStart(plan));
  }

  /** The deck's keywords apply if they come before so many seconds. Negative if none do. */
  public double deckRunsUntil(Schedule plan) {
    if (plan.keepsDeck()) {
      return planStart(plan) + plan.horizon();
    } else if (plan.start() == Schedule.Start.INITIAL_STATE) {
      return Double.NEGATIVE_INFINITY;
    }
    return plan.historyLength() == null
        ? Double.POSITIVE_INFINITY
        : planStart(plan) - ReportStep.SAME_TIME;
  }

  /** How the deck runs a well from a forecast's start: until its horizon, if that is kept. */
  public WellOperations operationsOf(DeckWell well, Schedule plan) {
    double start = planStart(plan);
    return well.between(
        start, plan.keepsDeck() ? start + plan.horizon() : Double.POSITIVE_INFINITY);
  }

  /** Whether the deck has any well inject gas during a forecast. */
  public boolean injectsGas(Schedule plan) {
    return wells().stream()
        .anyMatch(well -> operationsOf(well, plan).allows(Role.INJECTOR, ControlMode.GAS));
  }

  /** Whether the deck's operations go on, and have the well in this role with such a rate. */
  public boolean isRunByDeck(String name, Role role, ControlMode mode, Schedule plan) {
    return plan.keepsDeck()
        && well(name).filter(known -> operationsOf(known, plan).allows(role, mode)).isPresent();
  }

  /**
   * Whether a well exists before a forecast begins, in a history that is kept or in a restart.
   * Where the deck's operations go on, one that has been defined but never opened is still to be
   * drilled.
   */
  public boolean isDrilled(String name, Schedule plan) {
    return well(name).filter(known -> isDrilled(known, plan)).isPresent();
  }

  private boolean isDrilled(DeckWell well, Schedule plan) {
    if (schedule.initial().wells().containsKey(well.name())) {
      return true;
    } else if (!plan.keepsDeck()) {
      return well.periods().get(0).start() < deckRunsUntil(plan);
    }
    List<WellPeriod> history = well.between(0, planStart(plan)).periods();
    return history.stream().anyMatch(period -> !period.state().status().equals("SHUT"))
        || (!history.isEmpty() && new WellActions(schedule, planStart(plan)).mayOpen(well.name()));
  }

  /**
   * Refuses a scenario that no simulator could run faithfully on this deck.
   *
   * @return what the user should know about how the deck is used
   * @throws BadInputException with the cause and the remedy
   */
  public List<String> check(Scenario scenario) {
    return new ScenarioCheck(this, scenario).run();
  }

  /**
   * Resolves a well to its connections. One that the deck has keeps its skin, layer by layer,
   * wherever it goes, so that moving it gains nothing by itself. For the same reason a vertical
   * well's pressure holds at the field's datum or else at its top connection, and not at a depth
   * that was chosen for its old place.
   *
   * @throws BadInputException if the well reaches no active cell, cannot be moved, or is given by
   *     its trajectory
   */
  public Completion completion(ScheduledWell well) {
    Optional<DeckWell> original = well(well.name());
    CompletedSection section = well.section();
    if (section != null && !well.asInDeck()) {
      return completion(along(section, well), original.filter(this::hasFieldDatum));
    }
    for (DeckRecord path : original.map(it -> it.trajectory().records()).orElse(List.of())) {
      throw path.error(
          "well %s follows a trajectory, so it cannot be moved or completed anew. Give it 'movable: false' and no 'at', 'layers' or 'diameter'."
              .formatted(well.name()));
    }
    List<Connection> connections =
        original.map(known -> connectionsOf(well, known)).orElseGet(() -> drill(well)).stream()
            .filter(connection -> footprint().isActive(connection.column(), connection.k()))
            .toList();
    if (connections.isEmpty()) {
      throw deck.error(
          ("well %s reaches no active cell in layers %s of column %s. Give it another column"
                  + " or other layers.")
              .formatted(well.name(), well.bore().layers(), well.column()));
    }
    return completion(
        connections, original.filter(known -> !known.movable() || hasFieldDatum(known)));
  }

  private Completion completion(List<Connection> connections, Optional<DeckWell> withItsDatum) {
    int firstCell = connections.get(0).cellIn(grid.dimensions());
    return new Completion(
        connections,
        withItsDatum
            .map(DeckWell::referenceDepth)
            .orElseGet(() -> grid.corners(firstCell).depth()));
  }

  /** A multiplier that the deck gives the whole well goes along. */
  private List<Connection> along(CompletedSection section, ScheduledWell well) {
    List<Double> multipliers =
        well(well.name()).stream()
            .flatMap(known -> known.connections().stream())
            .map(Connection::multiplier)
            .distinct()
            .toList();
    List<Connection> connections =
        new PathConnections(deck, grid).along(section, well.bore().diameter());
    if (connections.isEmpty()) {
      throw deck.error(
          "the path of well %s passes through no cell that is active and permeable. Move its heel or its toe."
              .formatted(well.name()));
    }
    return connections.stream()
        .map(open -> open.times(multipliers.size() == 1 ? multipliers.get(0) : 1))
        .toList();
  }

  /** As in its {@link #completion}, but without those that its trajectory brings. */
  public List<Connection> connections(ScheduledWell well) {
    return well(well.name())
        .filter(known -> known.hasTrajectory() && known.isKeptBy(well))
        .map(DeckWell::connections)
        .orElseGet(() -> completion(well).connections());
  }

  /** The phase that WELSPECS gives for a well. */
  public String preferredPhase(ScheduledWell well) {
    if (well.role() == Role.INJECTOR) {
      return well.mode() == ControlMode.GAS ? "GAS" : "WATER";
    }
    return Stream.of("OIL", "GAS").filter(deck::declares).findFirst().orElse("WATER");
  }

  /**
   * The records on the temperature and salt of what a well injects. An injector for whose water the
   * deck says nothing gets that of the deck's first.
   */
  public List<DeckRecord> injectedWater(ScheduledWell well) {
    Map<String, DeckRecord> water = new TreeMap<>();
    if (well.role() == Role.INJECTOR) {
      Stream.concat(well(well.name()).stream(), wells().stream())
          .forEach(source -> source.injectedWater().forEach(water::putIfAbsent));
    }
    return water.values().stream().map(record -> record.with(1, well.name())).toList();
  }

  /** A depth that several wells share belongs to the field, and holds wherever a well goes. */
  public boolean hasFieldDatum(DeckWell well) {
    return wells().stream()
            .filter(other -> Objects.equals(other.referenceDepth(), well.referenceDepth()))
            .count()
        > 1;
  }

  private List<Connection> connectionsOf(ScheduledWell well, DeckWell original) {
    if (original.isKeptBy(well)) {
      return original.connections();
    } else if (!original.movable()) {
      throw deck.error(
          "well %s is %s, so it cannot be moved or completed anew. Give it 'movable: false' and no 'at', 'layers' or 'diameter'."
              .formatted(
                  well.name(), original.multiSegment() ? "a multi-segment well" : "deviated"));
    }
    return drill(well).stream().map(fresh -> inTheMannerOf(original, fresh, well.bore())).toList();
  }

  private static Connection inTheMannerOf(DeckWell original, Connection fresh, Bore bore) {
    return original.connections().stream()
        .min(comparingInt(old -> Math.abs(old.k() - fresh.k())))
        .map(
            old ->
                old.rebuiltAt(
                    fresh.column(),
                    fresh.k(),
                    original.hasDiameterOf(bore) ? old.diameter() : bore.diameter()))
        .orElse(fresh);
  }

  private static List<Connection> drill(ScheduledWell well) {
    return well.bore().layers().stream()
        .map(layer -> Connection.vertical(well.column(), layer, well.bore().diameter()))
        .toList();
  }
}
