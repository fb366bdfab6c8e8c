package welltree.bridge.deck;

import java.util.Set;
import java.util.regex.Pattern;

/** How far a keyword's data reach. A deck does not say, so the common keywords are listed here. */
enum KeywordLayout {
  NO_DATA,
  /** The next line, whatever it holds. */
  LINE,
  ONE_RECORD,
  /** Records until an empty one. */
  LIST,
  /** Code until PYEND. */
  SCRIPT,
  /** Any number of records, until a line that looks like a keyword. */
  TABLES,
  /** A keyword that we do not know, read like {@link #TABLES}. */
  UNKNOWN;

  private static final Set<String> RUNSPEC_FLAGS =
      Names.of(
          """
          OIL WATER GAS DISGAS VAPOIL METRIC FIELD LAB PVT-M UNIFIN UNIFOUT MULTIN MULTOUT FMTIN
          FMTOUT NOSIM RADIAL SPIDER NONNC IMPES IMPLICIT DUALPORO DUALPERM
          """);
  private static final Set<String> FLAGS =
      Names.of(
          """
          END ENDINC ENDBOX ENDFIN ENDACTIO ECHO NOECHO INIT NEWTRAN OLDTRAN NOGGF FILLEPS SKIPREST
          NOWARN WARN RPTONLY RPTONLYO
          """);
  private static final Set<String> SINGLE_RECORDS =
      Names.of(
          """
          INCLUDE IMPORT GDFILE RESTART DIMENS SPECGRID START WELLDIMS ACTDIMS TABDIMS EQLDIMS EQLOPTS
          SATOPTS ENDSCALE GRIDOPTS GRIDUNIT MAPUNITS MAPAXES GRIDFILE BOX MINPV MINPORV PINCH COORD
          ZCORN DX DY DZ DXV DYV DZV TOPS DEPTHZ ACTNUM PORO NTG PERMX PERMY PERMZ PORV MULTPV SATNUM
          PVTNUM EQLNUM FIPNUM TSTEP TIME SUMTHIN GUIDERAT WHISTCTL WSEGITER WPAVE CARFIN ROCKOPTS
          RPTRST RPTSCHED RPTSOL RPTGRID RPTGRIDL RPTPROPS RPTREGS RPTSMRY RPTINIT OUTSOL
          GDORIENT JFUNC SCALECRS ROCKCOMP EHYSTR UDQPARAM TRACERS NEXTSTEP NETBALAN LIFTOPT DRSDT DRVDT
          MESSAGES UDQDIMS RPTRUNSP
          """);
  private static final Set<String> LISTS =
      Names.of(
          """
          PATHS EQUALS COPY ADD MULTIPLY MINVALUE MAXVALUE COPYBOX OPERATE OPERATER EQUALREG COPYREG
          ADDREG MULTIREG MULTREGP MULTREGT FAULTS MULTFLT NNC EDITNNC AQUNUM AQUCON AQUANCON DATES
          WELSPECS COMPDAT COMPORD COMPLUMP CSKIN WELOPEN WPIMULT WELPI WELSEGS COMPSEGS WSEGVALV
          WSEGSICD WSEGAICD WCONPROD WCONINJE WCONHIST WCONINJH WELTARG WECON WEFAC WTEST WLIST
          WGRUPCON WRFT WRFTPLT GRUPTREE GCONPROD GCONINJE GECON GEFAC UDQ ACTIONX WTEMP WINJTEMP
          WSALT
          WPOLYMER WFOAM WSOLVENT WTRACER WELLSTRE WINJGAS WINJMULT WVFPEXP WVFPDP WDFAC WLIFTOPT
          WELDRAW WPITAB WTMULT WECONINJ WWPAVE WELTRAJ COMPTRAJ COMPDATL WELSPECL CECON
          GCONSALE GCONSUMP GLIFTOPT GPMAINT GRUPNET GSATPROD GRUPTARG BRANPROP NODEPROP TRACER
          THPRES THPRESFT EDITNNCR WELCNTL WCUTBACK WPAVEDEP GCONPRI
          """);
  private static final Set<String> TABLE_SETS =
      Names.of(
          """
          SWOF SGOF SWFN SGFN SOF2 SOF3 PVTO PVTG PVDO PVDG PVCDO PVTW ROCK DENSITY EQUIL RSVD TUNING
          VFPPROD VFPINJ PYACTION
          """);

  private static final Pattern FIELD_VECTOR = Pattern.compile("F(?!IELD)[A-Z_]{2,}|TIME");
  private static final Pattern WELL_OR_GROUP_VECTOR =
      Pattern.compile("(?!GMWSET|GRID)[WG][A-Z_]{2,}\\d?");

  /** Values of items. None is a keyword after RUNSPEC, even where it stands alone on its line. */
  private static final Set<String> ITEM_WORDS =
      Names.of(
          """
          YES NO ON OFF INC DEC UP DOWN LEFT RIGHT OPEN SHUT STOP AUTO NONE BOTH ABS COMP INCOMP JOIN
          OIL WATER WAT GAS LIQ ORAT WRAT GRAT LRAT RESV RATE BHP THP GRUP REVERS IRREVERS
          """);

  /** Whether a word can only be the value of an item. */
  static boolean isItemWord(String word, Section section) {
    return word.length() == 1 || (section != Section.RUNSPEC && ITEM_WORDS.contains(word));
  }

  static KeywordLayout of(String name, Section section) {
    if (Section.headedBy(name).isPresent()
        || FLAGS.contains(name)
        || (section == Section.RUNSPEC && RUNSPEC_FLAGS.contains(name))
        || (section == Section.SUMMARY && FIELD_VECTOR.matcher(name).matches())) {
      return NO_DATA;
    } else if (SINGLE_RECORDS.contains(name)
        || (section == Section.SUMMARY && WELL_OR_GROUP_VECTOR.matcher(name).matches())) {
      return ONE_RECORD;
    } else if (LISTS.contains(name)) {
      return LIST;
    } else if (TABLE_SETS.contains(name)) {
      return TABLES;
    }
    return switch (name) {
      case "TITLE" -> LINE;
      case "PYINPUT" -> SCRIPT;
      default -> UNKNOWN;
    };
  }
}
