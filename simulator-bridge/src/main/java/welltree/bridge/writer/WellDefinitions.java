package welltree.bridge.writer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Location;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.Connection;
import welltree.bridge.wells.DeckWell;
import welltree.engine.field.Column;
import welltree.engine.simulation.ScheduledWell;
import welltree.engine.units.UnitSystem;

/** Writes where wells stand and how they are completed. */
final class WellDefinitions {

  private final Reservoir reservoir;
  private final UnitSystem units;
  private final String group;
  private final DeckOutput out;

  WellDefinitions(Reservoir reservoir, String group, DeckOutput out) {
    this.group = group;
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
    List<DeckRecord> connections = new ArrayList<>();
    Location location = new Location(reservoir.deck().file(), 1);
    List<Items> multipliers = new ArrayList<>();
    for (ScheduledWell well : wells) {
      connections.addAll(
          unchanged(well).map(it -> it.trajectory().records()).orElse(List.of()).stream()
              .map(record -> record.with(1, well.name()))
              .toList());
      for (Connection connection : reservoir.connections(well)) {
        connections.add(connection.toRecord(well.name(), units, location));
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
    out.records(connections);
    out.list("WPIMULT", multipliers);
    for (ScheduledWell well : wells) {
      for (DeckWell.Segments segments : unchanged(well).map(DeckWell::segments).orElse(List.of())) {
        out.list(segments.keyword(), segmentRecords(well, segments));
      }
    }
  }

  private Items specification(ScheduledWell well) {
    Column head = unchanged(well).map(DeckWell::head).orElse(well.column());
    Items items =
        Items.of(well.name())
            .text(group)
            .number(head.i())
            .number(head.j())
            .quantity(referenceDepth(well), units.length())
            .text(reservoir.preferredPhase(well));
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

  private @Nullable Double referenceDepth(ScheduledWell well) {
    Optional<DeckWell> onTrajectory = unchanged(well).filter(DeckWell::hasTrajectory);
    return onTrajectory.isPresent()
        ? onTrajectory.get().referenceDepth()
        : Double.valueOf(reservoir.completion(well).referenceDepth());
  }

  /** The deck's own records, but for those of cells to which the well is not connected. */
  private List<Items> segmentRecords(ScheduledWell well, DeckWell.Segments segments) {
    List<Connection> connections = reservoir.connections(well);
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
