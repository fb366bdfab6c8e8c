package welltree.builtin.keywords;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.Names;

/**
 * The one table of what a deck may give, and the built-in simulator need not read. Each row says
 * why it leaves the answer as it is.
 */
final class Harmless {
  /** Stands for all the items of a keyword, whose data are then never parsed. */
  private static final int ALL = 0;

  private static final String ANY = ".*";
  private static final String ZERO = "[-+]?[0.]+";

  private record Row(Pattern keywords, int first, int last, Pattern values, Predicate<Deck> when) {}

  private static final List<Row> TABLE = new ArrayList<>();

  /** The last of these replaces those before it, in Flow or else in ECLIPSE. */
  private static final Set<String> REPLACED =
      Names.of(
          """
          PINCH MINPV MINPORV EHYSTR SCALECRS DENSITY PVTW PVCDO PVDO PVTO PVDG PVTG ROCK ROCKTAB
          SWOF SGOF SWFN SGFN SOF2 SOF3 EQUIL
          """);

  static {
    // Room for tables and wells. The numbers of tables are checked where those are read.
    whole(".*DIMS? NSTACK MEMORY UDQPARAM");
    items("ENDSCALE", 3, 4, ANY);
    items("ROCKCOMP", 2, 2, ANY);
    // Item 1 only permits MULTX- and its kin, and item 3 is room for PINCHNUM, which is refused.
    items("GRIDOPTS", 1, 3, ANY);
    // Names, output and the regions of reports.
    whole(
        """
        TITLE RPT.* OUTSOL (NO)?ECHO (NO)?WARN (NO)?MONITOR? MESSAGES? MSGFILE EXTRAPMS DEBUG3?
        SUMTHIN (UNIF|FMT|MULT)(IN|OUT) UNIFOUTS NOINSPEC NORSSPEC INIT GRIDFILE NOGGF SAVE
        FILEUNIT VFPCHK WRFT(PLT)? WPAVE(DEP)? WWPAVE FIP.* DATUM[RX]* FILLEPS GDORIENT
        """);
    // The schedule's calendar reads them.
    whole("START SKIPREST");
    // Where the grid lies on the map changes no flow.
    whole("MAPAXES MAPUNITS");
    // One Cartesian grid, with transmissibilities from its corners, is what is modelled.
    whole("NEWTRAN");
    items("NUMRES", 1, 1, "1");
    items("SPECGRID", 4, 5, "1|F");
    // The path is followed when the deck is read, and the file shows its own format.
    items("GDFILE IMPORT RESTART", 1, 2, ANY);
    // Passive tracers.
    whole("TRACERS? TVDP.+ TBLK.+ TNUM.+ WTRACER AQANTRC");
    // Temperature and salt need THERMAL, TEMP or BRINE, which are refused.
    whole("RTEMPA? RTEMPVD TEMPVD WTEMP WINJTEMP WSALT");
    items("AQUCT", 12, 13, ANY);
    items("AQUFETP", 8, 9, ANY);
    // The PVT tables give volumes at the standard conditions, whichever those are.
    whole("STCOND");
    // Another simulator's numerics.
    whole(
        "NUPCOL PARALLEL CPR IMPLICIT TUNING(DP|L|S)? NEXT(STEP)? WSEGITER NOCASC NETBALAN CVCRIT ZIPPY2");
    // Zero turns a switch off. Decks that are written for Flow, which ignores them, set these two.
    items("OPTIONS", 1, Integer.MAX_VALUE, ZERO);
    items("OPTIONS", 78, 78, ANY);
    items("OPTIONS", 137, 137, ANY);
    // What has no effect unless oil and gas mix.
    whole("DRSDTR? DRSDTCON RSVD PBVD RS PBUB", deck -> !deck.declares("DISGAS"));
    whole("DRVDTR? RVVD PDVD RV PDEW", deck -> !deck.declares("VAPOIL"));
    whole("VAPPARS", deck -> !deck.declares("DISGAS") && !deck.declares("VAPOIL"));
    // The properties of a phase that the deck does not have.
    whole("PVTW SWOF SWFN", deck -> !deck.declares("WATER"));
    whole("PVDG PVTG SGOF SGFN SOF3", deck -> !deck.declares("GAS"));
    whole("PVCDO PVDO SOF2 SOF3", deck -> !deck.declares("OIL"));
    whole("PVTO", deck -> !deck.declares("DISGAS") || !deck.declares("GAS"));
    items("DENSITY", 1, 3, ANY);
    // Options of what RUNSPEC leaves off.
    whole("EHYSTR", deck -> !HysteresisKeywords.isOn(deck));
    // The items of a phase that the deck does not have, or of a region without cells.
    items("EQUIL", 1, 9, ANY);
    // Tables that no record of EQUIL or AQUCT asks for.
    items("RSVD PBVD RVVD PDVD AQUTAB", 1, Integer.MAX_VALUE, ANY);
    // A restart file has the state that these would give.
    whole("EQUIL PRESSURE SWAT SGAS RS RV PBUB PDEW", deck -> deck.has("RESTART"));
    // Faults that nothing multiplies.
    items("FAULTS", 1, 8, ANY);
    // For compositional and geomechanical simulators only.
    items("EQUIL", 10, 11, ANY);
    items("ROCK", 3, 6, ANY);
    items("ROCKOPTS", 4, 4, ANY);
    // For vertical equilibrium, diffusion and dispersion, which are refused.
    items("NNC EDITNNC EDITNNCR", 12, 17, ANY);
    items("AQUCON", 12, 13, ANY);
    // Defaults that are spelled out.
    items("NNC EDITNNC EDITNNCR", 8, 11, ZERO);
    items("EQUIL", 12, 12, ZERO);
    items("ENDSCALE ROCKCOMP", 5, 5, ZERO);
    items("EHYSTR", 6, 8, "RETR|DRAIN|OIL");
    items("EHYSTR", 9, 14, "NO|" + ZERO);
  }

  private Harmless() {}

  /** Whether a keyword or an array is harmless, whatever it holds. */
  static boolean isWhole(String name, Deck deck) {
    return isItem(name, ALL, "", deck);
  }

  /** Whether some item of a keyword may be. */
  static boolean knows(String name) {
    return TABLE.stream().anyMatch(row -> row.first != ALL && row.keywords.matcher(name).matches());
  }

  static boolean isItem(String name, int item, String value, Deck deck) {
    return TABLE.stream()
        .anyMatch(
            row ->
                item >= row.first
                    && item <= row.last
                    && row.keywords.matcher(name).matches()
                    && row.values.matcher(value).matches()
                    && row.when.test(deck));
  }

  /** Whether it is known that a later keyword of this name takes the place of an earlier one. */
  static boolean isReplacedByLast(String name) {
    return REPLACED.contains(name);
  }

  private static void whole(String keywords) {
    whole(keywords, deck -> true);
  }

  private static void whole(String keywords, Predicate<Deck> when) {
    TABLE.add(new Row(anyOf(keywords), ALL, ALL, Pattern.compile(ANY), when));
  }

  private static void items(String keywords, int first, int last, String values) {
    TABLE.add(new Row(anyOf(keywords), first, last, Pattern.compile(values), deck -> true));
  }

  private static Pattern anyOf(String patterns) {
    return Pattern.compile(String.join("|", Names.of(patterns)));
  }
}
