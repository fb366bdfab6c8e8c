package welltree.bridge.plan;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.model.Completion;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.Connection;
import welltree.bridge.wells.DeckWell;
import welltree.engine.field.Column;
import welltree.engine.simulation.ScheduledWell;

/**
 * Rewrites the deck's records for a well that a plan places or completes otherwise. In the deck's
 * own layers the well takes its whole history of workovers along. In others it gets the plan's
 * connections in place of the deck's first, and the deck adds none later. So it does on a path,
 * where whatever names the old cells or segments is left out too.
 */
final class CompletionEditor {
  /** For each keyword that selects connections by their column, the item that gives its i. */
  private static final Map<String, Integer> COLUMN_ITEMS =
      Map.of("WELOPEN", 3, "WPIMULT", 3, "COMPLUMP", 2, "CSKIN", 2, "CECON", 2, "WINJMULT", 5);

  /** Of COMPDAT: the saturation table, the factor, Kh and the pressure radius. */
  private static final List<Integer> ITEMS_OF_THE_ROCK = List.of(7, 8, 10, 14);

  private final Reservoir reservoir;
  private final ScheduledWell well;
  private final @Nullable DeckWell original;
  private boolean completed;

  CompletionEditor(Reservoir reservoir, ScheduledWell well) {
    this.reservoir = reservoir;
    this.well = well;
    this.original = reservoir.well(well.name()).orElse(null);
  }

  /** What stands in place of a record that names the well. It is given them in the deck's order. */
  List<DeckRecord> edit(DeckRecord record, boolean inAction) {
    if (original == null) {
      return record.keyword().equals("COMPDAT") ? List.of() : List.of(record);
    } else if (well.section() != null) {
      return onPath(record, inAction);
    }
    return switch (record.keyword()) {
      case "WELSPECS" -> List.of(specification(record, original));
      case "COMPDAT" ->
          well.bore().layers().equals(original.bore().layers())
              ? List.of(moved(record, original))
              : anew(record, inAction);
      default -> List.of(selection(record, original));
    };
  }

  private List<DeckRecord> onPath(DeckRecord record, boolean inAction) {
    return switch (record.keyword()) {
      case "WELSPECS" -> {
        Completion path = reservoir.completion(well);
        Connection heel = path.connections().get(0);
        yield List.of(
            record
                .with(3, heel.i())
                .with(4, heel.j())
                .with(5, path.referenceDepth() / reservoir.units().length()));
      }
      case "COMPDAT", "COMPTRAJ" -> anew(record, inAction);
      case "WELTRAJ", "WSEGVALV", "WSEGSICD", "WSEGAICD", "COMPLUMP" -> List.of();
      case "WELOPEN", "WPIMULT" -> unlessItSelects(record, 3, 7);
      case "CSKIN", "CECON" -> unlessItSelects(record, 2, 5);
      case "WINJMULT" -> unlessItSelects(record, 5, 7);
      default -> List.of(record);
    };
  }

  /** A record holds for all connections unless one of these items is positive. */
  private static List<DeckRecord> unlessItSelects(DeckRecord record, int first, int last) {
    return IntStream.rangeClosed(first, last).anyMatch(item -> record.integer(item, 0) > 0)
        ? List.of()
        : List.of(record);
  }

  /** A reference depth of the well's own keeps its distance from the well's top. */
  private DeckRecord specification(DeckRecord record, DeckWell original) {
    DeckRecord moved = inNewColumn(record, 3);
    if (record.number(5, -1) < 0
        || reservoir.hasFieldDatum(original)
        || original.connections().isEmpty()) {
      return moved;
    }
    double shift =
        depthOf(reservoir.completion(well).connections().get(0))
            - depthOf(original.connections().get(0));
    return moved.with(5, record.number(5) + shift / reservoir.units().length());
  }

  private DeckRecord moved(DeckRecord record, DeckWell original) {
    Column column =
        new Column(
            record.integer(2, 0) > 0 ? record.integer(2) : original.head().i(),
            record.integer(3, 0) > 0 ? record.integer(3) : original.head().j());
    if (!column.equals(original.column())) {
      return record.with(2, column.i()).with(3, column.j());
    }
    DeckRecord moved = inNewColumn(record, 2);
    for (int item : ITEMS_OF_THE_ROCK) {
      moved = moved.with(item, null);
    }
    return original.hasDiameterOf(well.bore())
        ? moved
        : moved.with(9, well.bore().diameter() / reservoir.units().length());
  }

  private List<DeckRecord> anew(DeckRecord record, boolean inAction) {
    if (completed || inAction) {
      return List.of();
    }
    completed = true;
    return reservoir.completion(well).connections().stream()
        .map(connection -> connection.toRecord(well.name(), reservoir.units(), record.location()))
        .toList();
  }

  private DeckRecord selection(DeckRecord record, DeckWell original) {
    Integer item = COLUMN_ITEMS.get(record.keyword());
    DeckRecord moved = record;
    if (item != null && record.integer(item, 0) == original.column().i()) {
      moved = moved.with(item, well.column().i());
    }
    if (item != null && record.integer(item + 1, 0) == original.column().j()) {
      moved = moved.with(item + 1, well.column().j());
    }
    return moved;
  }

  private DeckRecord inNewColumn(DeckRecord record, int item) {
    return record.with(item, well.column().i()).with(item + 1, well.column().j());
  }

  private double depthOf(Connection connection) {
    return reservoir.grid().corners(connection.cellIn(reservoir.grid().dimensions())).depth();
  }
}
