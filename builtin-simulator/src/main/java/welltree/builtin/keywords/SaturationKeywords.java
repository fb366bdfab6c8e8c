package welltree.builtin.keywords;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.DeckRecord;
import welltree.builtin.fluid.SaturationTable;

/** SWOF, or SWFN with SOF2. */
public final class SaturationKeywords {
  /** A relative permeability up to TOLCRIT counts as none. This is its default. */
  private static final double CRITICAL_TOLERANCE = 1e-6;

  /** The rows of SWFN and SOF2 that meet at one saturation differ by rounding, far below this. */
  private static final double SATURATION_GRAIN = 1e-9;

  private final Deck deck;
  private final double tolerance;

  public SaturationKeywords(Deck deck) {
    this.deck = deck;
    tolerance = criticalTolerance(deck);
  }

  /** The relative permeability that counts as none. */
  public static double criticalTolerance(Deck deck) {
    return deck.last("TOLCRIT")
        .map(keyword -> keyword.record().number(1, CRITICAL_TOLERANCE))
        .orElse(CRITICAL_TOLERANCE);
  }

  /** One table for each saturation region. */
  public List<SaturationTable> tables() {
    if (!deck.has("SWFN")) {
      return KeywordTable.regions(deck, "SWOF").stream().map(this::fromSwof).toList();
    }
    List<DeckRecord> water = KeywordTable.regions(deck, "SWFN");
    List<DeckRecord> oil = KeywordTable.regions(deck, "SOF2");
    return IntStream.range(0, Math.min(water.size(), oil.size()))
        .mapToObj(
            region ->
                merge(new KeywordTable(water.get(region), 3), new KeywordTable(oil.get(region), 2)))
        .toList();
  }

  private SaturationTable fromSwof(DeckRecord record) {
    KeywordTable table = new KeywordTable(record, 4);
    table.requireRelativePermeability(2, 1);
    table.requireRelativePermeability(3, -1);
    table.requireMonotonic(4, -1, "the capillary pressure");
    return new SaturationTable(
        table.column(1, 1),
        trimmed(table.column(2, 1)),
        trimmed(table.column(3, 1)),
        table.column(4, deck.units().pressure()));
  }

  /** Samples both tables at the saturations of either, within those of the water's. */
  private SaturationTable merge(KeywordTable water, KeywordTable oil) {
    water.requireRelativePermeability(2, 1);
    oil.requireRelativePermeability(2, 1);
    water.requireMonotonic(3, -1, "the capillary pressure");
    double[] own = water.column(1, 1);
    DoubleStream others =
        Arrays.stream(oil.column(1, 1))
            .map(so -> 1 - so)
            .filter(sw -> sw > own[0] && sw < own[own.length - 1])
            .filter(sw -> Arrays.stream(own).allMatch(s -> Math.abs(s - sw) > SATURATION_GRAIN));
    double[] knots = DoubleStream.concat(Arrays.stream(own), others).sorted().toArray();
    return new SaturationTable(
        knots,
        trimmed(Arrays.stream(knots).map(sw -> water.at(2, sw)).toArray()),
        trimmed(Arrays.stream(knots).map(sw -> oil.at(2, 1 - sw)).toArray()),
        Arrays.stream(knots).map(sw -> water.at(3, sw) * deck.units().pressure()).toArray());
  }

  private double[] trimmed(double[] permeabilities) {
    return Arrays.stream(permeabilities).map(kr -> kr > tolerance ? kr : 0).toArray();
  }
}
