package welltree.files.study;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;
import welltree.bridge.model.Reservoir;
import welltree.bridge.model.WellZones;
import welltree.bridge.wells.Connection;
import welltree.bridge.wells.DeckWell;
import welltree.bridge.wells.Perforations;
import welltree.bridge.wells.WellPeriod;
import welltree.engine.field.Well;
import welltree.engine.field.Zone;
import welltree.engine.field.Zoning;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.ScheduledWell;
import welltree.files.document.DocumentNode;

/** Reads the zones that an entry gives a well. */
record ZoneKeys(DocumentNode entry, Well well, Reservoir reservoir, Schedule schedule) {
  private static final int MOST_ZONES = 100;

  /** Takes the layers in which a well that cannot be moved is recompleted, if it is. */
  Zoning read(List<Integer> recompletion) {
    DocumentNode node = entry.get("zones");
    if (!node.isGiven()) {
      Stream.of("zone-control", "zone-cost")
          .forEach(
              key ->
                  entry.get(key).forbid("This goes with 'zones'. Add those, or remove this key."));
    }
    if (!node.isGiven() && recompletion.isEmpty()) {
      return Zoning.NONE;
    }
    boolean listed = node.isList() || node.hasKeys();
    List<Zone> zones = listed ? listed(node) : Zone.intervals(node.integer(1, MOST_ZONES, 0));
    WellZones cells =
        new WellZones(
            reservoir, ScheduledWell.of(well, well.siting().start(), List.of(), null, null), zones);
    requireReached(recompletion, cells);
    List<Zone> asUsual = new ArrayList<>();
    for (Zone zone : zones) {
      int index = asUsual.size();
      Predicate<Connection> inZone =
          connection -> cells.zoneOf(connection).equals(OptionalInt.of(index));
      if (reachable(zone.layers(), cells).noneMatch(inZone)) {
        throw listed
            ? node.items()
                .get(index)
                .error(
                    "Zone %s holds no active cell of %s. Give it other layers, or leave it out."
                        .formatted(zone.name(), well.name()))
            : node.error(
                "Zone %s of %s would hold no active cell, since the well's %s cells are too few or too uneven. Use fewer zones, or list them with their layers."
                    .formatted(zone.name(), well.name(), cells.connections().size()));
      }
      asUsual.add(new Zone(zone.name(), zone.layers(), usual(inZone, cells, recompletion)));
    }
    return new Zoning(
        asUsual,
        entry.get("zone-control").choice(Zoning.Control.ONCE),
        EconomicsSection.money(entry.get("zone-cost")),
        recompletion);
  }

  private List<Zone> listed(DocumentNode node) {
    node.require(
        !node.items().isEmpty() && node.items().size() <= MOST_ZONES,
        "from 1 to " + MOST_ZONES + " zones");
    List<Zone> zones = new ArrayList<>();
    for (DocumentNode item : node.items()) {
      DocumentNode layers = item.get("layers").required("[1, 3]");
      Zone zone =
          new Zone(
              item.get("name")
                  .optional(DocumentNode::text)
                  .orElse(Integer.toString(zones.size() + 1)),
              WellPlaces.layers(layers, reservoir.footprint()),
              Zone.Usual.PLANNED);
      for (Zone other : zones) {
        if (other.name().equalsIgnoreCase(zone.name())) {
          throw item.error("Two zones are named " + zone.name() + ". Give each a name of its own.");
        }
        for (int layer : zone.layers().stream().filter(other.layers()::contains).toList()) {
          throw layers.error(
              "Zones %s and %s overlap in layer %s. Give each layer to one zone."
                  .formatted(other.name(), zone.name(), layer));
        }
      }
      zones.add(zone);
    }
    return zones;
  }

  private void requireReached(List<Integer> layers, WellZones cells) {
    if (!layers.isEmpty() && reachable(layers, cells).noneMatch(it -> layers.contains(it.k()))) {
      throw entry
          .get("layers")
          .error(well.name() + " has no active cell in these layers. Choose others.");
    }
    for (int layer : layers) {
      if (!mayBePerforated() && reachable(layers, cells).noneMatch(it -> it.k() == layer)) {
        throw entry
            .get("layers")
            .error(
                "%s is deviated or has segments, and the deck gives it no connection in layer %s. Choose layers that it passes through, or add the connections to the deck."
                    .formatted(well.name(), layer));
      }
    }
  }

  /**
   * The connections that the well has, open or not, and those that it could be given in some
   * layers.
   */
  private Stream<Connection> reachable(List<Integer> layers, WellZones cells) {
    return Stream.of(
            cells.connections().stream(),
            periods().stream()
                .flatMap(period -> period.state().perforations().all().stream())
                .filter(it -> it.completion() > 0)
                .map(Perforations.Perforation::connection),
            layers.stream()
                .filter(unused -> mayBePerforated())
                .flatMap(layer -> cells.perforating(layer).stream()))
        .flatMap(connections -> connections);
  }

  private boolean mayBePerforated() {
    return reservoir.well(well.name()).map(DeckWell::movable).orElse(true);
  }

  private Zone.Usual usual(
      Predicate<Connection> inZone, WellZones cells, List<Integer> recompletion) {
    List<WellPeriod> periods = periods();
    Predicate<WellPeriod> opens =
        period -> period.state().perforations().open().anyMatch(it -> inZone.test(it.connection()));
    boolean open;
    if (!recompletion.isEmpty()) {
      open =
          reachable(recompletion, cells).anyMatch(inZone.and(it -> recompletion.contains(it.k())));
    } else {
      open =
          periods.isEmpty()
              ? cells.connections().stream().anyMatch(inZone)
              : periods.stream().anyMatch(opens);
    }
    if (!open) {
      return Zone.Usual.SHUT;
    }
    return reservoir.isDrilled(well.name(), schedule) && periods.stream().limit(1).anyMatch(opens)
        ? Zone.Usual.PERFORATED
        : Zone.Usual.PLANNED;
  }

  /** Those in which the deck decides on the well's connections during the plan. */
  private List<WellPeriod> periods() {
    boolean asInDeck = well.siting().startsAsInDeck() || reservoir.isDrilled(well.name(), schedule);
    return reservoir.well(well.name()).filter(unused -> asInDeck).stream()
        .flatMap(known -> reservoir.operationsOf(known, schedule).periods().stream())
        .limit(schedule.keepsDeck() ? Long.MAX_VALUE : 1)
        .toList();
  }
}
