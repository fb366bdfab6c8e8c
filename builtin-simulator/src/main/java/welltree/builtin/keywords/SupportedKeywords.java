package welltree.builtin.keywords;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Keyword;
import welltree.bridge.deck.Names;
import welltree.bridge.grid.CellProperties;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.Restart;

/**
 * What the built-in simulator accepts before the SUMMARY section: the keywords that it models, as
 * far as its readers have read them, and what is {@link Harmless}. So a keyword or an item that
 * nobody thought of is refused.
 */
public final class SupportedKeywords {
  /** Arrays that the grid's reader keeps, and that neither kernel models. */
  private static final Set<String> REFUSED_ARRAYS = Names.of("PBUB PDEW");

  /** The initial state cell by cell. */
  private static final Set<String> STATE_ARRAYS = Names.of("PRESSURE SWAT SGAS RS RV");

  /** Every keyword from RUNSPEC to SOLUTION that is modelled. */
  public static final Set<String> MODELLED =
      Stream.of(
              Names.of(
                  """
                  DIMENS OIL WATER GAS DISGAS VAPOIL METRIC FIELD CART BLACKOIL NONNC GRIDOPTS PINCH
                  FAULTS MULTFLT MULTREGT NNC EDITNNC EDITNNCR AQUNUM AQUCON DENSITY PVTW PVCDO PVDO
                  PVTO PVTG PVDG ROCK ROCKOPTS ROCKCOMP ROCKTAB SWOF SGOF SWFN SGFN SOF2 SOF3 STONE
                  STONE1 STONE2 TOLCRIT ENDSCALE SCALECRS SATOPTS EHYSTR JFUNC EQUIL RSVD RVVD PBVD
                  PDVD RESTART EQLOPTS THPRES AQUCT AQUTAB AQUFETP AQUANCON
                  """),
              CellProperties.keywords())
          .flatMap(Set::stream)
          .filter(name -> !REFUSED_ARRAYS.contains(name))
          .collect(Collectors.toUnmodifiableSet());

  private SupportedKeywords() {}

  /** Throws a {@link BadInputException} that names each keyword and array that is not modelled. */
  public static void require(Reservoir reservoir) {
    Refusals refusals = new Refusals();
    checkNames(reservoir, refusals);
    refusals.throwIfAny();
  }

  /** Notes each keyword and array that is not modelled. */
  public static void checkNames(Reservoir reservoir, Refusals refusals) {
    Deck deck = reservoir.deck();
    for (Keyword keyword : deck.keywords()) {
      if (keyword.describesReservoir() && !isKnown(keyword) && !hasNoEffect(keyword.name(), deck)) {
        refusals.add(keyword.name(), keyword.location());
      }
    }
    for (String what : reservoir.schedule().restart().map(Restart::unfollowed).orElse(List.of())) {
      refusals.add("from a restart file, " + what, deck.last("RESTART").orElseThrow().location());
    }
    CellProperties properties = reservoir.grid().properties();
    properties
        .names()
        .forEach(
            (array, keyword) -> {
              if (hasNoEffect(array, deck)) {
                return;
              } else if (REFUSED_ARRAYS.contains(array)) {
                refusals.add(array, keyword.location());
              } else if (STATE_ARRAYS.contains(array) && deck.has("EQUIL")) {
                refusals.add(array + " beside EQUIL", keyword.location());
              }
            });
    for (CellProperties.Unapplied change : properties.unapplied()) {
      if (!hasNoEffect(change.array(), deck)) {
        refusals.add(
            change.keyword().name() + " on " + change.array(), change.keyword().location());
      }
    }
  }

  /** Notes what a {@linkplain Deck#watched watched} deck gives, and no reader has asked for. */
  public static void checkItems(Deck deck, Refusals refusals) {
    for (Keyword keyword : deck.keywords()) {
      if (keyword.describesReservoir()
          && isKnown(keyword)
          && !hasNoEffect(keyword.name(), deck)
          && !refusals.isAbandoned(keyword.name())
          && !isLeftToLocalGrid(keyword, deck)) {
        refusals.check(() -> checkItems(keyword, deck, refusals));
      }
    }
  }

  private static void checkItems(Keyword keyword, Deck deck, Refusals refusals) {
    String name = keyword.name();
    Keyword last = deck.last(name).orElseThrow();
    boolean read = keyword.isRead();
    boolean repeated = !read && !keyword.equals(last) && last.describesReservoir();
    if (repeated && (Harmless.isReplacedByLast(name) || saySame(keyword, last))) {
      return;
    }
    for (DeckRecord record : keyword.unread()) {
      for (int item : record.unread()) {
        String value = record.word(item);
        if (value.isBlank() || Harmless.isItem(name, item, value, deck)) {
          continue;
        } else if (read || !MODELLED.contains(name) || Options.isSwitches(name)) {
          refusals.add(name + " with " + value + " in item " + item, record.location());
        } else {
          refusals.add(
              name
                  + (repeated
                      ? " given twice, with other values"
                      : " beside keywords that take its place"),
              keyword.location());
        }
        if (!Options.isSwitches(name)) {
          break;
        }
      }
    }
    keyword.refuseStrayData();
  }

  private static boolean saySame(Keyword keyword, Keyword other) {
    // A copy, so that comparing does not count as reading.
    List<DeckRecord> first = keyword.records().stream().map(DeckRecord::watched).toList();
    List<DeckRecord> second = other.records().stream().map(DeckRecord::watched).toList();
    return first.size() == second.size()
        && IntStream.range(0, first.size()).allMatch(at -> first.get(at).saysSame(second.get(at)));
  }

  /** A local grid is refused by its name, and not once more for each of its arrays. */
  private static boolean isLeftToLocalGrid(Keyword keyword, Deck deck) {
    return deck.has("ENDFIN") && CellProperties.handles(keyword);
  }

  /** Whether a keyword or an array leaves this deck's answer as it is. */
  public static boolean hasNoEffect(String name, Deck deck) {
    return Harmless.isWhole(name, deck);
  }

  /** The end of an error that says what is not modelled. {@link Refusals} adds what to do. */
  public static String notModelled(String what) {
    return Refusals.NOT_MODELLED + what + ".";
  }

  private static boolean isKnown(Keyword keyword) {
    return keyword.isSectionHeader()
        || MODELLED.contains(keyword.name())
        || CellProperties.handles(keyword)
        || Harmless.knows(keyword.name());
  }
}
