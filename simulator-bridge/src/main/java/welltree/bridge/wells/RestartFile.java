package welltree.bridge.wells;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  private static final int WELLS = 16;
  private static final int CONNECTIONS_PER_WELL = 17;
  private static final int GROUPS = 20;

  /** The position in INTEHEAD of the number of values that an array has for each of its rows. */
  private static final Map<String, Integer> WIDTHS =
      Map.of(
          "IWEL", 24, "SWEL", 25, "XWEL", 26, "ZWEL", 27, "ICON", 32, "SCON", 33, "XGRP", 38,
          "ZGRP", 39);

  /** What the file writes for a limit that is not set is 1e20. */
  private static final double NO_LIMIT = 1e19;

  /** A total that should be zero may fall short by so much, in the deck's units. */
  private static final double TOTAL_ROUNDING = 0.01;

  private final Keyword keyword;
  private final UnitSystem units;
  private final Map<String, NamedArray> arrays = new HashMap<>();

  RestartFile(Keyword keyword, Dimensions size, UnitSystem units) {
    this.keyword = keyword;
    this.units = units;
    read(keyword.record().integer(2));
    if (!size.equals(new Dimensions(header(NX), header(NX + 1), header(NX + 2)))
        || header(UNITS) != (units == UnitSystem.METRIC ? 1 : 2)) {
      throw unusable("its grid or its units are not the deck's");
    }
  }

  Restart state() {
    List<DeckRecord> records = new ArrayList<>();
    for (int well = 0; well < header(WELLS); well++) {
      String name = name(well);
      records.add(
          record("WELSPECS", name, group(well), whole("IWEL", well, 0), whole("IWEL", well, 1)));
      connect(name, well, records);
      records.add(control(name, well));
    }

    double pressure = Arrays.stream(array("PRESSURE").numbers()).average().orElse(0);
    return new Restart(totals(), wellTotals(), pressure * units.pressure(), records);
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

  private void connect(String name, int well, List<DeckRecord> records) {
    for (int at = 0; at < whole("IWEL", well, 4); at++) {
      int row = well * header(CONNECTIONS_PER_WELL) + at;
      int i = whole("ICON", row, 1);
      int j = whole("ICON", row, 2);
      int k = whole("ICON", row, 3);
      boolean isOpen = whole("ICON", row, 5) > 0;
      double diameter = value("SCON", row, 2);
      records.add(record("COMPDAT", name, i, j, k, k, status(isOpen), null, null, diameter));
    }
  }

  private DeckRecord control(String name, int well) {
    String status = status(whole("IWEL", well, 10) > 0);
    Double oil = limit(well, 0);
    Double water = limit(well, 1);
    Double gas = limit(well, 2);
    Double liquid = limit(well, 3);
    Double voidage = limit(well, 4);
    Double bhp = limit(well, 6);
    int type = whole("IWEL", well, 6);
    if (type == 1) {
      return record("WCONPROD", name, status, null, oil, water, gas, liquid, voidage, bhp);
    }
    return type == 3
        ? record("WCONINJE", name, "WATER", status, "BHP", water, voidage, bhp)
        : record("WCONINJE", name, "GAS", status, "BHP", gas, voidage, bhp);
  }

  /** Null where the well has none. */
  private @Nullable Double limit(int well, int position) {
    double limit = value("SWEL", well, position);
    return limit > 0 && limit < NO_LIMIT ? limit : null;
  }

  private String name(int well) {
    return firstWord("ZWEL", well);
  }

  /** The field is the last of the groups, and 0 stands for it too. */
  private String group(int well) {
    int group = whole("IWEL", well, 5);
    return group <= 0 || group == header(GROUPS) ? GroupTree.FIELD : firstWord("ZGRP", group - 1);
  }

  private String firstWord(String array, int row) {
    List<String> words = array(array).texts();
    long at = (long) row * width(array);
    if (at >= words.size()) {
      throw damaged(array);
    }
    return words.get((int) at);
  }

  /** In a unified file each step begins with its number, and its cells' arrays come last. */
  private void read(int step) {
    try (ArrayFile file = ArrayFile.open(path())) {
      boolean inStep = true;
      while (file.hasNext() && !arrays.containsKey("PRESSURE")) {
        NamedArray array = file.next();
        if (array.name().equals("SEQNUM")) {
          inStep = Arrays.equals(array.numbers(), new double[] {step});
        } else if (inStep) {
          arrays.putIfAbsent(array.name(), array);
        }
      }
    } catch (IOException e) {
      throw unusable(String.valueOf(e.getMessage()));
    }
    if (arrays.isEmpty()) {
      throw unusable("it has no report step " + step);
    }
  }

  private Path path() {
    return keyword
        .attachment()
        .orElseThrow(() -> keyword.error("it names no run. Give its name and a report step."))
        .path();
  }

  private NamedArray array(String name) {
    NamedArray array = arrays.get(name);
    if (array == null) {
      throw unusable("it lacks the array " + name + ", as a file written only for graphics does");
    }
    return array;
  }

  private int header(int position) {
    return (int) value("INTEHEAD", position);
  }

  private int width(String name) {
    int width = header(requireNonNull(WIDTHS.get(name)));
    if (width <= 0) {
      throw damaged("INTEHEAD");
    }
    return width;
  }

  private int whole(String name, int row, int position) {
    return (int) value(name, row, position);
  }

  private double value(String name, int row, int position) {
    return value(name, (long) row * width(name) + position);
  }

  private double value(String name, long position) {
    double[] values = array(name).numbers();
    if (position < 0
        || position >= values.length
        || !Float.isFinite((float) values[(int) position])) {
      throw damaged(name);
    }
    return values[(int) position];
  }

  private DeckRecord record(String name, @Nullable Object... items) {
    return DeckRecord.of(name, keyword.location(), items);
  }

  private static String status(boolean open) {
    return open ? "OPEN" : "SHUT";
  }

  private BadInputException damaged(String array) {
    return unusable("its array " + array + " is damaged");
  }

  private BadInputException unusable(String reason) {
    return keyword.error(
        "%s cannot be used: %s. Name a report step for which a run of this model wrote a full restart."
            .formatted(path(), reason));
  }
}
