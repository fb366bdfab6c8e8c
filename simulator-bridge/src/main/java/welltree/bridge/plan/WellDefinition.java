package welltree.bridge.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Location;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.Connection;
import welltree.bridge.wells.DeckWell;
import welltree.bridge.wells.Perforations;
import welltree.bridge.wells.ScheduleKeyword;
import welltree.engine.field.Column;
import welltree.engine.simulation.ScheduledWell;

/**
 * The records that define a scenario's well: a new one, or one of the deck's whose own records a
 * study's schedule replaces.
 */
final class WellDefinition {
  /** Where the wells that a study defines go, unless they join a group of the deck. */
  static final String GROUP = "WELLTREE";

  private final Reservoir reservoir;
  private final ScheduledWell well;
  private final Optional<DeckWell> original;

  /** The deck's well, if the scenario leaves it where and as it is. */
  private final Optional<DeckWell> unchanged;

  private final Location location;

  WellDefinition(Reservoir reservoir, ScheduledWell well, Location ofPlan) {
    this.reservoir = reservoir;
    this.well = well;
    original = reservoir.well(well.name());
    unchanged = original.filter(known -> known.isKeptBy(well));
    location = original.map(known -> known.specification().location()).orElse(ofPlan);
  }

  DeckRecord specification(String group) {
    Column head = unchanged.map(DeckWell::head).orElse(well.column());
    Double depth = referenceDepth();
    DeckRecord record =
        record(
            "WELSPECS",
            well.name(),
            group,
            head.i(),
            head.j(),
            depth == null ? null : depth / reservoir.units().length(),
            reservoir.preferredPhase(well));
    if (original.isPresent()) {
      DeckRecord own = original.get().specification();
      for (int item = 7; item <= 12; item++) {
        // Item 9: a well that passes its limit is shut, not left open to crossflow.
        record =
            record.with(item, item == 9 ? "SHUT" : own.isDefault(item) ? null : own.text(item));
      }
    }
    return record;
  }

  List<DeckRecord> connections() {
    List<DeckRecord> records = new ArrayList<>();
    unchanged
        .map(DeckWell::connectionOrder)
        .filter(order -> !order.equals("TRACK"))
        .ifPresent(order -> records.add(record("COMPORD", well.name(), order)));
    unchanged.ifPresent(
        known -> known.trajectory().records().forEach(it -> records.add(it.with(1, well.name()))));
    List<Connection> connections = new ArrayList<>(reservoir.connections(well));
    List<Perforations.Perforation> traced =
        unchanged.map(WellDefinition::changedOnTrajectory).orElse(List.of());
    traced.forEach(perforation -> connections.add(perforation.connection()));
    connections.forEach(
        open -> records.add(open.toRecord(well.name(), reservoir.units(), location)));
    for (Connection open : connections) {
      if (open.multiplier() != 1) {
        records.add(
            record("WPIMULT", well.name(), open.multiplier(), open.i(), open.j(), open.k()));
      }
    }
    for (Perforations.Perforation perforation : traced) {
      Connection at = perforation.connection();
      if (!perforation.open()) {
        records.add(at.switched(well.name(), false, location));
      }
    }
    return records;
  }

  /**
   * Those of a trajectory's connections that other keywords have changed when the well first has
   * one open.
   */
  private static List<Perforations.Perforation> changedOnTrajectory(DeckWell well) {
    return well.periods().stream()
        .map(period -> period.state().perforations())
        .filter(Perforations::anyOpen)
        .limit(1)
        .flatMap(first -> first.all().stream())
        .filter(it -> it.source().keyword().equals("COMPTRAJ"))
        .filter(
            it ->
                it.connection().multiplier() != 1
                    || it.connection().skin() != it.source().number(12, 0)
                    || it.open() == it.source().word(7, "OPEN").equals("SHUT"))
        .toList();
  }

  /** The deck's own records, but for those of cells to which the well is not connected. */
  List<ScheduleKeyword> segments() {
    List<ScheduleKeyword> keywords = new ArrayList<>();
    for (DeckWell.Segments segments : unchanged.map(DeckWell::segments).orElse(List.of())) {
      List<DeckRecord> records = new ArrayList<>(segments.records());
      records.set(0, records.get(0).with(1, well.name()));
      if (segments.keyword().equals("COMPSEGS")) {
        List<Connection> connections = reservoir.connections(well);
        records
            .subList(1, records.size())
            .removeIf(record -> connections.stream().noneMatch(open -> names(record, open)));
      }
      keywords.addAll(ScheduleKeyword.gathering(records));
    }
    return keywords;
  }

  private @Nullable Double referenceDepth() {
    Optional<DeckWell> onTrajectory = unchanged.filter(DeckWell::hasTrajectory);
    return onTrajectory.isPresent()
        ? onTrajectory.get().referenceDepth()
        : Double.valueOf(reservoir.completion(well).referenceDepth());
  }

  private static boolean names(DeckRecord record, Connection connection) {
    return record.integer(1) == connection.i()
        && record.integer(2) == connection.j()
        && record.integer(3) == connection.k();
  }

  private DeckRecord record(String keyword, @Nullable Object... items) {
    return DeckRecord.of(keyword, location, items);
  }
}
