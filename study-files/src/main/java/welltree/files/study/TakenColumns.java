package welltree.files.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.DeckWell;
import welltree.engine.field.Column;
import welltree.engine.field.Placement;
import welltree.engine.field.Well;
import welltree.engine.input.Entry;
import welltree.engine.simulation.Schedule;
import welltree.files.document.DocumentNode;

/**
 * The columns of the deck's wells that stay where they are, in which no other well can be drilled.
 */
final class TakenColumns {
  private final Reservoir reservoir;
  private final List<Well> named;
  private final Map<Column, String> owners = new HashMap<>();

  TakenColumns(Reservoir reservoir, Schedule schedule, List<Well> named) {
    this.reservoir = reservoir;
    this.named = named;
    Stream<DeckWell> pinned =
        named.stream()
            .filter(well -> !well.movable() && !well.followsPath())
            .flatMap(
                well ->
                    reservoir
                        .well(well.name())
                        .filter(own -> own.column().equals(well.column()))
                        .stream());
    Stream.concat(UnnamedWells.of(reservoir, schedule, named).stream(), pinned)
        .forEach(
            well ->
                UnnamedWells.columnsOf(well)
                    .forEach(column -> owners.putIfAbsent(column, well.name())));
  }

  /** Refuses the wells of a study file that stand in one. */
  void requireFree(DocumentNode entries) {
    for (DocumentNode entry : entries.items()) {
      List<String> names = WellNames.of(entry, reservoir);
      DocumentNode place = entry.get(entry.get("path").isGiven() ? "path" : "at");
      named.stream()
          .filter(well -> names.contains(well.name()))
          .forEach(well -> requireFree(place, well.name(), well.siting().start()));
    }
  }

  /**
   * The deck's own wells may share columns, as the branches of one well do, unless they are moved
   * there.
   */
  void requireFree(Entry entry, String well, Placement place) {
    if (reservoir
        .well(well)
        .filter(own -> place.path().isPresent() || own.column().equals(place.heelColumn()))
        .isPresent()) {
      return;
    }
    for (Column column : place.columns()) {
      if (owners.containsKey(column)) {
        throw entry.error(
            "%s would be drilled in %s, a column of the deck's well %s. Two wells never share a column, so choose another."
                .formatted(well, column, owners.get(column)));
      }
    }
  }
}
