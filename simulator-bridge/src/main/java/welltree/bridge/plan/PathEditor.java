package welltree.bridge.plan;

import java.util.List;
import java.util.stream.IntStream;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.model.Completion;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.Connection;
import welltree.engine.simulation.ScheduledWell;

/**
 * Rewrites the deck's records for a well that a plan completes along a path. The path's connections
 * take the place of the deck's first, and whatever names the old cells or segments is left out.
 */
final class PathEditor implements RecordEditor {
  private final Reservoir reservoir;
  private final String well;
  private final Completion completion;
  private boolean completed;

  PathEditor(Reservoir reservoir, ScheduledWell well) {
    this.reservoir = reservoir;
    this.well = well.name();
    this.completion = reservoir.completion(well);
  }

  @Override
  public List<DeckRecord> edit(DeckRecord record, boolean inAction) {
    return switch (record.keyword()) {
      case "WELSPECS" -> List.of(specification(record));
      case "COMPDAT", "COMPTRAJ" -> completed || inAction ? List.of() : connections(record);
      case "WELTRAJ", "WSEGVALV", "WSEGSICD", "WSEGAICD", "COMPLUMP" -> List.of();
      case "WELOPEN", "WPIMULT" -> unlessItSelects(record, 3, 7);
      case "CSKIN", "CECON" -> unlessItSelects(record, 2, 5);
      case "WINJMULT" -> unlessItSelects(record, 5, 7);
      default -> List.of(record);
    };
  }

  private DeckRecord specification(DeckRecord record) {
    Connection heel = completion.connections().get(0);
    return record
        .with(3, heel.i())
        .with(4, heel.j())
        .with(5, completion.referenceDepth() / reservoir.units().length());
  }

  private List<DeckRecord> connections(DeckRecord replaced) {
    completed = true;
    return completion.connections().stream()
        .map(connection -> connection.toRecord(well, reservoir.units(), replaced.location()))
        .toList();
  }

  /** A record holds for all connections unless one of these items is positive. */
  private static List<DeckRecord> unlessItSelects(DeckRecord record, int first, int last) {
    return IntStream.rangeClosed(first, last).anyMatch(item -> record.integer(item, 0) > 0)
        ? List.of()
        : List.of(record);
  }
}
