package welltree.bridge.summary;

import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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

  private static final Map<String, Double> PRESSURE_UNITS =
      Map.of(
          "BARSA", Units.BAR, "BARS", Units.BAR, "BAR", Units.BAR, "PSIA", Units.PSI, "PSI",
          Units.PSI);

  /** The name of a vector that is held ready for a well that was never defined. */
  private static final String NO_WELL = ":+:+:+:+";

  /** A position in each row, and the size in SI of the unit there. */
  record SummaryVector(int position, double unit) {
    double in(double[] row) {
      return row[position] * unit;
    }
  }

  private final List<String> keywords;
  private final List<String> names;
  private final List<String> units;
  private final SummaryWellNames wellNames;

  SummaryIndex(Map<String, NamedArray> specification, SummaryWellNames wellNames)
      throws IOException {
    this.wellNames = wellNames;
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
    return vector(keyword, fieldPosition(keyword), VOLUME_UNITS);
  }

  /** FPR; empty if it is missing or in an unknown unit, since an NPV does not need it. */
  Optional<SummaryVector> fieldPressure() {
    int position = keywords.indexOf("FPR");
    return Optional.of(position)
        .filter(at -> at >= 0)
        .map(at -> PRESSURE_UNITS.get(units.get(at).toUpperCase(Locale.ROOT)))
        .map(unit -> new SummaryVector(position, unit));
  }

  boolean hasFieldTotal(String keyword) {
    return fieldPosition(keyword) >= 0;
  }

  /** By well and keyword, rates such as WOPR, of the wells that have them all in known units. */
  Map<String, Map<String, SummaryVector>> wellRates(List<String> wanted) {
    return ofWellsWithAll(wanted, RATE_UNITS);
  }

  /** Likewise for totals such as WOPT. */
  Map<String, Map<String, SummaryVector>> wellTotals(List<String> wanted) {
    return ofWellsWithAll(wanted, VOLUME_UNITS);
  }

  private Map<String, Map<String, SummaryVector>> ofWellsWithAll(
      List<String> wanted, Map<String, Double> knownUnits) {
    Map<String, Map<String, SummaryVector>> byWell = new HashMap<>();
    for (String keyword : wanted) {
      wellVectors(keyword, knownUnits)
          .forEach(
              (well, vector) ->
                  byWell.computeIfAbsent(well, name -> new HashMap<>()).put(keyword, vector));
    }
    byWell.values().removeIf(vectors -> vectors.size() < wanted.size());
    return byWell;
  }

  private int fieldPosition(String keyword) {
    return keywords.contains(keyword)
        ? keywords.indexOf(keyword)
        : named("G" + keyword.substring(1))
            .filter(at -> names.get(at).equals("FIELD"))
            .findFirst()
            .orElse(-1);
  }

  private Map<String, SummaryVector> wellVectors(String keyword, Map<String, Double> knownUnits) {
    Map<String, List<SummaryVector>> byName = new HashMap<>();
    for (int at : named(keyword).toArray()) {
      Double unit = knownUnits.get(units.get(at).toUpperCase(Locale.ROOT));
      if (unit != null && !names.get(at).equals(NO_WELL)) {
        byName
            .computeIfAbsent(names.get(at), name -> new ArrayList<>())
            .add(new SummaryVector(at, unit));
      }
    }
    Map<String, SummaryVector> byWell = new HashMap<>();
    byName.forEach(
        (name, vectors) -> {
          List<String> wells = wellNames.wholeNames(name, vectors.size());
          for (int index = 0; index < wells.size(); index++) {
            byWell.put(wells.get(index), vectors.get(index));
          }
        });
    return byWell;
  }

  /** The positions of a keyword's vectors, each of which has the name of a well or a group. */
  private IntStream named(String keyword) {
    return IntStream.range(0, Math.min(size(), names.size()))
        .filter(at -> keywords.get(at).equals(keyword));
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
