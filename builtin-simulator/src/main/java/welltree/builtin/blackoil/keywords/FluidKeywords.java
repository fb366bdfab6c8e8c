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
import welltree.builtin.blackoil.table.Curve;
import welltree.builtin.blackoil.table.PhaseTable;
import welltree.builtin.fluid.CompressibleLiquid;
import welltree.builtin.keywords.KeywordTable;
import welltree.builtin.keywords.PvtRecords;
import welltree.engine.units.UnitSystem;
import welltree.engine.units.Units;

/** DENSITY and PVTW; PVTO, PVDO or PVCDO; and PVTG or PVDG. */
final class FluidKeywords {
  /** PVCDO's formula is tabulated at these pressures. */
  private static final double[] PRESSURES =
      IntStream.rangeClosed(0, 300).mapToDouble(row -> 5 * row * Units.BAR).toArray();

  /** The table of a phase that the deck does not have. */
  private static final double[] ONES = {1, 1};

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
    int count = Math.min(Math.min(densities.size(), water.size()), Math.min(oil.size(), gas.size()));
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
    return PvtRecords.positive(record, item) * units.density();
  }

  private List<OilPvt> oils(int regions) {
    if (!phases.oil()) {
      return Collections.nCopies(regions, OilPvt.dead(new double[] {0, 1}, ONES, ONES));
    } else if (phases.dissolvedGas()) {
      return BranchedTable.regions(deck, "PVTO").stream().map(this::liveOil).toList();
    } else if (deck.has("PVCDO")) {
      return KeywordTable.regions(deck, "PVCDO").stream().map(this::compressibleOil).toList();
    }
    return KeywordTable.regions(deck, "PVDO").stream()
        .map(PvtRecords::byPressure)
        .map(t -> OilPvt.dead(t.column(1, units.pressure()), t.column(2, 1), t.column(3, Units.CENTIPOISE)))
        .toList();
  }

  private List<GasPvt> gases(int regions) {
    if (!phases.gas()) {
      return Collections.nCopies(regions, GasPvt.dry(new double[] {0, 1}, ONES, ONES));
    } else if (phases.vaporisedOil()) {
      return BranchedTable.regions(deck, "PVTG").stream().map(this::wetGas).toList();
    }
    double perRs = 1 / rsUnit(units);
    return KeywordTable.regions(deck, "PVDG").stream()
        .map(PvtRecords::byPressure)
        .map(t -> GasPvt.dry(t.column(1, units.pressure()), t.column(2, perRs), t.column(3, Units.CENTIPOISE)))
        .toList();
  }

  private OilPvt compressibleOil(DeckRecord record) {
    CompressibleLiquid oil = records.liquid(record);
    return OilPvt.dead(
        PRESSURES,
        Arrays.stream(PRESSURES).map(p -> 1 / oil.shrinkage(p)).toArray(),
        Arrays.stream(PRESSURES).map(p -> oil.shrinkage(p) / oil.shrinkageOverViscosity(p)).toArray());
  }

  private OilPvt liveOil(BranchedTable table) {
    table.requireSaturatedToRise("the bubble point");
    table.requireBranchesTo(1, "the pressure must rise");
    double[] rs = table.keys(rsUnit(units));
    double[] bubblePoint = table.saturated(units.pressure());
    List<PhaseTable.Branch> branches = new ArrayList<>();
    for (int row = 0; row < rs.length; row++) {
      BranchedTable.Shape shape = table.shape(row).orElseThrow(table::lacksUndersaturatedData);
      double[] pressure = shape.variable();
      branches.add(
          new PhaseTable.Branch(
              rs[row],
              Arrays.stream(pressure).map(p -> (p - pressure[0]) * units.pressure()).toArray(),
              shape.volumeFactor(),
              times(shape.viscosity(), Units.CENTIPOISE)));
    }
    return new OilPvt(
        Curve.extrapolated(bubblePoint, rs), Curve.extrapolated(rs, bubblePoint), new PhaseTable(branches));
  }

  private GasPvt wetGas(BranchedTable table) {
    table.requireBranchesTo(-1, "Rv must fall");
    double perRs = 1 / rsUnit(units);
    double[] pressure = table.keys(units.pressure());
    double[] rv = table.saturated(perRs);
    List<PhaseTable.Branch> branches = new ArrayList<>();
    for (int row = 0; row < pressure.length; row++) {
      BranchedTable.Shape shape = table.shape(row).orElse(null);
      if (shape == null || rv[row] == 0) {
        branches.add(
            GasPvt.level(pressure[row], table.volumeFactor(row) * perRs, table.viscosity(row) * Units.CENTIPOISE));
      } else {
        branches.add(
            new PhaseTable.Branch(
                pressure[row],
                reversed(times(shape.variable(), 1 / shape.variable()[0])),
                reversed(times(shape.volumeFactor(), perRs)),
                reversed(times(shape.viscosity(), Units.CENTIPOISE))));
      }
    }
    return new GasPvt(Curve.extrapolated(pressure, rv), new PhaseTable(branches));
  }

  private static double[] times(double[] values, double factor) {
    return Arrays.stream(values).map(value -> value * factor).toArray();
  }

  static double[] reversed(double[] values) {
    return IntStream.range(0, values.length).mapToDouble(at -> values[values.length - 1 - at]).toArray();
  }
}
