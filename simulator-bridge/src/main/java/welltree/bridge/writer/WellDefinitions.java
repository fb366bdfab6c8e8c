package welltree.bridge.writer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.Connection;
import welltree.bridge.wells.DeckWell;
import welltree.engine.field.Column;
import welltree.engine.field.Role;
import welltree.engine.simulation.ScheduledWell;
import welltree.engine.units.UnitSystem;

/** Writes where wells stand and how they are completed. */
final class WellDefinitions {
  private static final String GROUP = "WELLTREE";

  private final Reservoir reservoir;
  private final UnitSystem units;
  private final DeckOutput out;

  WellDefinitions(Reservoir reservoir, DeckOutput out) {
    this.reservoir = reservoir;
    this.units = reservoir.units();
    this.out = out;
  }

  void write(List<ScheduledWell> wells) throws IOException {
    out.list("WELSPECS", wells.stream().map(this::specification).toList());
    out.list(
        "COMPORD",
        wells.stream()
            .flatMap(well -> unchanged(well).stream())
            .filter(well -> !well.connectionOrder().equals("TRACK"))
            .map(well -> Items.of(well.name()).text(well.connectionOrder()))
            .toList());
    List<Items> connections = new ArrayList<>();
    List<Items> multipliers = new ArrayList<>();
    for (ScheduledWell well : wells) {
      for (Connection connection : reservoir.completion(well).connections()) {
        connections.add(connection(well.name(), connection));
        if (connection.multiplier() != 1) {
          multipliers.add(
              Items.of(well.name())
                  .number(connection.multiplier())
                  .number(connection.i())
                  .number(connection.j())
                  .number(connection.k()));
        }
      }
    }
    out.list("COMPDAT", connections);
    out.list("WPIMULT", multipliers);
    for (ScheduledWell well : wells) {
      for (DeckWell.Segments segments : unchanged(well).map(DeckWell::segments).orElse(List.of())) {
        out.list(segments.keyword(), segmentRecords(well, segments));
      }
    }
  }

  /** An injector for whose water the deck says nothing gets that of the deck's first. */
  void writeInjectedWater(List<ScheduledWell> wells) throws IOException {
    for (ScheduledWell well : wells) {
      if (well.role() == Role.INJECTOR) {
        Map<String, DeckRecord> water = new TreeMap<>();
        Stream.concat(reservoir.well(well.name()).stream(), reservoir.wells().stream())
            .forEach(source -> source.injectedWater().forEach(water::putIfAbsent));
        for (Map.Entry<String, DeckRecord> property : water.entrySet()) {
          DeckRecord record = property.getValue();
          out.list(
              property.getKey(), List.of(Items.of(well.name()).copy(record, 2, record.size())));
        }
      }
    }
  }

  private Items specification(ScheduledWell well) {
    Column head = unchanged(well).map(DeckWell::head).orElse(well.column());
    Items items =
        Items.of(well.name())
            .text(GROUP)
            .number(head.i())
            .number(head.j())
            .quantity(reservoir.completion(well).referenceDepth(), units.length())
            .text(well.role() == Role.INJECTOR ? "WATER" : producedPhase());
    // Item 9: a well that passes its limit is shut, not left open to crossflow.
    return reservoir
        .well(well.name())
        .map(
            original ->
                items
                    .copy(original.specification(), 7, 8)
                    .text("SHUT")
                    .copy(original.specification(), 10, 12))
        .orElse(items);
  }

  private String producedPhase() {
    return Stream.of("OIL", "GAS").filter(reservoir.deck()::declares).findFirst().orElse("WATER");
  }

  private Items connection(String well, Connection connection) {
    return Items.of(well)
        .number(connection.i())
        .number(connection.j())
        .number(connection.k())
        .number(connection.k())
        .text("OPEN")
        .quantity(
            connection.saturationTable() > 0 ? (double) connection.saturationTable() : null, 1)
        .quantity(connection.factor(), Connection.factorUnit(units))
        .quantity(connection.diameter(), units.length())
        .quantity(connection.kh(), Connection.khUnit(units))
        .number(connection.skin())
        .quantity(connection.dFactor() != 0 ? connection.dFactor() : null, 1)
        .text(connection.direction().name())
        .quantity(connection.pressureRadius(), units.length());
  }

  /** The deck's own records, but for those of cells to which the well is not connected. */
  private List<Items> segmentRecords(ScheduledWell well, DeckWell.Segments segments) {
    List<Connection> connections = reservoir.completion(well).connections();
    DeckRecord first = segments.records().get(0);
    Stream<Items> rest =
        segments.records().stream()
            .skip(1)
            .filter(
                record ->
                    !segments.keyword().equals("COMPSEGS")
                        || connections.stream().anyMatch(connection -> names(record, connection)))
            .map(record -> new Items().copy(record, 1, record.size()));
    return Stream.concat(Stream.of(Items.of(well.name()).copy(first, 2, first.size())), rest)
        .toList();
  }

  private static boolean names(DeckRecord record, Connection connection) {
    return record.integer(1) == connection.i()
        && record.integer(2) == connection.j()
        && record.integer(3) == connection.k();
  }

  private Optional<DeckWell> unchanged(ScheduledWell well) {
    return reservoir.well(well.name()).filter(original -> original.isKeptBy(well));
  }
}
