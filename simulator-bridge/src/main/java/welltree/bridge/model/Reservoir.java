package welltree.bridge.model;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import welltree.bridge.deck.Deck;
import welltree.bridge.grid.Grid;
import welltree.bridge.wells.Connection;
import welltree.bridge.wells.DeckSchedule;
import welltree.bridge.wells.DeckWell;
import welltree.engine.field.Bore;
import welltree.engine.field.Footprint;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.ScheduledWell;
import welltree.engine.units.UnitSystem;

/** A deck with its grid and its wells. Immutable. */
public final class Reservoir {
  private final Deck deck;
  private final Grid grid;
  private final DeckSchedule schedule;

  private Reservoir(Deck deck) {
    this.deck = deck;
    this.grid = Grid.of(deck);
    this.schedule = DeckSchedule.of(deck, grid);
  }

  public static Reservoir of(Deck deck) {
    return new Reservoir(deck);
  }

  public static Reservoir read(Path file) {
    return of(Deck.read(file));
  }

  /** See {@link Deck#read(Path, Map)}. */
  public static Reservoir read(Path file, Map<String, Path> substitutes) {
    return of(Deck.read(file, substitutes));
  }

  public Deck deck() {
    return deck;
  }

  public Grid grid() {
    return grid;
  }

  public DeckSchedule schedule() {
    return schedule;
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

  /** Whether a well exists before a forecast begins, in a history that is kept or in a restart. */
  public boolean isDrilled(String name, Schedule.Start start) {
    return well(name)
        .filter(
            known ->
                start == Schedule.Start.END_OF_HISTORY
                    || schedule
                        .restart()
                        .filter(restart -> restart.hasWell(known.name()))
                        .isPresent())
        .isPresent();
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
   * @throws BadInputException if the well reaches no active cell, or cannot be moved
   */
  public Completion completion(ScheduledWell well) {
    Optional<DeckWell> original = well(well.name());
    List<Connection> connections =
        original.map(known -> connectionsOf(well, known)).orElseGet(() -> drill(well)).stream()
            .filter(connection -> footprint().isActive(connection.column(), connection.k()))
            .toList();
    if (connections.isEmpty()) {
      throw deck.error(
          "well "
              + well.name()
              + " reaches no active cell in layers "
              + well.bore().layers()
              + " of column "
              + well.column()
              + ". Give it another column or other layers.");
    }
    int firstCell = connections.get(0).cellIn(grid.dimensions());
    return new Completion(
        connections,
        original
            .filter(known -> !known.movable() || hasFieldDatum(known))
            .map(DeckWell::referenceDepth)
            .orElseGet(() -> grid.corners(firstCell).depth()),
        original.map(DeckWell::crossflow).orElse(true));
  }

  /** A depth that several wells share belongs to the field, and holds wherever a well goes. */
  private boolean hasFieldDatum(DeckWell well) {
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
          "well "
              + well.name()
              + " is "
              + (original.multiSegment() ? "a multi-segment well" : "deviated")
              + ", so it cannot be moved or completed anew. Give it 'movable: false' and no 'at',"
              + " 'layers' or 'diameter'.");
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
