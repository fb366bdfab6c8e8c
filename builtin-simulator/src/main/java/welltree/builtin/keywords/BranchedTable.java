package welltree.builtin.keywords;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Keyword;
import welltree.builtin.table.PhaseTable;
import welltree.engine.input.BadInputException;

/**
 * One region's table of PVTO or PVTG, in the deck's units. Each record has a key, and then points
 * of a variable, a volume factor and a viscosity. Its first point is saturated.
 */
final class BranchedTable {
  private static final int VARIABLE = 1;
  private static final int VOLUME_FACTOR = 2;
  private static final int VISCOSITY = 3;

  private final List<DeckRecord> records;
  private final List<double[]> rows;

  private BranchedTable(List<DeckRecord> records) {
    this.records = List.copyOf(records);
    rows = records.stream().map(BranchedTable::numbers).toList();
    if (rows.size() < 2) {
      throw records.get(0).error("a table needs two or more records. Look for a slash too many.");
    }
    requireToRise(0, "the first item");
  }

  /** An empty record ends a region's table, and an empty table repeats the one before. */
  static List<BranchedTable> regions(Deck deck, String name) {
    Keyword keyword = KeywordTable.required(deck, name);
    List<BranchedTable> tables = new ArrayList<>();
    List<DeckRecord> open = new ArrayList<>();
    for (DeckRecord record : keyword.records()) {
      if (!record.isEmpty()) {
        open.add(record);
      } else if (!open.isEmpty()) {
        tables.add(new BranchedTable(open));
        open.clear();
      } else if (!tables.isEmpty()) {
        tables.add(tables.get(tables.size() - 1));
      }
    }
    if (!open.isEmpty() || tables.isEmpty()) {
      throw keyword.error("each table needs records, and a slash of its own after them.");
    }
    KeywordTable.requireRoom(deck, name, tables);
    return tables;
  }

  private static double[] numbers(DeckRecord record) {
    double[] numbers = record.numbers();
    if (numbers.length < 4 || numbers.length % 3 != 1) {
      throw record.error("a record needs one number, and then rows of 3. Look for a missing one.");
    }
    for (int at = 0; at < numbers.length; at++) {
      if (Double.isNaN(numbers[at])) {
        throw record.error(SupportedKeywords.notModelled("defaults in this table"));
      }
      boolean mayBeZero = at == 0 || at % 3 == VARIABLE;
      if (numbers[at] < 0 || (numbers[at] == 0 && !mayBeZero)) {
        throw record.invalid(at + 1, mayBeZero ? "zero or more" : "more than zero");
      }
    }
    return numbers;
  }

  void requireSaturatedToRise(String quantity) {
    requireToRise(VARIABLE, quantity);
  }

  private void requireToRise(int item, String quantity) {
    for (int row = 1; row < rows.size(); row++) {
      if (rows.get(row)[item] <= rows.get(row - 1)[item]) {
        throw records.get(row).error(quantity + " must rise from record to record. Correct it.");
      }
    }
  }

  /** Refuses a record whose variable does not keep moving in {@code direction}, +1 or −1. */
  void requireBranchesTo(int direction, String rule) {
    for (int row = 0; row < rows.size(); row++) {
      double[] variable = points(row).stream().mapToDouble(PhaseTable.Row::y).toArray();
      for (int point = 1; point < variable.length; point++) {
        if (direction * (variable[point] - variable[point - 1]) <= 0) {
          throw records.get(row).error(rule + " within a record. Correct it.");
        }
      }
    }
  }

  BadInputException lacksUndersaturatedData() {
    return records
        .get(records.size() - 1)
        .error("the last record needs undersaturated rows. Add one.");
  }

  double[] keys(double unit) {
    return rows.stream().mapToDouble(row -> row[0] * unit).toArray();
  }

  double[] saturated(double unit) {
    return rows.stream().mapToDouble(row -> row[VARIABLE] * unit).toArray();
  }

  /** A record's saturated row. */
  PhaseTable.Row first(int row) {
    return points(row).get(0);
  }

  /**
   * A record's own rows, or else the next record's that has several, scaled to start from this
   * one's volume factor and viscosity. Empty if no record from here on has several.
   */
  Optional<List<PhaseTable.Row>> branch(int row) {
    return IntStream.range(row, rows.size())
        .mapToObj(this::points)
        .filter(points -> points.size() > 1)
        .findFirst()
        .map(points -> startingAt(first(row), points));
  }

  private List<PhaseTable.Row> points(int row) {
    double[] numbers = rows.get(row);
    return IntStream.iterate(0, at -> at + 1 < numbers.length, at -> at + 3)
        .mapToObj(
            at ->
                new PhaseTable.Row(
                    numbers[at + VARIABLE], numbers[at + VOLUME_FACTOR], numbers[at + VISCOSITY]))
        .toList();
  }

  private static List<PhaseTable.Row> startingAt(
      PhaseTable.Row first, List<PhaseTable.Row> points) {
    double volume = first.volumeFactor() / points.get(0).volumeFactor();
    double viscosity = first.viscosity() / points.get(0).viscosity();
    return points.stream()
        .map(
            point ->
                new PhaseTable.Row(
                    point.y(), volume * point.volumeFactor(), viscosity * point.viscosity()))
        .toList();
  }
}
