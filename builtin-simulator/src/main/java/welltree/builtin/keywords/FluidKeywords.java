package welltree.builtin.keywords;

import static welltree.builtin.geometry.CheckedRecords.notNegative;
import static welltree.builtin.geometry.CheckedRecords.positive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Names;
import welltree.bridge.deck.Readers;
import welltree.builtin.fluid.CompressibleLiquid;
import welltree.builtin.fluid.DeadOilTable;
import welltree.builtin.fluid.GasPvt;
import welltree.builtin.fluid.OilPvt;
import welltree.builtin.fluid.Phases;
import welltree.builtin.fluid.Pvt;
import welltree.builtin.fluid.PvtRegion;
import welltree.builtin.table.Curve;
import welltree.builtin.table.PhaseTable;
import welltree.engine.units.UnitSystem;
import welltree.engine.units.Units;

/** DENSITY and PVTW; PVTO, PVDO or PVCDO; and PVTG or PVDG. */
final class FluidKeywords {
  private static final double DEFAULT_COMPRESSIBILITY = 4e-5 / Units.BAR;
  private static final double DEFAULT_VISCOSITY = 0.5 * Units.CENTIPOISE;

  /** Of oil, water and gas, in kg/m³. */
  private static final List<Double> DEFAULT_DENSITIES = List.of(600.0, 999.014, 1.0);

  /** The table of a phase that the deck does not have. */
  private static final List<PhaseTable.Row> ABSENT =
      List.of(new PhaseTable.Row(0, 1, 1), new PhaseTable.Row(1, 1, 1));

  private static final int EVERY_REGION = Integer.MAX_VALUE;

  private final Deck deck;
  private final Phases phases;
  private final UnitSystem units;

  FluidKeywords(Deck deck, Phases phases) {
    this.deck = deck;
    this.phases = phases;
    units = deck.units();
  }

  /** The size in SI of the deck's unit of Rs, which is that of gas over that of oil. */
  static double rsUnit(UnitSystem units) {
    return units.gasVolume() / units.liquidVolume();
  }

  /** One for each PVT region. */
  List<PvtRegion> regions(Readers readers) {
    Supplier<List<double[]>> surface = readers.attempt(Set.of("DENSITY"), this::densities);
    Supplier<List<CompressibleLiquid>> waters =
        readers.attempt(
            Set.of("PVTW"),
            () ->
                phases.water()
                    ? KeywordTable.regions(deck, "PVTW").stream().map(this::liquid).toList()
                    : Collections.nCopies(EVERY_REGION, new CompressibleLiquid(0, 1, 0, 1, 0)));
    Supplier<List<OilPvt>> oils = readers.attempt(Names.of("PVTO PVDO PVCDO"), this::oils);
    Supplier<List<GasPvt>> gases = readers.attempt(Names.of("PVTG PVDG"), this::gases);
    List<double[]> densities = surface.get();
    List<CompressibleLiquid> water = waters.get();
    List<OilPvt> oil = oils.get();
    List<GasPvt> gas = gases.get();
    int count =
        Math.min(Math.min(densities.size(), water.size()), Math.min(oil.size(), gas.size()));
    return IntStream.range(0, count)
        .mapToObj(
            region ->
                new PvtRegion(
                    oil.get(region),
                    water.get(region),
                    gas.get(region),
                    densities.get(region)[0],
                    densities.get(region)[1],
                    densities.get(region)[2]))
        .toList();
  }

  /** Of oil, water and gas. */
  private List<double[]> densities() {
    return KeywordTable.regions(deck, "DENSITY").stream()
        .map(
            record ->
                new double[] {
                  phases.oil() ? density(record, 1) : 0,
                  phases.water() ? density(record, 2) : 0,
                  phases.gas() ? density(record, 3) : 0
                })
        .toList();
  }

  /** An item of DENSITY: 1 for oil, 2 for water and 3 for gas. */
  private double density(DeckRecord record, int item) {
    return record.isDefault(item)
        ? DEFAULT_DENSITIES.get(item - 1)
        : positive(record, item) * units.density();
  }

  /** A record of PVTW or PVCDO. Only water has defaults. */
  private CompressibleLiquid liquid(DeckRecord record) {
    IntPredicate defaulted = item -> record.keyword().equals("PVTW") && record.isDefault(item);
    return new CompressibleLiquid(
        record.number(1) * units.pressure(),
        defaulted.test(2) ? 1 : positive(record, 2),
        defaulted.test(3)
            ? DEFAULT_COMPRESSIBILITY
            : notNegative(record, 3, record.number(3)) / units.pressure(),
        defaulted.test(4) ? DEFAULT_VISCOSITY : positive(record, 4) * Units.CENTIPOISE,
        record.number(5, 0) / units.pressure());
  }

  private List<OilPvt> oils() {
    if (!phases.oil()) {
      return Collections.nCopies(EVERY_REGION, new OilPvt.Dead(deadOil(ABSENT)));
    } else if (phases.dissolvedGas()) {
      return BranchedTable.regions(deck, "PVTO").stream().map(this::liveOil).toList();
    }
    boolean constant = deck.has("PVCDO");
    return KeywordTable.regions(deck, constant ? "PVCDO" : "PVDO").stream()
        .<OilPvt>map(
            record -> new OilPvt.Dead(constant ? liquid(record) : deadOil(byPressure(record, 1))))
        .toList();
  }

  private List<GasPvt> gases() {
    if (!phases.gas()) {
      return Collections.nCopies(EVERY_REGION, GasPvt.dry(ABSENT));
    } else if (phases.vaporisedOil()) {
      return BranchedTable.regions(deck, "PVTG").stream().map(this::wetGas).toList();
    }
    return KeywordTable.regions(deck, "PVDG").stream()
        .map(record -> GasPvt.dry(byPressure(record, 1 / rsUnit(units))))
        .toList();
  }

  private List<PhaseTable.Row> byPressure(DeckRecord record, double volumeFactorUnit) {
    KeywordTable table = new KeywordTable(record, 3);
    table.requireAtLeast(2, Double.MIN_VALUE, "a volume factor is not positive");
    table.requireAtLeast(3, Double.MIN_VALUE, "a viscosity is not positive");
    table.requireMonotonic(2, -1, "the volume factor");
    double[] pressure = table.column(1, units.pressure());
    double[] volumeFactor = table.column(2, volumeFactorUnit);
    double[] viscosity = table.column(3, Units.CENTIPOISE);
    return IntStream.range(0, pressure.length)
        .mapToObj(row -> new PhaseTable.Row(pressure[row], volumeFactor[row], viscosity[row]))
        .toList();
  }

  private static Pvt deadOil(List<PhaseTable.Row> rows) {
    PhaseTable.Branch table = new PhaseTable.Branch(0, rows);
    return new DeadOilTable(table.shrinkage(), table.shrinkageOverViscosity());
  }

  private OilPvt liveOil(BranchedTable table) {
    table.requireSaturatedToRise("the bubble point");
    table.requireBranchesTo(1, "the pressure must rise");
    double[] rs = table.keys(rsUnit(units));
    double[] bubblePoint = table.saturated(units.pressure());
    List<PhaseTable.Branch> branches = new ArrayList<>();
    for (int row = 0; row < rs.length; row++) {
      List<PhaseTable.Row> rows = table.branch(row).orElseThrow(table::lacksUndersaturatedData);
      double saturated = rows.get(0).y();
      branches.add(
          new PhaseTable.Branch(
              rs[row],
              rows.stream()
                  .map(each -> inSi((each.y() - saturated) * units.pressure(), each, 1))
                  .toList()));
    }
    return new OilPvt.Live(
        Curve.extrapolated(bubblePoint, rs),
        Curve.extrapolated(rs, bubblePoint),
        new PhaseTable(branches));
  }

  private GasPvt wetGas(BranchedTable table) {
    table.requireBranchesTo(-1, "Rv must fall");
    double perRs = 1 / rsUnit(units);
    double[] pressure = table.keys(units.pressure());
    double[] rv = table.saturated(perRs);
    List<PhaseTable.Branch> branches = new ArrayList<>();
    for (int row = 0; row < pressure.length; row++) {
      List<PhaseTable.Row> rows = table.branch(row).orElse(List.of());
      branches.add(
          rows.isEmpty() || rv[row] == 0
              ? GasPvt.level(pressure[row], inSi(0, table.first(row), perRs))
              : new PhaseTable.Branch(
                  pressure[row],
                  rows.stream()
                      .map(each -> inSi(each.y() / rows.get(0).y(), each, perRs))
                      .toList()));
    }
    return new GasPvt(Curve.extrapolated(pressure, rv), new PhaseTable(branches));
  }

  private static PhaseTable.Row inSi(double y, PhaseTable.Row row, double volumeFactorUnit) {
    return new PhaseTable.Row(
        y, row.volumeFactor() * volumeFactorUnit, row.viscosity() * Units.CENTIPOISE);
  }
}
