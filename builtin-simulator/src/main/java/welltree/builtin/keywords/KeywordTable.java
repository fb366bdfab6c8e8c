package welltree.builtin.keywords;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Keyword;
import welltree.builtin.table.Curve;

/** One region's table of a keyword such as SWOF or PVDO, in the deck's units. */
public final class KeywordTable {
  /** A table that a program has written may end a little beyond 0 or 1. */
  private static final double SATURATION_SLACK = 0.01;

  private final DeckRecord record;
  private final double[][] columns;

  /** Reads rows of {@code width} numbers. A defaulted one is interpolated from those around it. */
  public KeywordTable(DeckRecord record, int width) {
    this.record = record;
    double[] numbers = record.numbers();
    if (numbers.length % width != 0 || numbers.length < 2 * width) {
      throw record.error(
          "a table needs two or more rows of " + width + " numbers. Look for a missing one.");
    }
    columns = new double[width][numbers.length / width];
    for (int at = 0; at < numbers.length; at++) {
      columns[at % width][at / width] = numbers[at];
    }
    for (int row = 1; row < columns[0].length; row++) {
      if (!(columns[0][row] > columns[0][row - 1])) {
        throw record.error(
            "the first column must rise, but does not in row " + (row + 1) + ". Correct it.");
      }
    }
    for (double[] column : columns) {
      fillDefaults(column);
    }
  }

  /** A keyword's record for each region. An empty one repeats the one before. */
  public static List<DeckRecord> regions(Keyword keyword) {
    List<DeckRecord> regions = new ArrayList<>();
    for (DeckRecord record : keyword.records()) {
      regions.add(
          isDefaulted(record) && !regions.isEmpty() ? regions.get(regions.size() - 1) : record);
    }
    if (regions.isEmpty()) {
      throw keyword.error("its data are missing. Give them on the next line, ended by a slash.");
    }
    return regions;
  }

  private static boolean isDefaulted(DeckRecord record) {
    return IntStream.rangeClosed(1, record.size()).allMatch(record::isDefault);
  }

  /** Refuses more tables than RUNSPEC has regions for, as a slash within a table gives. */
  static void requireRoom(Deck deck, String name, List<?> tables) {
    String sizes =
        name.matches("EQUIL|(RS|RV|PB|PD)VD")
            ? "EQLDIMS"
            : name.equals("ROCKTAB") ? "ROCKCOMP" : "TABDIMS";
    int item = sizes.equals("EQLDIMS") || name.startsWith("S") ? 1 : 2;
    Optional<DeckRecord> record = deck.last(sizes).map(Keyword::record);
    IntUnaryOperator declared = at -> record.map(it -> it.integer(at, 1)).orElse(1);
    int room = declared.applyAsInt(item);
    if (name.equals("ROCK")) {
      // ROCKOPTS may give it other regions than those of PVTNUM.
      room = IntStream.of(1, 2, 13).map(declared).max().orElseThrow();
    }
    // A slash too many at the end only repeats the last table.
    if (tables.stream().skip(Math.max(room, 1) - 1).distinct().count() > 1) {
      throw required(deck, name)
          .error(
              "it has %s tables, but item %s of %s declares %s. Look for a slash too many, or raise that number."
                  .formatted(tables.size(), item, sizes, room));
    }
  }

  /** The same for a keyword that the deck must have. */
  static List<DeckRecord> regions(Deck deck, String name) {
    List<DeckRecord> regions = regions(required(deck, name));
    requireRoom(deck, name, regions);
    return regions;
  }

  static Keyword required(Deck deck, String name) {
    return deck.last(name)
        .orElseThrow(() -> deck.error(SupportedKeywords.notModelled("a deck without " + name)));
  }

  /** A column, counted from 1, times a unit. */
  public double[] column(int number, double unit) {
    return Arrays.stream(columns[number - 1]).map(value -> value * unit).toArray();
  }

  /** Refuses a column that ever moves against {@code direction}, +1 or −1. */
  public void requireMonotonic(int number, int direction, String quantity) {
    double[] values = columns[number - 1];
    for (int row = 1; row < values.length; row++) {
      if (direction * (values[row] - values[row - 1]) < 0) {
        String wrongWay = direction > 0 ? " falls" : " rises";
        throw record.error(quantity + wrongWay + " in row " + (row + 1) + ". Correct the table.");
      }
    }
  }

  /** Refuses a column that cannot be a relative permeability by saturation. */
  void requireRelativePermeability(int number, int direction) {
    requireBetween(
        1, -SATURATION_SLACK, 1 + SATURATION_SLACK, "the saturations are not given as fractions");
    requireAtLeast(number, 0, "a relative permeability is negative");
    requireMonotonic(number, direction, "a relative permeability");
  }

  void requireAtLeast(int number, double least, String problem) {
    requireBetween(number, least, Double.POSITIVE_INFINITY, problem);
  }

  void requireBetween(int number, double least, double most, String problem) {
    if (Arrays.stream(columns[number - 1]).anyMatch(value -> value < least || value > most)) {
      throw record.error(problem + ". Correct the table.");
    }
  }

  private void fillDefaults(double[] column) {
    double[] knots = columns[0];
    int[] given =
        IntStream.range(0, column.length).filter(row -> !Double.isNaN(column[row])).toArray();
    if (given.length == 0) {
      throw record.error("a whole column is defaulted. Give it a value in at least one row.");
    }
    Curve curve =
        Curve.clamped(
            Arrays.stream(given).mapToDouble(row -> knots[row]).toArray(),
            Arrays.stream(given).mapToDouble(row -> column[row]).toArray());
    Arrays.setAll(column, row -> curve.at(knots[row]));
  }
}
