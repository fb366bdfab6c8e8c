package welltree.builtin.blackoil.keywords;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.DeckRecord;
import welltree.builtin.blackoil.model.Phases;
import welltree.builtin.blackoil.pvt.GasPvt;
import welltree.builtin.blackoil.pvt.OilPvt;
import welltree.builtin.blackoil.pvt.PvtRegion;
import welltree.builtin.fluid.CompressibleLiquid;
import welltree.builtin.keywords.KeywordTable;
import welltree.builtin.keywords.PvtRecords;
import welltree.builtin.table.Curve;
import welltree.builtin.table.PhaseTable;
import welltree.engine.units.UnitSystem;
import welltree.engine.units.Units;

/** DENSITY and PVTW; PVTO, PVDO or PVCDO; and PVTG or PVDG. */
final class FluidKeywords {
  /** PVCDO's formula is tabulated at these pressures. */
  private static final double[] PRESSURES =
      IntStream.rangeClosed(0, 300).mapToDouble(row -> 5 * row * Units.BAR).toArray();

  /** The table of a phase that the deck does not have. */
  private static final List<PhaseTable.Row> ABSENT =
      List.of(new PhaseTable.Row(0, 1, 1), new PhaseTable.Row(1, 1, 1));

  private final Deck deck;
  private final Phases phases;
  private final UnitSystem units;
  private final PvtRecords records;

  FluidKeywords(Deck deck, Phases phases) {
    this.deck = deck;
    this.phases = phases;
    units = deck.units();
    records = new PvtRecords(units);
  }

  /** The size in SI of the deck's unit of Rs, which is that of gas over that of oil. */
  static double rsUnit(UnitSystem units) {
    return units.gasVolume() / units.liquidVolume();
  }

  /** One for each PVT region. */
  List<PvtRegion> regions() {
    List<DeckRecord> densities = KeywordTable.regions(deck, "DENSITY");
    List<CompressibleLiquid> water =
        KeywordTable.regions(deck, "PVTW").stream().map(records::liquid).toList();
    List<OilPvt> oil = oils(water.size());
    List<GasPvt> gas = gases(water.size());
    int count =
        Math.min(Math.min(densities.size(), water.size()), Math.min(oil.size(), gas.size()));
    return IntStream.range(0, count)
        .mapToObj(
            region ->
                new PvtRegion(
                    oil.get(region),
                    water.get(region),
                    gas.get(region),
                    phases.oil() ? density(densities.get(region), 1) : 0,
                    density(densities.get(region), 2),
                    phases.gas() ? density(densities.get(region), 3) : 0))
        .toList();
  }

  private double density(DeckRecord record, int item) {
    return records.density(record, item);
  }

  private List<OilPvt> oils(int regions) {
    if (!phases.oil()) {
      return Collections.nCopies(regions, OilPvt.dead(ABSENT));
    } else if (phases.dissolvedGas()) {
      return BranchedTable.regions(deck, "PVTO").stream().map(this::liveOil).toList();
    } else if (deck.has("PVCDO")) {
      return KeywordTable.regions(deck, "PVCDO").stream().map(this::compressibleOil).toList();
    }
    return KeywordTable.regions(deck, "PVDO").stream()
        .map(record -> OilPvt.dead(byPressure(record, 1)))
        .toList();
  }

  private List<GasPvt> gases(int regions) {
    if (!phases.gas()) {
      return Collections.nCopies(regions, GasPvt.dry(ABSENT));
    } else if (phases.vaporisedOil()) {
      return BranchedTable.regions(deck, "PVTG").stream().map(this::wetGas).toList();
    }
    return KeywordTable.regions(deck, "PVDG").stream()
        .map(record -> GasPvt.dry(byPressure(record, 1 / rsUnit(units))))
        .toList();
  }

  private List<PhaseTable.Row> byPressure(DeckRecord record, double volumeFactorUnit) {
    KeywordTable table = PvtRecords.byPressure(record);
    double[] pressure = table.column(1, units.pressure());
    double[] volumeFactor = table.column(2, volumeFactorUnit);
    double[] viscosity = table.column(3, Units.CENTIPOISE);
    return IntStream.range(0, pressure.length)
        .mapToObj(row -> new PhaseTable.Row(pressure[row], volumeFactor[row], viscosity[row]))
        .toList();
  }

  private OilPvt compressibleOil(DeckRecord record) {
    CompressibleLiquid oil = records.liquid(record);
    return OilPvt.dead(
        Arrays.stream(PRESSURES)
            .mapToObj(
                p ->
                    new PhaseTable.Row(
                        p, 1 / oil.shrinkage(p), oil.shrinkage(p) / oil.shrinkageOverViscosity(p)))
            .toList());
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
    return new OilPvt(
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
