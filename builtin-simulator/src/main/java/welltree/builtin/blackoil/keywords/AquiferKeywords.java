package welltree.builtin.blackoil.keywords;

import static welltree.builtin.geometry.CheckedRecords.positive;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Keyword;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.DeckSchedule;
import welltree.bridge.wells.Restart;
import welltree.builtin.blackoil.model.Aquifer;
import welltree.builtin.fluid.PvtRegion;
import welltree.builtin.geometry.ActiveCells;
import welltree.builtin.geometry.AquiferFaces;
import welltree.builtin.geometry.CheckedRecords;
import welltree.builtin.initial.CellState;
import welltree.builtin.keywords.KeywordTable;
import welltree.builtin.keywords.RockAndFluids;
import welltree.builtin.keywords.SupportedKeywords;
import welltree.builtin.table.Curve;
import welltree.engine.units.UnitSystem;
import welltree.engine.units.Units;

/** The analytic aquifers: AQUCT with AQUTAB, AQUFETP, and their connections in AQUANCON. */
final class AquiferKeywords {
  private final Deck deck;
  private final UnitSystem units;
  private final ActiveCells cells;
  private final DeckSchedule schedule;
  private final Supplier<RockAndFluids> shared;

  /** For each aquifer's number, the area by which it feeds each cell. */
  private final Map<Integer, Map<Integer, Double>> areas = new TreeMap<>();

  AquiferKeywords(Reservoir reservoir, ActiveCells cells, Supplier<RockAndFluids> shared) {
    this.deck = reservoir.deck();
    this.units = deck.units();
    this.cells = cells;
    this.schedule = reservoir.schedule();
    this.shared = shared;
    for (DeckRecord record : records("AQUANCON").toList()) {
      Map<Integer, Double> own =
          areas.computeIfAbsent(record.integer(1), number -> new LinkedHashMap<>());
      double coefficient =
          CheckedRecords.notNegative(record, 9, Double.NaN) * units.length() * units.length();
      double multiplier = CheckedRecords.notNegative(record, 10, 1);
      AquiferFaces.of(record, reservoir, cells)
          .forEach(
              (cell, area) ->
                  own.merge(
                      cell,
                      multiplier * (Double.isNaN(coefficient) ? area : coefficient),
                      Double::sum));
    }
  }

  List<Aquifer> read() {
    Map<Integer, Aquifer> transients = byNumber("AQUCT", this::carterTracy);
    Map<Integer, Aquifer> tanks = byNumber("AQUFETP", this::fetkovich);
    for (DeckRecord record : records("AQUANCON").toList()) {
      if (transients.containsKey(record.integer(1)) == tanks.containsKey(record.integer(1))) {
        throw record.invalid(1, "the number of one aquifer of AQUCT or AQUFETP");
      }
    }
    transients.putAll(tanks);
    for (int number : new TreeSet<>(restarted().keySet())) {
      if (!transients.containsKey(number)) {
        throw deck.error(
            SupportedKeywords.notModelled(
                "aquifer %s of the restart file unless AQUCT or AQUFETP defines it"
                    .formatted(number)));
      }
    }
    return List.copyOf(transients.values());
  }

  private Map<Integer, Restart.AquiferState> restarted() {
    return schedule.restart().map(Restart::aquifers).orElse(Map.of());
  }

  private Aquifer carterTracy(DeckRecord record) {
    Surroundings surroundings = surroundings(record, 10);
    double storativity = record.number(5, 1) * positive(record, 6) / units.pressure();
    double radius = positive(record, 7) * units.length();
    double volume =
        Math.toRadians(record.number(9, 360))
            * radius
            * radius
            * positive(record, 8)
            * units.length();
    if (!(storativity > 0 && volume > 0)) {
      throw record.invalid(storativity > 0 ? 9 : 5, "more than zero");
    }
    double mobility = positive(record, 4) * Units.MILLIDARCY / surroundings.viscosity;
    return surroundings.aquifer(
        storativity * volume,
        storativity * radius * radius / mobility,
        new Aquifer.CarterTracy(influence(record)));
  }

  private Aquifer fetkovich(DeckRecord record) {
    double capacity =
        positive(record, 4) * units.liquidVolume() * positive(record, 5) / units.pressure();
    double productivity = positive(record, 6) * units.liquidRate() / units.pressure();
    return surroundings(record, 7)
        .aquifer(capacity, capacity / productivity, new Aquifer.Fetkovich());
  }

  /** What both kinds of aquifer have. */
  private record Surroundings(
      double datum,
      double pressure,
      double gradient,
      double viscosity,
      List<Aquifer.Inlet> inlets,
      double age,
      double influx) {
    Aquifer aquifer(double capacity, double timeConstant, Aquifer.Response response) {
      return new Aquifer(
          datum, pressure, gradient, capacity, timeConstant, response, inlets, age, influx);
    }
  }

  private Surroundings surroundings(DeckRecord record, int tableItem) {
    List<PvtRegion> fluids = shared.get().regions();
    int table = record.integer(tableItem, 1);
    if (table < 1 || table > fluids.size()) {
      throw record.invalid(tableItem, "a PVT region from 1 to " + fluids.size());
    }
    PvtRegion region = fluids.get(table - 1);
    List<Aquifer.Inlet> inlets = inlets(record);
    double datum = record.number(2) * units.length();
    double pressure = record.number(3, 0) * units.pressure();
    Restart.AquiferState before = restarted().get(record.integer(1));
    if (before == null && schedule.restart().isPresent()) {
      throw record.error(SupportedKeywords.notModelled("an aquifer that the restart file lacks"));
    } else if (before != null) {
      pressure = before.initialPressure();
    } else if (record.isDefault(3)) {
      for (Aquifer.Inlet inlet : inlets) {
        CellState state = shared.get().initial().get(inlet.cell());
        double water =
            state.pressure() - shared.get().materials().saturation().pcow(inlet.cell(), state.sw());
        double rise = cells.corners(inlet.cell()).depth() - datum;
        pressure +=
            inlet.share() * (water - Units.STANDARD_GRAVITY * region.waterDensity(water) * rise);
      }
    }
    double viscosity =
        region.water().shrinkage(pressure) / region.water().shrinkageOverViscosity(pressure);
    return new Surroundings(
        datum,
        pressure,
        Units.STANDARD_GRAVITY * region.waterDensity(pressure),
        viscosity,
        inlets,
        schedule.origin().seconds(),
        before == null ? 0 : before.influx());
  }

  private List<Aquifer.Inlet> inlets(DeckRecord record) {
    Map<Integer, Double> own = areas.getOrDefault(record.integer(1), Map.of());
    double total = own.values().stream().mapToDouble(Double::doubleValue).sum();
    if (total == 0) {
      throw record.error(
          "this aquifer touches no active cell. Connect it in AQUANCON, or remove it.");
    }
    return own.entrySet().stream()
        .map(area -> new Aquifer.Inlet(area.getKey(), area.getValue() / total))
        .toList();
  }

  /** Table 1 is an endless aquifer's, and AQUTAB has those from 2 on. */
  private Curve influence(DeckRecord record) {
    int number = record.integer(11, 1);
    if (number == 1) {
      double[] times =
          IntStream.rangeClosed(-60, 160)
              .mapToDouble(at -> StrictMath.pow(10, at / 20.0))
              .toArray();
      return Curve.extrapolated(
          times, Arrays.stream(times).map(AquiferKeywords::endless).toArray());
    }
    List<DeckRecord> tables = deck.last("AQUTAB").map(KeywordTable::regions).orElse(List.of());
    if (number < 1 || number > tables.size() + 1) {
      throw record.invalid(11, "an influence table from 1 to " + (tables.size() + 1));
    }
    KeywordTable table = new KeywordTable(tables.get(number - 2), 2);
    table.requireMonotonic(2, 1, "the pressure");
    return Curve.extrapolated(table.column(1, 1), table.column(2, 1));
  }

  /**
   * Van Everdingen and Hurst's pressure at a constant rate, as Edwardson et al. (1962) fitted it.
   */
  private static double endless(double time) {
    double root = Math.sqrt(time);
    return time > 500
        ? 0.5 * (StrictMath.log(time) + 0.80907) * (1 + 0.5 / time) + 0.25 / time
        : (370.529 * root + 137.582 * time + 5.69549 * time * root)
            / (328.834 + 265.488 * root + 45.2157 * time + time * root);
  }

  /** An aquifer's last record counts. */
  private Map<Integer, Aquifer> byNumber(String keyword, Function<DeckRecord, Aquifer> reader) {
    Map<Integer, Aquifer> aquifers = new TreeMap<>();
    records(keyword).forEach(record -> aquifers.put(record.integer(1), reader.apply(record)));
    return aquifers;
  }

  private Stream<DeckRecord> records(String name) {
    return deck.all(name).stream()
        .filter(Keyword::describesReservoir)
        .flatMap(keyword -> keyword.records().stream())
        .filter(record -> !record.isEmpty());
  }
}
