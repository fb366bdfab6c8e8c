package welltree.bridge.writer;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.Keyword;
import welltree.bridge.deck.Names;
import welltree.bridge.deck.Section;
import welltree.bridge.summary.FieldTotal;

/** Writes the SUMMARY section: what an NPV needs, and of the deck's own what is still of use. */
record SummarySection(Deck deck, boolean keepsHistory, DeckOutput out) {
  private static final Set<String> THINNING = Names.of("SUMMARY SUMTHIN RPTONLY RPTONLYO");
  private static final Pattern REPORTS = Pattern.compile("RUNSUM|EXCEL|SEPARATE|RPTSMRY");

  /** Vectors of the field, regions, blocks and aquifers, unless they are user-defined. */
  private static final Pattern FREE_OF_WELLS = Pattern.compile("[FRBA](?!U).*");

  private static final List<String> WELL_VECTORS = List.of("WBHP", "WWIR", "WWCT");

  /**
   * Only what an NPV needs, unless the history's actions and user-defined quantities may read more.
   */
  void writeForRun() throws IOException {
    boolean isRead =
        keepsHistory
            && deck.keywords(Section.SCHEDULE).stream()
                .anyMatch(keyword -> keyword.name().matches("UDQ|(PY)?ACTION.?"));
    write(keyword -> isRead && !REPORTS.matcher(keyword.name()).matches());
  }

  /** The deck's vectors too, but for those that may name a well or a group that is gone. */
  void writeForReader() throws IOException {
    write(keyword -> keepsHistory || FREE_OF_WELLS.matcher(keyword.name()).matches());
    for (String vector : WELL_VECTORS) {
      out.record(vector);
    }
  }

  private void write(Predicate<Keyword> wanted) throws IOException {
    List<Keyword> kept =
        deck.keywords(Section.SUMMARY).stream()
            .filter(keyword -> !THINNING.contains(keyword.name()))
            .filter(wanted)
            .toList();
    out.flag("SUMMARY");
    out.copy(kept);
    for (FieldTotal total : FieldTotal.of(deck)) {
      if (kept.stream().noneMatch(keyword -> keyword.name().equals(total.name()))) {
        out.flag(total.name());
      }
    }
    for (String vector : deck.declares("GAS") ? List.of("FGIT", "FPR") : List.of("FPR")) {
      if (kept.stream().noneMatch(keyword -> keyword.name().equals(vector))) {
        out.flag(vector);
      }
    }
    for (String rate : FieldTotal.wellRates(FieldTotal.of(deck))) {
      out.record(rate);
    }
    for (String total : FieldTotal.wellTotals(FieldTotal.of(deck))) {
      out.record(total);
    }
  }
}
