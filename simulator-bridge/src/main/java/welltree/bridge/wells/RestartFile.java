package welltree.bridge.wells;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import welltree.bridge.arrays.ArrayFile;
import welltree.bridge.arrays.NamedArray;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Keyword;
import welltree.bridge.grid.Dimensions;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.Production;
import welltree.engine.units.UnitSystem;
import welltree.engine.units.Units;

/** One report step of a restart file. Positions in its arrays count from 0. */
final class RestartFile {
  /** Positions in INTEHEAD. */
  private static final int UNITS = 2;

  private static final int NX = 8;
  static final int WELLS = 16;

  static final int GROUPS = 20;
  private static final int AQUIFERS = 40;

  /** The position in INTEHEAD of the number of values that an array has for each of its rows. */
  private static final Map<String, Integer> WIDTHS =
      Map.ofEntries(
          entry("IWEL", 24),
          entry("SWEL", 25),
          entry("XWEL", 26),
          entry("ZWEL", 27),
          entry("ICON", 32),
          entry("SCON", 33),
          entry("IGRP", 36),
          entry("SGRP", 37),
          entry("XGRP", 38),
          entry("ZGRP", 39),
          entry("IAAQ", 42),
          entry("SAAQ", 43),
          entry("XAAQ", 44));

  /** A total that should be zero may fall short by so much, in the deck's units. */
  private static final double TOTAL_ROUNDING = 0.01;

  private final Keyword keyword;
  private final UnitSystem units;
  private final Map<String, NamedArray> arrays;

  RestartFile(Keyword keyword, Dimensions size, UnitSystem units) {
    this.keyword = keyword;
    this.units = units;
    arrays = read(keyword, false);
    if (!size.equals(new Dimensions(header(NX), header(NX + 1), header(NX + 2)))
        || header(UNITS) != (isMetric() ? 1 : 2)) {
      throw unusable("its grid or its units are not the deck's");
    }
  }

  /**
   * With {@code skipsRest}, the deck's schedule has the keywords on groups and lists of that time.
   */
  Restart state(boolean skipsRest) {
    RestartWells wells = new RestartWells(this, skipsRest);
    double pressure = Arrays.stream(array("PRESSURE").numbers()).average().orElse(0);
    return new Restart(
        totals(),
        wellTotals(),
        pressure * units.pressure(),
        wells.records(),
        wells.unfollowed(),
        aquifers(),
        solutionOf(keyword));
  }

  /** The arrays are large, and so are not kept. */
  private static Supplier<Map<String, double[]>> solutionOf(Keyword keyword) {
    return () ->
        read(keyword, true).values().stream().collect(toMap(NamedArray::name, NamedArray::numbers));
  }

  private Map<Integer, Restart.AquiferState> aquifers() {
    Map<Integer, Restart.AquiferState> aquifers = new HashMap<>();
    for (int row = 0; has("XAAQ") && row < header(AQUIFERS); row++) {
      if (whole("IAAQ", row, 0) > 0) {
        aquifers.put(
            row + 1,
            new Restart.AquiferState(
                value("SAAQ", row, 4) * units.pressure(),
                value("XAAQ", row, 2) * units.liquidVolume()));
      }
    }
    return aquifers;
  }

  private Production.Totals totals() {
    double days = value("DOUBHEAD", 0);
    if (days < 0) {
      throw damaged("DOUBHEAD");
    }
    return new Production.Totals(
        Math.rint(days * Units.DAY),
        fieldTotal(10) * units.liquidVolume(),
        fieldTotal(11) * units.liquidVolume(),
        fieldTotal(15) * units.liquidVolume(),
        fieldTotal(12) * units.gasVolume(),
        null,
        gasInjected());
  }

  private @Nullable Double gasInjected() {
    try {
      return fieldTotal(16) * units.gasVolume();
    } catch (BadInputException absentOrDamaged) {
      return null;
    }
  }

  /** A file that lacks these totals, or that of the gas injected, is still of use. */
  private @Nullable Map<String, Production.WellTotals> wellTotals() {
    Map<String, Production.WellTotals> totals = new HashMap<>();
    try {
      for (int well = 0; well < header(WELLS); well++) {
        totals.put(
            name(well),
            new Production.WellTotals(
                value("XWEL", well, 18) * units.liquidVolume(),
                value("XWEL", well, 19) * units.liquidVolume(),
                value("XWEL", well, 20) * units.gasVolume(),
                value("XWEL", well, 23) * units.liquidVolume(),
                value("XWEL", well, 24) * units.gasVolume()));
      }
      return Map.copyOf(totals);
    } catch (BadInputException absentOrDamaged) {
      return null;
    }
  }

  /** The field is the last of the groups. A negative total would be added to every forecast. */
  private double fieldTotal(int position) {
    double total = value("XGRP", header(GROUPS) - 1, position);
    if (total < -TOTAL_ROUNDING) {
      throw damaged("XGRP");
    }
    return total;
  }

  String name(int well) {
    return firstWord("ZWEL", well);
  }

  String firstWord(String array, int row) {
    List<String> words = array(array).texts();
    long at = (long) row * width(array);
    if (at >= words.size()) {
      throw damaged(array);
    }
    return words.get((int) at);
  }

  /**
   * In a unified file each step begins with its number, and its cells' arrays come last.
   *
   * @param whole whether to read on after the pressures
   */
  private static Map<String, NamedArray> read(Keyword keyword, boolean whole) {
    int step = keyword.record().integer(2);
    Map<String, NamedArray> arrays = new HashMap<>();
    try (ArrayFile file = ArrayFile.open(path(keyword))) {
      boolean inStep = true;
      while (file.hasNext()
          && (arrays.isEmpty() || inStep)
          && (whole || !arrays.containsKey("PRESSURE"))) {
        NamedArray array = file.next();
        if (array.name().equals("SEQNUM")) {
          inStep = Arrays.equals(array.numbers(), new double[] {step});
        } else if (inStep) {
          arrays.putIfAbsent(array.name(), array);
        }
      }
    } catch (IOException e) {
      throw unusable(keyword, String.valueOf(e.getMessage()));
    }
    if (arrays.isEmpty()) {
      throw unusable(keyword, "it has no report step " + step);
    }
    return arrays;
  }

  /**
   * Whether the file has room for a value: at a position in each of an array's rows, if it has
   * rows.
   */
  boolean has(String name, int position) {
    Integer width = WIDTHS.get(name);
    return has(name)
        && (width == null
            ? position < array(name).numbers().length
            : has("INTEHEAD", width) && position < header(width));
  }

  boolean isMetric() {
    return units == UnitSystem.METRIC;
  }

  boolean has(String name) {
    return arrays.containsKey(name);
  }

  private static Path path(Keyword keyword) {
    return keyword
        .attachment()
        .orElseThrow(() -> keyword.error("it names no run. Give its name and a report step."))
        .path();
  }

  NamedArray array(String name) {
    NamedArray array = arrays.get(name);
    if (array == null) {
      throw unusable("it lacks the array " + name + ", as a file written only for graphics does");
    }
    return array;
  }

  int header(int position) {
    return (int) value("INTEHEAD", position);
  }

  private int width(String name) {
    int width = header(requireNonNull(WIDTHS.get(name)));
    if (width <= 0) {
      throw damaged("INTEHEAD");
    }
    return width;
  }

  int whole(String name, int row, int position) {
    return (int) value(name, row, position);
  }

  double value(String name, int row, int position) {
    return value(name, (long) row * width(name) + position);
  }

  double value(String name, long position) {
    double[] values = array(name).numbers();
    if (position < 0
        || position >= values.length
        || !Float.isFinite((float) values[(int) position])) {
      throw damaged(name);
    }
    return values[(int) position];
  }

  DeckRecord record(String name, @Nullable Object... items) {
    return DeckRecord.of(name, keyword.location(), items);
  }

  private BadInputException damaged(String array) {
    return unusable("its array " + array + " is damaged");
  }

  private BadInputException unusable(String reason) {
    return unusable(keyword, reason);
  }

  private static BadInputException unusable(Keyword keyword, String reason) {
    return keyword.error(
        "%s cannot be used: %s. Name a report step for which a run of this model wrote a full restart."
            .formatted(path(keyword), reason));
  }
}
