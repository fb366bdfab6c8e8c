package welltree.builtin.oilwater.keywords;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.grid.Corners;
import welltree.builtin.fluid.Fluids;
import welltree.builtin.fluid.SaturationTable;
import welltree.builtin.geometry.ActiveCells;
import welltree.builtin.keywords.KeywordTable;
import welltree.builtin.keywords.SupportedKeywords;
import welltree.builtin.oilwater.model.CellState;
import welltree.builtin.oilwater.model.Equilibrium;
import welltree.builtin.oilwater.model.Materials;
import welltree.engine.units.UnitSystem;

/** The SOLUTION section: EQUIL, or PRESSURE with SWAT. */
public final class SolutionKeywords {
  /** What Flow takes for EQUIL's item 9. */
  private static final int DEFAULT_ACCURACY = -5;

  private static final int MOST_SLICES = 20;

  private SolutionKeywords() {}

  /** The initial state of each active cell. */
  public static List<CellState> read(Deck deck, ActiveCells cells, Materials materials) {
    List<CellState> states =
        deck.has("EQUIL") ? equilibrate(deck, cells, materials) : enumerated(deck, cells);
    cells
        .aquiferCells()
        .forEach(
            (cell, aquifer) ->
                states.set(
                    cell,
                    new CellState(
                        Objects.requireNonNullElse(aquifer.pressure(), states.get(cell).pressure()),
                        1)));
    return states;
  }

  private static List<CellState> enumerated(Deck deck, ActiveCells cells) {
    double[] pressure = cells.property("PRESSURE", deck.units().pressure());
    double[] saturation = cells.property("SWAT", 1);
    List<CellState> states = new ArrayList<>();
    for (int cell = 0; cell < pressure.length; cell++) {
      if (saturation[cell] > 1) {
        throw cells.error("SWAT", cell, "is above 1", "Give it as a fraction.");
      }
      states.add(new CellState(pressure[cell], saturation[cell]));
    }
    return states;
  }

  private static List<CellState> equilibrate(Deck deck, ActiveCells cells, Materials materials) {
    List<DeckRecord> records = cells.byRegion("EQLNUM", KeywordTable.regions(deck, "EQUIL"));
    Map<DeckRecord, Equilibrium> regions = new HashMap<>();
    List<CellState> states = new ArrayList<>();
    for (int cell = 0; cell < records.size(); cell++) {
      DeckRecord record = records.get(cell);
      Fluids fluids = materials.fluids[cell];
      Equilibrium region =
          regions.computeIfAbsent(record, first -> region(first, fluids, deck.units()));
      if (!region.fluids().equals(fluids)) {
        throw record.error(
            SupportedKeywords.notModelled("several PVT regions in one equilibration region"));
      }
      states.add(average(region, cells.corners(cell), slices(record), materials.tables[cell]));
    }
    return states;
  }

  private static Equilibrium region(DeckRecord record, Fluids fluids, UnitSystem units) {
    return new Equilibrium(
        fluids,
        record.number(1, 0) * units.length(),
        record.number(2) * units.pressure(),
        record.number(3, 0) * units.length(),
        record.number(4, 0) * units.pressure());
  }

  /** In how many horizontal slices a record of EQUIL takes each cell. */
  public static int slices(DeckRecord record) {
    int accuracy = record.integer(9, DEFAULT_ACCURACY);
    if (accuracy > 0) {
      throw record.error(
          "item 9 is "
              + accuracy
              + ", which asks for tilted slices. Neither the built-in simulator nor Flow models those. Make it "
              + -accuracy
              + " for horizontal ones, or set 'simulator.kind: eclipse'.");
    }
    return accuracy == 0 ? 1 : 2 * -Math.max(accuracy, -MOST_SLICES);
  }

  /** The mean state of a cell's horizontal slices. */
  private static CellState average(
      Equilibrium region, Corners corners, int slices, SaturationTable table) {
    double top = (corners.z(0) + corners.z(1) + corners.z(2) + corners.z(3)) / 4;
    double thickness = 2 * (corners.depth() - top);
    double pressure = 0;
    double saturation = 0;
    for (int slice = 0; slice < slices; slice++) {
      CellState state = region.at(top + thickness * (slice + 0.5) / slices, table);
      pressure += state.pressure();
      saturation += state.saturation();
    }
    return new CellState(pressure / slices, saturation / slices);
  }
}
