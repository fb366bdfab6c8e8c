package welltree.builtin.keywords;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.grid.Corners;
import welltree.builtin.fluid.Phases;
import welltree.builtin.fluid.PvtRegion;
import welltree.builtin.geometry.ActiveCells;
import welltree.builtin.initial.CellMaterials;
import welltree.builtin.initial.CellState;
import welltree.builtin.initial.Equilibration;
import welltree.builtin.initial.FluidColumn;
import welltree.builtin.initial.Slice;
import welltree.builtin.table.Curve;
import welltree.engine.units.UnitSystem;

/** EQUIL with RSVD or PBVD, and RVVD or PDVD; or else PRESSURE, SWAT, SGAS, RS and RV. */
final class InitialStateKeywords {
  /** A table of bubble or dew points is turned into one of Rs or Rv at so many depths. */
  private static final int SAMPLES = 500;

  /** Saturations may sum to this much more than 1, by rounding. */
  private static final double SLACK = 1e-6;

  /** What Flow takes for EQUIL's item 9. */
  private static final int DEFAULT_ACCURACY = -5;

  private static final int MOST_SLICES = 20;

  private final Deck deck;
  private final UnitSystem units;
  private final ActiveCells cells;
  private final CellMaterials materials;
  private final Phases phases;

  /** QUIESC. */
  private final boolean quiescent;

  InitialStateKeywords(Deck deck, ActiveCells cells, CellMaterials materials, boolean quiescent) {
    this.quiescent = quiescent;
    this.deck = deck;
    this.units = deck.units();
    this.cells = cells;
    this.materials = materials;
    this.phases = materials.phases();
  }

  /** Each cell's state. SWATINIT scales the materials' capillary pressures on the way. */
  List<CellState> read(EndPointKeywords endPoints) {
    List<CellState> states = deck.has("EQUIL") ? equilibrated(endPoints) : enumerated();
    cells
        .aquiferCells()
        .forEach(
            (cell, aquifer) -> {
              CellState state = states.get(cell);
              Double given = aquifer.pressure();
              double water =
                  given != null
                      ? given
                      : state.pressure() - materials.saturation().pcow(cell, state.sw());
              states.set(
                  cell,
                  new CellState(
                      water + materials.saturation().pcow(cell, 1), 1, 0, state.rs(), state.rv()));
            });
    return states;
  }

  private List<CellState> enumerated() {
    double[] none = new double[cells.count()];
    double rsUnit = FluidKeywords.rsUnit(units);
    double[] pressure = cells.property("PRESSURE", units.pressure());
    double[] sw = phases.water() ? cells.property("SWAT", 1) : none;
    double[] sg = phases.gas() && phases.oil() ? cells.property("SGAS", 1) : none;
    double[] rs = phases.dissolvedGas() ? cells.property("RS", rsUnit) : none;
    double[] rv = phases.vaporisedOil() ? cells.property("RV", 1 / rsUnit) : none;
    List<CellState> states = new ArrayList<>();
    for (int cell = 0; cell < none.length; cell++) {
      if (sw[cell] + sg[cell] > 1 + SLACK) {
        throw cells.error(
            phases.gas() ? "SWAT with SGAS" : "SWAT", cell, "is above 1", "Give fractions.");
      }
      double water = Math.min(sw[cell], 1);
      double gas = phases.oil() ? Math.min(sg[cell], 1 - water) : 1 - water;
      PvtRegion fluids = materials.fluids().get(cell);
      double mostRs = fluids.oil().mostRs(pressure[cell]);
      double mostRv = fluids.gas().mostRv(pressure[cell]);
      states.add(
          new CellState(
              pressure[cell],
              water,
              gas,
              gas > 0 ? mostRs : Math.min(rs[cell], mostRs),
              water + gas < 1 - SLACK ? mostRv : Math.min(rv[cell], mostRv)));
    }
    return states;
  }

  private List<CellState> equilibrated(EndPointKeywords endPoints) {
    List<DeckRecord> records = KeywordTable.regions(deck, "EQUIL");
    List<Integer> regions =
        cells.byRegion("EQLNUM", IntStream.range(0, records.size()).boxed().toList());
    DoubleSummaryStatistics depths =
        IntStream.range(0, cells.count())
            .mapToObj(cells::corners)
            .flatMapToDouble(corners -> IntStream.range(0, 8).mapToDouble(corners::z))
            .summaryStatistics();
    // As in Flow, the fluids of a region's first cell give the pressures of all its cells.
    Map<Integer, Integer> firstCells = new TreeMap<>();
    for (int cell = 0; cell < cells.count(); cell++) {
      firstCells.merge(regions.get(cell), cells.gridCell(cell), Math::min);
    }
    Map<Integer, FluidColumn> columns = new HashMap<>();
    firstCells.forEach(
        (region, first) ->
            columns.put(
                region,
                column(
                    records.get(region),
                    region,
                    materials.fluids().get(cells.number(first)),
                    depths.getMin(),
                    depths.getMax())));

    int[] accuracies = records.stream().mapToInt(it -> it.integer(9, DEFAULT_ACCURACY)).toArray();
    List<CellState> states = new ArrayList<>();
    for (int cell = 0; cell < cells.count(); cell++) {
      int region = regions.get(cell);
      int accuracy = accuracies[region];
      double givenWater = endPoints.givenWater(cell);

      Corners corners = cells.corners(cell);
      Equilibration equilibration =
          new Equilibration(
              materials, requireNonNull(columns.get(region)), cell, endPoints.of(cell), givenWater);
      CellState mean = equilibration.state(corners.depth(), slices(corners, accuracy));
      states.add(
          quiescent && accuracy != 0 ? equilibration.quiescent(corners.depth(), mean) : mean);
    }
    return states;
  }

  /** Item 9 of EQUIL counts the slices in each half of a cell, and is positive for tilted cells. */
  private static List<Slice> slices(Corners corners, int accuracy) {
    int count = 2 * (int) Math.min(Math.abs((long) accuracy), MOST_SLICES);
    return accuracy > 0
        ? Slice.ofTilted(corners, count)
        : Slice.ofLevel(corners, Math.max(count, 1));
  }

  private FluidColumn column(
      DeckRecord record, int region, PvtRegion fluids, double top, double bottom) {
    FluidColumn.Contacts contacts =
        new FluidColumn.Contacts(
            record.number(1, 0) * units.length(),
            record.number(2) * units.pressure(),
            record.number(3, 0) * units.length(),
            record.number(4, 0) * units.pressure(),
            record.number(5, 0) * units.length(),
            record.number(6, 0) * units.pressure());
    double rsUnit = FluidKeywords.rsUnit(units);
    Curve rs = Curve.ZERO;
    if (phases.dissolvedGas()) {
      rs =
          record.integer(7, 0) > 0
              ? byDepth(record, region, "RSVD", rsUnit, "PBVD", fluids.oil()::mostRs)
              : atContact(record, contacts, 7, fluids.oil().mostRs(contacts.datumPressure()));
    }
    Curve rv = Curve.ZERO;
    if (phases.vaporisedOil()) {
      rv =
          record.integer(8, 0) > 0
              ? byDepth(record, region, "RVVD", 1 / rsUnit, "PDVD", fluids.gas()::mostRv)
              : atContact(
                  record,
                  contacts,
                  8,
                  fluids.gas().mostRv(contacts.datumPressure() + contacts.pcgo()));
    }
    return new FluidColumn(phases, fluids, contacts, rs, rv, top, bottom);
  }

  /** Without a table, the fluid is everywhere as it is at the gas-oil contact. */
  private static Curve atContact(
      DeckRecord record, FluidColumn.Contacts contacts, int item, double ratio) {
    if (contacts.datumDepth() != contacts.gasContact()) {
      throw record.error(
          "item "
              + item
              + " asks for no table by depth, so the datum must lie at the gas-oil contact. Move it there, or give a table.");
    }
    return Curve.constant(ratio);
  }

  /** Rs or Rv, from a table of that ratio or else from one of the saturation pressure. */
  private Curve byDepth(
      DeckRecord equil,
      int region,
      String ratios,
      double unit,
      String pressures,
      DoubleUnaryOperator saturated) {
    String name = deck.has(ratios) || !deck.has(pressures) ? ratios : pressures;
    List<DeckRecord> records = deck.has(name) ? KeywordTable.regions(deck, name) : List.of();
    if (region >= records.size()) {
      throw equil.error(
          "this region needs a table in " + ratios + " or " + pressures + ". Add one.");
    }
    DeckRecord record = records.get(region);
    double valueUnit = name.equals(ratios) ? unit : units.pressure();
    Curve given;
    if (record.size() == 2) {
      given = Curve.constant(record.number(2) * valueUnit);
    } else {
      KeywordTable table = new KeywordTable(record, 2);
      table.requireAtLeast(2, 0, "a value is negative");
      given = Curve.clamped(table.column(1, units.length()), table.column(2, valueUnit));
    }
    if (name.equals(ratios)) {
      return given;
    }
    double step = Math.max(given.lastX() - given.firstX(), 1) / SAMPLES;
    double[] depths =
        IntStream.rangeClosed(0, SAMPLES).mapToDouble(at -> given.firstX() + at * step).toArray();
    return Curve.clamped(depths, Arrays.stream(depths).map(given::at).map(saturated).toArray());
  }
}
