package welltree.builtin.keywords;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Keyword;
import welltree.builtin.fluid.Compaction;
import welltree.builtin.fluid.Expansion;
import welltree.builtin.geometry.ActiveCells;
import welltree.builtin.geometry.CheckedRecords;
import welltree.builtin.table.Curve;
import welltree.engine.units.Units;

/** ROCK with ROCKOPTS, or ROCKTAB with ROCKCOMP. */
final class RockKeywords {
  /** If nothing at all could yield, a reservoir with its wells shut would have no pressure. */
  private static final double LEAST_COMPRESSIBILITY = 1e-11;

  private RockKeywords() {}

  /** Each cell's compaction. */
  static List<Compaction> read(Deck deck, ActiveCells cells) {
    Optional<DeckRecord> options = deck.last("ROCKOPTS").map(Keyword::record);
    options.ifPresent(RockKeywords::requireOptions);
    String numbers = options.map(record -> record.word(3, "PVTNUM")).orElse("PVTNUM");
    Optional<Keyword> compaction = deck.last("ROCKCOMP");
    if (compaction.isPresent()) {
      requireReversible(compaction.get().record());
      List<Compaction> tables =
          KeywordTable.regions(deck, "ROCKTAB").stream()
              .map(record -> tabulated(record, deck))
              .toList();
      // Without ROCKNUM, a single table holds everywhere, and several go by the regions of ROCK.
      return cells.byRegion(
          cells.has("ROCKNUM") || tables.size() == 1 ? "ROCKNUM" : numbers, tables);
    } else if (deck.has("ROCKTAB")) {
      throw deck.last("ROCKTAB").orElseThrow().error("this needs ROCKCOMP in RUNSPEC. Add it.");
    } else if (!deck.has("ROCK")) {
      return Collections.nCopies(cells.count(), new Expansion(0, LEAST_COMPRESSIBILITY));
    }
    return cells.byRegion(
        numbers,
        KeywordTable.regions(deck, "ROCK").stream()
            .map(record -> elastic(record, deck.units().pressure()))
            .toList());
  }

  private static void requireOptions(DeckRecord options) {
    if (!options.word(1, "PRESSURE").equals("PRESSURE")
        || !options.word(2, "NOSTORE").equals("NOSTORE")) {
      throw options.error(SupportedKeywords.notModelled("STRESS or STORE"));
    } else if (!List.of("PVTNUM", "SATNUM", "ROCKNUM").contains(options.word(3, "PVTNUM"))) {
      throw options.invalid(3, "PVTNUM, SATNUM or ROCKNUM");
    }
  }

  private static void requireReversible(DeckRecord record) {
    if (!record.word(1, "REVERS").equals("REVERS")
        || !record.word(3, "NO").equals("NO")
        || !record.isDefault(4)) {
      throw record.error(
          SupportedKeywords.notModelled("compaction other than REVERS, by pressure alone"));
    }
  }

  private static Compaction elastic(DeckRecord record, double unit) {
    return new Expansion(
        record.isDefault(1) ? Units.ATMOSPHERE : record.number(1) * unit,
        Math.max(LEAST_COMPRESSIBILITY, CheckedRecords.notNegative(record, 2, 0) / unit));
  }

  private static Compaction tabulated(DeckRecord record, Deck deck) {
    KeywordTable table = new KeywordTable(record, 3);
    table.requireAtLeast(2, Double.MIN_VALUE, "a pore volume's multiplier is not positive");
    table.requireAtLeast(3, 0, "a transmissibility's multiplier is negative");
    table.requireMonotonic(2, 1, "the pore volume");
    double[] pressure = table.column(1, deck.units().pressure());
    return new Compaction.Tabulated(
        Curve.extrapolated(pressure, table.column(2, 1)),
        Curve.extrapolated(pressure, table.column(3, 1)));
  }
}
