package welltree.bridge.summary;

import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import welltree.bridge.arrays.NamedArray;
import welltree.engine.units.UnitSystem;
import welltree.engine.units.Units;

/** Which vector stands where in a summary's rows, and in what unit. */
final class SummaryIndex {
  private static final Map<String, Double> TIME_UNITS =
      Map.of("DAYS", Units.DAY, "DAY", Units.DAY, "HOURS", Units.HOUR);
  private static final Map<String, Double> VOLUME_UNITS =
      Map.of("SM3", 1.0, "STB", Units.BARREL, "MSCF", UnitSystem.FIELD.gasVolume());
  private static final Map<String, Double> RATE_UNITS =
      VOLUME_UNITS.entrySet().stream()
          .collect(toMap(unit -> unit.getKey() + "/DAY", unit -> unit.getValue() / Units.DAY));

  /** A position in each row, and the size in SI of the unit there. */
  record SummaryVector(int position, double unit) {
    double in(double[] row) {
      return row[position] * unit;
    }
  }

  private final List<String> keywords;
  private final List<String> names;
  private final List<String> units;

  SummaryIndex(Map<String, NamedArray> specification) throws IOException {
    keywords = texts(specification, "KEYWORDS");
    names = texts(specification, specification.containsKey("NAMES") ? "NAMES" : "WGNAMES");
    units = texts(specification, "UNITS");
    if (keywords.isEmpty() || units.size() != keywords.size()) {
      throw new IOException("its specification does not list each vector with a unit");
    }
  }

  int size() {
    return keywords.size();
  }

  SummaryVector time() throws IOException {
    return vector("TIME", keywords.indexOf("TIME"), TIME_UNITS);
  }

  /** A total such as FOPT, or else the same total of the group FIELD. */
  SummaryVector fieldTotal(String keyword) throws IOException {
    int ofGroup =
        IntStream.range(0, Math.min(size(), names.size()))
            .filter(
                at ->
                    keywords.get(at).equals("G" + keyword.substring(1))
                        && names.get(at).equals("FIELD"))
            .findFirst()
            .orElse(-1);
    return vector(
        keyword, keywords.contains(keyword) ? keywords.indexOf(keyword) : ofGroup, VOLUME_UNITS);
  }

  /** A rate such as WOPR for each well that has it in a known unit, by its name in upper case. */
  Map<String, SummaryVector> wellRates(String keyword) {
    Map<String, SummaryVector> rates = new HashMap<>();
    for (int at = 0; at < Math.min(size(), names.size()); at++) {
      Double unit = RATE_UNITS.get(units.get(at).toUpperCase(Locale.ROOT));
      if (keywords.get(at).equals(keyword) && unit != null) {
        rates.putIfAbsent(names.get(at).toUpperCase(Locale.ROOT), new SummaryVector(at, unit));
      }
    }
    return rates;
  }

  private SummaryVector vector(String keyword, int position, Map<String, Double> knownUnits)
      throws IOException {
    if (position < 0) {
      throw new IOException("it has no vector " + keyword);
    }
    Double unit = knownUnits.get(units.get(position).toUpperCase(Locale.ROOT));
    if (unit == null) {
      throw new IOException(keyword + " is in an unknown unit, '" + units.get(position) + "'");
    }
    return new SummaryVector(position, unit);
  }

  private static List<String> texts(Map<String, NamedArray> arrays, String name) {
    NamedArray array = arrays.get(name);
    return array == null ? List.of() : array.texts();
  }
}
