package welltree.bridge.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Location;
import welltree.bridge.model.Reservoir;
import welltree.bridge.model.WellZones;
import welltree.bridge.wells.Connection;
import welltree.bridge.wells.Perforations;
import welltree.bridge.wells.Perforations.Perforation;
import welltree.bridge.wells.StateBuilder;
import welltree.bridge.wells.WellState;
import welltree.engine.field.Zone;
import welltree.engine.simulation.Intervention;
import welltree.engine.simulation.ScheduledWell;
import welltree.engine.units.UnitSystem;

/**
 * Opens, shuts and chokes one well's connections. A zone that is open in the base case and in the
 * plan keeps the workovers that the deck gives it.
 */
final class ZoneEditor implements Amendment {
  /** A zone that is choked further is shut: simulators converge badly on a trickle. */
  private static final double LEAST_OPENING = 1e-3;

  private static final double ROUNDING = 1e-9;

  private final String well;
  private final Intervention.Zones plan;
  private final WellZones zones;
  private final UnitSystem units;
  private final Location location;
  private boolean wasCutOff;

  ZoneEditor(Reservoir reservoir, ScheduledWell well, Intervention.Zones plan, Location location) {
    this.well = well.name();
    this.plan = plan;
    this.zones = new WellZones(reservoir, well, plan.zones());
    this.units = reservoir.units();
    this.location = location;
  }

  @Override
  public List<DeckRecord> records(Now now, StateBuilder inForce) {
    WellState own = now.unamended().wells().get(well);
    if (own == null || own.perforations().all().isEmpty()) {
      return List.of();
    }
    Perforations present = inForce.well(well).orElseThrow().perforations();
    List<DeckRecord> switches = new ArrayList<>();
    List<DeckRecord> chokes = new ArrayList<>();
    boolean anyOpen = false;
    for (Connection connection : candidates(present, own)) {
      Optional<Perforation> inDeck = find(connection, own.perforations());
      Optional<Perforation> there = find(connection, present);
      double opening =
          opening(connection, inDeck.filter(Perforation::open).isPresent(), now.controlStep());
      boolean open = opening >= LEAST_OPENING;
      if (open != there.filter(Perforation::open).isPresent()) {
        switches.add(
            there.isPresent()
                ? connection.switched(well, open, location)
                : connection.toRecord(well, units, location));
      }
      double factor =
          opening * multiplierOf(inDeck) / (multiplierOf(there) * present.wellMultiplier());
      if (open && Double.isFinite(factor) && Math.abs(factor - 1) > ROUNDING) {
        chokes.add(
            DeckRecord.of(
                "WPIMULT", location, well, factor, connection.i(), connection.j(), connection.k()));
      }
      anyOpen |= open;
    }
    switches.addAll(chokes);
    // A simulator shuts a well that has no open connection, and opening one does not undo that.
    if (anyOpen && own.isOpen() && (wasCutOff || !present.anyOpen())) {
      switches.add(DeckRecord.of("WELOPEN", location, well, "OPEN"));
    }
    wasCutOff = !anyOpen;
    return switches;
  }

  /** The connections that the well has, and those that the plan may add to one without segments. */
  private List<Connection> candidates(Perforations present, WellState own) {
    List<Connection> had =
        present.all().stream()
            .filter(it -> it.completion() > 0)
            .map(Perforation::connection)
            .toList();
    Stream<Connection> added =
        Stream.concat(
                plan.layers().stream(),
                plan.zones().stream().flatMap(zone -> zone.layers().stream()))
            .distinct()
            .filter(
                layer -> own.tubing().isEmpty() && had.stream().noneMatch(it -> it.k() == layer))
            .flatMap(layer -> zones.perforating(layer).stream());
    return Stream.concat(had.stream(), added).toList();
  }

  private double opening(Connection connection, boolean openInDeck, int step) {
    boolean usuallyOpen =
        plan.layers().isEmpty() ? openInDeck : plan.layers().contains(connection.k());
    OptionalInt zone = zones.zoneOf(connection);
    if (zone.isEmpty()) {
      return usuallyOpen ? 1 : 0;
    }
    boolean isNew = plan.zones().get(zone.getAsInt()).usual() == Zone.Usual.SHUT;
    return usuallyOpen || isNew ? plan.openings().get(zone.getAsInt()).get(step) : 0;
  }

  private static Optional<Perforation> find(Connection connection, Perforations among) {
    return among.all().stream()
        .filter(
            it ->
                it.connection().k() == connection.k()
                    && it.connection().column().equals(connection.column()))
        .findFirst();
  }

  private static double multiplierOf(Optional<Perforation> perforation) {
    return perforation.map(it -> it.connection().multiplier()).orElse(1.0);
  }
}
