package welltree.builtin.keywords;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.DeckRecord;
import welltree.builtin.fluid.CompressibleLiquid;
import welltree.builtin.fluid.DeadOilTable;
import welltree.builtin.fluid.Expansion;
import welltree.builtin.fluid.Fluids;
import welltree.builtin.fluid.Pvt;
import welltree.builtin.fluid.SaturationTable;
import welltree.builtin.geometry.ActiveCells;
import welltree.builtin.model.Materials;
import welltree.engine.units.UnitSystem;
import welltree.engine.units.Units;

/** The PROPS section: DENSITY, PVTW, PVCDO or PVDO, ROCK and the saturation tables. */
public final class PropertyKeywords {
  /**
   * Per Pa. If nothing at all could yield, a reservoir with its wells shut would have no pressure.
   */
  private static final double LEAST_ROCK_COMPRESSIBILITY = 1e-11;

  private final Deck deck;
  private final UnitSystem units;

  private PropertyKeywords(Deck deck) {
    this.deck = deck;
    this.units = deck.units();
  }

  /** What fills each active cell, by PVTNUM and SATNUM. */
  public static Materials read(Deck deck, ActiveCells cells) {
    PropertyKeywords keywords = new PropertyKeywords(deck);
    List<Fluids> fluids = keywords.fluids();
    List<Expansion> rock =
        deck.last("ROCK")
            .map(keyword -> KeywordTable.regions(keyword).stream().map(keywords::rock).toList())
            .orElse(
                Collections.nCopies(fluids.size(), new Expansion(0, LEAST_ROCK_COMPRESSIBILITY)));
    return new Materials(
        cells.byRegion("PVTNUM", fluids).toArray(Fluids[]::new),
        cells.byRegion("PVTNUM", rock).toArray(Expansion[]::new),
        cells
            .byRegion("SATNUM", new SaturationKeywords(deck).tables())
            .toArray(SaturationTable[]::new));
  }

  private List<Fluids> fluids() {
    List<DeckRecord> densities = KeywordTable.regions(deck, "DENSITY");
    List<Pvt> water = KeywordTable.regions(deck, "PVTW").stream().map(this::liquid).toList();
    List<Pvt> oil =
        deck.has("PVCDO")
            ? KeywordTable.regions(deck, "PVCDO").stream().map(this::liquid).toList()
            : KeywordTable.regions(deck, "PVDO").stream().map(this::deadOil).toList();
    return IntStream.range(0, Math.min(densities.size(), Math.min(water.size(), oil.size())))
        .mapToObj(
            region ->
                new Fluids(
                    oil.get(region),
                    water.get(region),
                    positive(densities.get(region), 1) * units.density(),
                    positive(densities.get(region), 2) * units.density()))
        .toList();
  }

  private Pvt liquid(DeckRecord record) {
    return new CompressibleLiquid(
        given(record, 1) * units.pressure(),
        positive(record, 2),
        compressibility(record, 3),
        positive(record, 4) * Units.CENTIPOISE,
        record.number(5, 0) / units.pressure());
  }

  private Pvt deadOil(DeckRecord record) {
    KeywordTable table = new KeywordTable(record, 3);
    table.requireAtLeast(2, Double.MIN_VALUE, "a volume factor is not positive");
    table.requireAtLeast(3, Double.MIN_VALUE, "a viscosity is not positive");
    table.requireMonotonic(2, -1, "the volume factor");
    return new DeadOilTable(
        table.column(1, units.pressure()), table.column(2, 1), table.column(3, Units.CENTIPOISE));
  }

  private Expansion rock(DeckRecord record) {
    return new Expansion(
        record.isDefault(1) ? Units.ATMOSPHERE : record.number(1) * units.pressure(),
        Math.max(LEAST_ROCK_COMPRESSIBILITY, record.isDefault(2) ? 0 : compressibility(record, 2)));
  }

  private double compressibility(DeckRecord record, int item) {
    if (given(record, item) < 0) {
      throw record.invalid(item, "zero or more");
    }
    return record.number(item) / units.pressure();
  }

  private static double positive(DeckRecord record, int item) {
    if (given(record, item) <= 0) {
      throw record.invalid(item, "more than zero");
    }
    return record.number(item);
  }

  private static double given(DeckRecord record, int item) {
    if (record.isDefault(item)) {
      throw record.error(SupportedKeywords.notModelled("a default for item " + item));
    }
    return record.number(item);
  }
}
