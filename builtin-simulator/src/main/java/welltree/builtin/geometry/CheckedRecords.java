package welltree.builtin.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Section;
import welltree.bridge.grid.Dimensions;

/** Reads records, and refuses an item that leaves its range or the grid. */
public final class CheckedRecords {
  private CheckedRecords() {}

  /** The records of every keyword of this name before the schedule. */
  static List<DeckRecord> of(Deck deck, String name) {
    return Stream.concat(
            of(deck, name, Section.GRID).stream(), of(deck, name, Section.EDIT).stream())
        .toList();
  }

  static List<DeckRecord> of(Deck deck, String name, Section section) {
    return deck.all(name).stream()
        .filter(keyword -> keyword.section() == section)
        .flatMap(keyword -> keyword.records().stream())
        .filter(record -> !record.isEmpty())
        .toList();
  }

  /** The grid's cell at the three indices from item {@code first}. */
  public static int cell(DeckRecord record, int first, Dimensions size) {
    return cellAt(
        record, size, record.integer(first), record.integer(first + 1), record.integer(first + 2));
  }

  /** The grid's cells in the box whose six limits begin at item {@code first}. */
  static List<Integer> box(DeckRecord record, int first, Dimensions size) {
    List<Integer> cells = new ArrayList<>();
    for (int k = record.integer(first + 4); k <= record.integer(first + 5); k++) {
      for (int j = record.integer(first + 2); j <= record.integer(first + 3); j++) {
        for (int i = record.integer(first); i <= record.integer(first + 1); i++) {
          cells.add(cellAt(record, size, i, j, k));
        }
      }
    }
    return cells;
  }

  /** An item that must be given, and be more than zero. */
  public static double positive(DeckRecord record, int item) {
    if (record.number(item) <= 0) {
      throw record.invalid(item, "more than zero");
    }
    return record.number(item);
  }

  public static double notNegative(DeckRecord record, int item, double byDefault) {
    if (record.number(item, byDefault) < 0) {
      throw record.invalid(item, "zero or more");
    }
    return record.number(item, byDefault);
  }

  private static int cellAt(DeckRecord record, Dimensions size, int i, int j, int k) {
    if (!size.contains(i - 1, j - 1, k - 1)) {
      throw record.error("it leaves the grid of " + size + " cells. Correct its indices.");
    }
    return size.cell(i - 1, j - 1, k - 1);
  }
}
