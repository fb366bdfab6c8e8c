package welltree.builtin.oilwater.keywords;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.DeckRecord;
import welltree.builtin.fluid.DeadOilTable;
import welltree.builtin.fluid.Expansion;
import welltree.builtin.fluid.Fluids;
import welltree.builtin.fluid.Pvt;
import welltree.builtin.fluid.SaturationTable;
import welltree.builtin.geometry.ActiveCells;
import welltree.builtin.keywords.KeywordTable;
import welltree.builtin.keywords.PvtRecords;
import welltree.builtin.keywords.SaturationKeywords;
import welltree.builtin.oilwater.model.Materials;
import welltree.engine.units.UnitSystem;
import welltree.engine.units.Units;

/** The PROPS section: DENSITY, PVTW, PVCDO or PVDO, ROCK and the saturation tables. */
public final class PropertyKeywords {
  private final Deck deck;
  private final UnitSystem units;
  private final PvtRecords records;

  private PropertyKeywords(Deck deck) {
    this.deck = deck;
    this.units = deck.units();
    this.records = new PvtRecords(units);
  }

  /** What fills each active cell, by PVTNUM and SATNUM. */
  public static Materials read(Deck deck, ActiveCells cells) {
    PropertyKeywords keywords = new PropertyKeywords(deck);
    List<Fluids> fluids = keywords.fluids();
    List<Expansion> rock =
        deck.last("ROCK")
            .map(
                keyword ->
                    KeywordTable.regions(keyword).stream().map(keywords.records::rock).toList())
            .orElse(Collections.nCopies(fluids.size(), PvtRecords.STIFFEST_ROCK));
    return new Materials(
        cells.byRegion("PVTNUM", fluids).toArray(Fluids[]::new),
        cells.byRegion("PVTNUM", rock).toArray(Expansion[]::new),
        cells
            .byRegion("SATNUM", new SaturationKeywords(deck).tables())
            .toArray(SaturationTable[]::new));
  }

  private List<Fluids> fluids() {
    List<DeckRecord> densities = KeywordTable.regions(deck, "DENSITY");
    List<Pvt> water =
        KeywordTable.regions(deck, "PVTW").stream().<Pvt>map(records::liquid).toList();
    List<Pvt> oil =
        deck.has("PVCDO")
            ? KeywordTable.regions(deck, "PVCDO").stream().<Pvt>map(records::liquid).toList()
            : KeywordTable.regions(deck, "PVDO").stream().map(this::deadOil).toList();
    return IntStream.range(0, Math.min(densities.size(), Math.min(water.size(), oil.size())))
        .mapToObj(
            region ->
                new Fluids(
                    oil.get(region),
                    water.get(region),
                    records.density(densities.get(region), 1),
                    records.density(densities.get(region), 2)))
        .toList();
  }

  private Pvt deadOil(DeckRecord record) {
    KeywordTable table = PvtRecords.byPressure(record);
    return new DeadOilTable(
        table.column(1, units.pressure()), table.column(2, 1), table.column(3, Units.CENTIPOISE));
  }
}
