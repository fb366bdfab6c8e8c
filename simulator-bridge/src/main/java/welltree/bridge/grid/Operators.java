package welltree.bridge.grid;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Keyword;

/** Applies EQUALS, COPY, OPERATE and their kin, over boxes or over regions. */
final class Operators {
  /** Where the records of an operator have their target and their selection of cells. */
  private record Layout(int target, int selection, boolean byRegion) {}

  private static final Layout OVER_BOX = new Layout(1, 3, false);
  private static final Layout OVER_REGION = new Layout(1, 3, true);
  private static final Map<String, Layout> LAYOUTS =
      Map.ofEntries(
          Map.entry("EQUALS", OVER_BOX),
          Map.entry("ADD", OVER_BOX),
          Map.entry("MULTIPLY", OVER_BOX),
          Map.entry("MINVALUE", OVER_BOX),
          Map.entry("MAXVALUE", OVER_BOX),
          Map.entry("COPY", new Layout(2, 3, false)),
          Map.entry("COPYBOX", new Layout(1, 8, false)),
          Map.entry("OPERATE", new Layout(1, 2, false)),
          Map.entry("EQUALREG", OVER_REGION),
          Map.entry("ADDREG", OVER_REGION),
          Map.entry("MULTIREG", OVER_REGION),
          Map.entry("COPYREG", new Layout(2, 3, true)),
          Map.entry("OPERATER", new Layout(1, 2, true)));

  /** A cell's new value, from its old one and that of the {@code source} array. */
  private record Change(String source, DoubleBinaryOperator formula) {
    void apply(double[] values, IntToDoubleFunction sourceValues, Box box, IntPredicate selected) {
      box.forEach(
          cell -> {
            if (selected.test(cell)) {
              values[cell] = formula.applyAsDouble(values[cell], sourceValues.applyAsDouble(cell));
            }
          });
    }
  }

  private final CellProperties properties;
  private final String defaultRegions;

  Operators(Deck deck, CellProperties properties) {
    this.properties = properties;
    boolean hasMultnum =
        deck.last("GRIDOPTS").map(options -> options.record().integer(2, 0) > 0).orElse(false);
    this.defaultRegions = hasMultnum ? "M" : "F";
  }

  static Set<String> names() {
    return LAYOUTS.keySet();
  }

  static boolean isOperator(String name) {
    return LAYOUTS.containsKey(name);
  }

  /** Applies each record, after telling {@code beforeUse} of the arrays that it involves. */
  void apply(Keyword keyword, Box current, Consumer<String> beforeUse) {
    Layout layout = requireNonNull(LAYOUTS.get(keyword.name()));
    Box box = current;
    for (DeckRecord record : keyword.records()) {
      // A record without a box takes that of the record before it.
      box = layout.byRegion() ? Box.whole(box.grid()) : box.updatedBy(record, layout.selection());
      String target = record.word(layout.target());
      Change change = change(keyword.name(), record, target);
      IntPredicate selected = selection(keyword, record, layout);
      Box from = keyword.name().equals("COPYBOX") ? current.updatedBy(record, 2) : box;
      beforeUse.accept(target);
      beforeUse.accept(change.source());
      if (keyword.name().equals("COPY")
          && ArrayKinds.isRock(change.source())
          && !hasValues(change.source())) {
        throw record.error(
            change.source()
                + " has no values yet. Give them before this line, and check that no include file"
                + " is empty.");
      } else if (ArrayKinds.isTransmissibility(target)
          && !keyword.name().matches("COPY.*|OPERATE.*")) {
        Box cells = box;
        properties.addTransmissibilityEdit(
            target, values -> change.apply(values, cell -> Double.NaN, cells, selected));
      } else if (!ArrayKinds.isKept(target) || !hasValues(change.source())) {
        properties.leaveUnapplied(keyword, target);
      } else if (keyword.name().equals("COPYBOX")) {
        copyBox(record, from, box, properties.edit(target, keyword));
      } else {
        IntToDoubleFunction source = properties.reader(change.source());
        if (ArrayKinds.isEndPoint(change.source())) {
          // Where the deck gives no end point, that of a table holds, which is not known here.
          BitSet undefined = new BitSet();
          box.forEach(
              cell ->
                  undefined.set(
                      cell, selected.test(cell) && Double.isNaN(source.applyAsDouble(cell))));
          properties.noteUndefined(keyword, target, undefined);
        }
        change.apply(properties.edit(target, keyword), source, box, selected);
      }
    }
  }

  private boolean hasValues(String array) {
    return array.isEmpty()
        || properties.find(array).isPresent()
        || !Double.isNaN(ArrayKinds.defaultOf(array));
  }

  /** Which cells of its box a record changes. */
  private IntPredicate selection(Keyword keyword, DeckRecord record, Layout layout) {
    if (!layout.byRegion()) {
      return cell -> true;
    }
    String array =
        keyword.name().equals("OPERATER")
            ? record.word(7, "OPERNUM")
            : CellProperties.regionArray(record, 4, defaultRegions);
    IntToDoubleFunction regions = properties.reader(array);
    if (!hasValues(array)) {
      properties.leaveUnapplied(keyword, record.word(layout.target()));
    } else if (properties.find(array).isEmpty() && record.integer(layout.selection()) != 1) {
      throw record.error(
          "its regions are those of %s, which has no values yet. Give them before this line, or name another array."
              .formatted(array));
    }
    int region = record.integer(layout.selection());
    return cell -> regions.applyAsDouble(cell) == region;
  }

  private static void copyBox(DeckRecord record, Box from, Box to, double[] values) {
    if (from.cells() != to.cells()) {
      throw record.error("the two boxes differ in size. Correct their limits.");
    }
    double[] copied =
        IntStream.range(0, from.cells()).mapToDouble(at -> values[from.cell(at)]).toArray();
    for (int at = 0; at < copied.length; at++) {
      values[to.cell(at)] = copied[at];
    }
  }

  private static Change change(String operator, DeckRecord record, String target) {
    return switch (operator) {
      case "COPY", "COPYREG", "COPYBOX" -> new Change(record.word(1), (old, x) -> x);
      case "OPERATE" -> new Change(record.word(9), formula(record, 8));
      case "OPERATER" -> new Change(record.word(4), formula(record, 3));
      default -> withConstant(operator, target, record.number(2, 0));
    };
  }

  private static Change withConstant(String operator, String target, double constant) {
    return switch (operator) {
      case "ADD", "ADDREG" -> new Change(target, (old, x) -> old + constant);
      case "MULTIPLY", "MULTIREG" -> new Change(target, (old, x) -> old * constant);
      case "MINVALUE" -> new Change(target, (old, x) -> Math.max(old, constant));
      case "MAXVALUE" -> new Change(target, (old, x) -> Math.min(old, constant));
      default -> new Change("", (old, x) -> constant);
    };
  }

  private static DoubleBinaryOperator formula(DeckRecord record, int item) {
    double a = record.number(item + 2, 0);
    double b = record.number(item + 3, 0);
    return switch (record.word(item)) {
      case "MULTA" -> (old, x) -> a * x + b;
      case "POLY" -> (old, x) -> old + a * StrictMath.pow(x, b);
      case "SLOG" -> (old, x) -> StrictMath.pow(10, a + b * x);
      case "LOG10" -> (old, x) -> StrictMath.log10(x);
      case "LOGE" -> (old, x) -> StrictMath.log(x);
      case "INV" -> (old, x) -> 1 / x;
      case "MULTX" -> (old, x) -> a * x;
      case "ADDX" -> (old, x) -> a + x;
      case "COPY" -> (old, x) -> x;
      case "MAXLIM" -> (old, x) -> Math.min(a, x);
      case "MINLIM" -> (old, x) -> Math.max(a, x);
      case "MULTP" -> (old, x) -> a * StrictMath.pow(x, b);
      case "ABS" -> (old, x) -> Math.abs(x);
      case "MULTIPLY" -> (old, x) -> old * x;
      default -> throw record.invalid(item, "an operation such as MULTA, MULTX or POLY");
    };
  }
}
