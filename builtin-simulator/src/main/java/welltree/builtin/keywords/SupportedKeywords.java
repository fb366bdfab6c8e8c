package welltree.builtin.keywords;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Keyword;
import welltree.bridge.deck.Names;
import welltree.bridge.deck.Section;
import welltree.bridge.grid.CellProperties;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.Connection;
import welltree.bridge.wells.DeckSchedule;
import welltree.bridge.wells.DeckWell;
import welltree.engine.input.BadInputException;

/**
 * What the built-in simulator accepts. It lists what is modelled and what is known to leave the
 * answer as it is, so a keyword that nobody thought of is refused.
 */
public final class SupportedKeywords {
  private static final String REMEDY = " Set 'simulator.kind: flow' to run this deck.";

  private static final Set<String> MODELLED =
      Names.of(
          """
          DIMENS OIL WATER METRIC FIELD CART BLACKOIL PINCH FAULTS MULTFLT
          DENSITY PVTW PVCDO PVDO ROCK SWOF SWFN SOF2 TOLCRIT EQUIL
          """);

  /**
   * Sizes of tables, output, map coordinates, reporting regions and another simulator's numerics.
   */
  private static final Pattern WITHOUT_EFFECT =
      Pattern.compile(
          String.join(
              "|",
              Names.of(
                  """
                  .*DIMS? ACTDIMS TITLE START NUMRES NSTACK NUPCOL MEMORY PARALLEL GRIDOPTS UDQPARAM
                  RPT.* OUTSOL (NO)?ECHO (NO)?WARN (NO)?MONITOR? MESSAGES? MSGFILE EXTRAPMS DEBUG
                  (UNIF|FMT|MULT)(IN|OUT) UNIFOUTS NOINSPEC NORSSPEC INIT GRIDFILE NOGGF SAVE FILEUNIT
                  MAPAXES MAPUNITS GDORIENT NEWTRAN FIP.* DATUM[RX]* ENDSCALE FILLEPS
                  CPR IMPLICIT TUNING(DP|L|S)? NEXTSTEP WSEGITER
                  """)));

  /** Arrays that the grid's reader keeps, but that stand for something not modelled. */
  private static final Set<String> REFUSED_ARRAYS = Names.of("SGAS SWATINIT ROCKNUM");

  private SupportedKeywords() {}

  /** Throws a {@link BadInputException} that names the first thing that is not modelled. */
  public static void require(Reservoir reservoir) {
    Deck deck = reservoir.deck();
    for (Keyword keyword : deck.keywords()) {
      if (keyword.section().compareTo(Section.SUMMARY) < 0 && !isAccepted(keyword)) {
        throw refusal(keyword, "this keyword");
      }
    }
    for (String phase : List.of("OIL", "WATER")) {
      if (!deck.declares(phase)) {
        throw deck.error(notModelled("a deck without " + phase));
      }
    }
    for (DeckSchedule.TimedKeyword change : reservoir.schedule().modelChanges()) {
      if (!WITHOUT_EFFECT.matcher(change.keyword().name()).matches()) {
        throw refusal(change.keyword(), "this keyword in the SCHEDULE section");
      }
    }
    requireArrays(reservoir.grid().properties());
    deck.all("PINCH").forEach(SupportedKeywords::requirePinch);
    deck.all("MULTFLT").forEach(SupportedKeywords::requireFaultMultipliers);
    Optional<double[]> regions = reservoir.grid().properties().values("SATNUM");
    reservoir.wells().forEach(well -> requireWell(reservoir, well, regions));
  }

  /** A sentence that says what is not modelled and what to do. */
  public static String notModelled(String what) {
    return "the built-in simulator does not model " + what + "." + REMEDY;
  }

  private static boolean isAccepted(Keyword keyword) {
    return keyword.isSectionHeader()
        || MODELLED.contains(keyword.name())
        || CellProperties.handles(keyword)
        || WITHOUT_EFFECT.matcher(keyword.name()).matches();
  }

  private static void requireArrays(CellProperties properties) {
    properties
        .names()
        .forEach(
            (array, keyword) -> {
              if (REFUSED_ARRAYS.contains(array)) {
                throw refusal(keyword, array);
              }
            });
    for (CellProperties.Unapplied change : properties.unapplied()) {
      if (!WITHOUT_EFFECT.matcher(change.array()).matches()) {
        throw refusal(change.keyword(), "this change to " + change.array());
      }
    }
  }

  private static void requirePinch(Keyword keyword) {
    DeckRecord pinch = keyword.record();
    if (!pinch.word(2, "GAP").equals("GAP")
        || !pinch.isDefault(3)
        || !pinch.word(4, "TOPBOT").equals("TOPBOT")
        || !pinch.word(5, "TOP").equals("TOP")) {
      throw refusal(keyword, "items 2 to 5 other than GAP, no largest gap, TOPBOT and TOP");
    }
  }

  private static void requireFaultMultipliers(Keyword keyword) {
    if (keyword.section() == Section.EDIT) {
      throw refusal(keyword, "this keyword in the EDIT section");
    }
    for (DeckRecord record : keyword.records()) {
      if (!record.isEmpty() && !record.text(1).matches("[^*?]*")) {
        throw refusal(keyword, "patterns of names");
      }
    }
  }

  private static void requireWell(Reservoir reservoir, DeckWell well, Optional<double[]> regions) {
    Deck deck = reservoir.deck();
    if (well.multiSegment()) {
      throw deck.error(notModelled("the segments (WELSEGS) of well " + well.name()));
    }
    for (Connection connection : well.connections()) {
      int cell = connection.cellIn(reservoir.grid().dimensions());
      double own = regions.map(numbers -> numbers[cell]).orElse(1.0);
      if (connection.saturationTable() != 0 && connection.saturationTable() != own) {
        throw deck.error(
            notModelled("the saturation table (COMPDAT item 7) of well " + well.name()));
      }
    }
  }

  private static BadInputException refusal(Keyword keyword, String what) {
    return keyword.error(notModelled(what));
  }
}
