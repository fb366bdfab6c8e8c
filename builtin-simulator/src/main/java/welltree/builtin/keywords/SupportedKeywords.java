package welltree.builtin.keywords;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Keyword;
import welltree.bridge.deck.Names;
import welltree.bridge.deck.Section;
import welltree.bridge.grid.CellProperties;
import welltree.bridge.model.Reservoir;
import welltree.engine.input.BadInputException;

/**
 * What the built-in simulator accepts before the SCHEDULE section. It lists what is modelled and
 * what is known to leave the answer as it is, so a keyword that nobody thought of is refused.
 */
public final class SupportedKeywords {
  private static final Set<String> MODELLED =
      Names.of(
          """
          DIMENS OIL WATER METRIC FIELD CART BLACKOIL PINCH FAULTS MULTFLT MULTREGT NNC EDITNNC EDITNNCR
          AQUNUM AQUCON DENSITY PVTW PVCDO PVDO ROCK SWOF SWFN SOF2 TOLCRIT EQUIL
          GAS DISGAS VAPOIL PVTO PVTG PVDG SGOF SGFN SOF3 STONE STONE1 STONE2 RSVD RVVD PBVD PDVD
          SCALECRS SATOPTS EHYSTR JFUNC NONNC EQLOPTS THPRES ROCKOPTS ROCKCOMP ROCKTAB AQUCT AQUTAB AQUFETP AQUANCON
          """);

  /**
   * Sizes of tables, output, map coordinates, reporting regions, passive tracers, and another
   * simulator's numerics and switches.
   */
  private static final Pattern WITHOUT_EFFECT =
      anyOf(
          """
          .*DIMS? ACTDIMS TITLE START NUMRES NSTACK NUPCOL MEMORY PARALLEL GRIDOPTS UDQPARAM SCHEDULE
          RPT.* OUTSOL (NO)?ECHO (NO)?WARN (NO)?MONITOR? MESSAGES? MSGFILE EXTRAPMS DEBUG3? SUMTHIN
          (UNIF|FMT|MULT)(IN|OUT) UNIFOUTS NOINSPEC NORSSPEC INIT GRIDFILE NOGGF SAVE FILEUNIT VFPCHK
          WRFT(PLT)? WPAVE(DEP)? WWPAVE SPECGRID MAPAXES MAPUNITS GDORIENT NEWTRAN FIP.* DATUM[RX]* ENDSCALE
          FILLEPS TRACERS? TVDP.+ TBLK.+ TNUM.+ WTRACER AQANTRC STCOND RTEMPA? RTEMPVD TEMPVD WTEMP
          CPR IMPLICIT TUNING(DP|L|S)? NEXT(STEP)? WSEGITER OPTIONS NOCASC NETBALAN CVCRIT ZIPPY2
          WINJTEMP WSALT
          """);

  /** What has no effect unless oil and gas mix. */
  private static final Pattern ON_DISSOLVED_GAS = anyOf("DRSDTR? DRSDTCON RSVD PBVD RS PBUB");

  private static final Pattern ON_VAPORIZED_OIL = anyOf("DRVDTR? RVVD PDVD RV PDEW");

  /** Arrays that the grid's reader keeps, and that neither kernel models. */
  private static final Set<String> REFUSED_ARRAYS = Names.of("PBUB PDEW");

  private SupportedKeywords() {}

  /** Throws a {@link BadInputException} that names all in the reservoir that is not modelled. */
  public static void require(Reservoir reservoir) {
    Refusals refusals = new Refusals();
    check(reservoir, refusals);
    refusals.throwIfAny();
  }

  /** Notes all in the reservoir that is not modelled. */
  public static void check(Reservoir reservoir, Refusals refusals) {
    Deck deck = reservoir.deck();
    for (Keyword keyword : deck.keywords()) {
      if (keyword.section().compareTo(Section.SUMMARY) < 0 && !isAccepted(keyword, deck)) {
        refusals.add(keyword.name(), keyword.location());
      }
    }
    for (Keyword keyword : deck.keywords()) {
      if (keyword.name().matches("SATOPTS|EQLOPTS|EHYSTR")) {
        DeckRecord record = keyword.record().watched();
        List.of("HYSTER", "THPRES", "QUIESC").forEach(record::hasWord);
        record.unread().stream()
            .filter(item -> !keyword.name().equals("EHYSTR") || item > 5)
            .forEach(
                item ->
                    refusals.add(keyword.name() + " with " + record.text(item), record.location()));
      }
    }
    checkArrays(reservoir.grid().properties(), deck, refusals);
  }

  /** Whether a keyword or an array leaves this deck's answer as it is. */
  public static boolean hasNoEffect(String name, Deck deck) {
    return WITHOUT_EFFECT.matcher(name).matches()
        || (ON_DISSOLVED_GAS.matcher(name).matches() && !deck.declares("DISGAS"))
        || (ON_VAPORIZED_OIL.matcher(name).matches() && !deck.declares("VAPOIL"))
        || (name.equals("VAPPARS") && !deck.declares("DISGAS") && !deck.declares("VAPOIL"));
  }

  /** A sentence that says what is not modelled and what to do. */
  public static String notModelled(String what) {
    return "the built-in simulator does not model " + what + ". " + Refusals.REMEDY;
  }

  private static boolean isAccepted(Keyword keyword, Deck deck) {
    return keyword.isSectionHeader()
        || MODELLED.contains(keyword.name())
        || CellProperties.handles(keyword)
        || hasNoEffect(keyword.name(), deck);
  }

  private static void checkArrays(CellProperties properties, Deck deck, Refusals refusals) {
    properties
        .names()
        .forEach(
            (array, keyword) -> {
              if (REFUSED_ARRAYS.contains(array) && !hasNoEffect(array, deck)) {
                refusals.add(array, keyword.location());
              }
            });
    for (CellProperties.Unapplied change : properties.unapplied()) {
      if (!hasNoEffect(change.array(), deck)) {
        refusals.add(
            change.keyword().name() + " on " + change.array(), change.keyword().location());
      }
    }
  }

  private static Pattern anyOf(String patterns) {
    return Pattern.compile(String.join("|", Names.of(patterns)));
  }
}
