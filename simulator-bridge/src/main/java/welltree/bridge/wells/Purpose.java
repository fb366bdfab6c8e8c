package welltree.bridge.wells;

import java.util.Set;
import java.util.regex.Pattern;
import welltree.bridge.deck.Names;

/** What a keyword of the SCHEDULE section is for, which decides its fate in a study. */
enum Purpose {
  TIME,
  /** Defines or runs wells in a way that {@link DeckWell} reflects. */
  WELLS,
  /** Opens a block of keywords that apply on a condition. */
  ACTION,
  /** Runs the field in another way: groups, networks, efficiency, lift and the like. */
  OPERATION,
  /** Has no effect on a forecast with other wells and controls. */
  NONE,
  /** Changes the reservoir or the numerics, or may. */
  MODEL;

  private static final Set<String> WELL_KEYWORDS =
      Names.of(
          """
          WELSPECS COMPDAT COMPORD COMPLUMP CSKIN WELOPEN WPIMULT WLIST WELSEGS COMPSEGS WSEGVALV
          WSEGSICD WSEGAICD WCONPROD WCONHIST WCONINJE WCONINJH WELTARG WECON WTEMP WINJTEMP WSALT
          WELTRAJ COMPTRAJ
          """);
  private static final Pattern ACTIONS = Pattern.compile("ACTION[XGRWS]?|DELAYACT");
  private static final Pattern WITHOUT_EFFECT =
      Pattern.compile(
          "SCHEDULE|RPT.*|OUTSOL|SAVE|SKIPREST|(NO)?(ECHO|WARN)|WRFT(PLT)?|GRUPTREE|WHISTCTL|VFP(PROD|INJ|CHK)|SUMTHIN|ENDACTIO");
  private static final Pattern OPERATIONS =
      Pattern.compile(
          "(?!WSEGITER)[WG].*|C(OMP|ECON|PI).*|UD[QT].*|PY.*|NET.*|(BRAN|NODE)PROP|NCONSUMP|NEFAC|NWATREM|LIFTOPT|PRIORITY|PRORDER|DRILPRI|QDRILL|SEPVALS|EXIT|NOSIM");

  static Purpose of(String keyword) {
    if (keyword.equals("DATES") || keyword.equals("TSTEP") || keyword.equals("TIME")) {
      return TIME;
    } else if (WELL_KEYWORDS.contains(keyword)) {
      return WELLS;
    } else if (ACTIONS.matcher(keyword).matches()) {
      return ACTION;
    } else if (WITHOUT_EFFECT.matcher(keyword).matches()) {
      return NONE;
    }
    return OPERATIONS.matcher(keyword).matches() ? OPERATION : MODEL;
  }

  /** In a deck that restarts, whose wells may need lift tables, which no restart file holds. */
  Purpose inRestart(ScheduleKeyword keyword, ReportStep step) {
    if (Set.of("VFPPROD", "VFPINJ", "TUNING", "MESSAGES").contains(keyword.name())) {
      return MODEL;
    }
    return step.isSkipped() ? NONE : this;
  }
}
