package welltree.builtin.schedule;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Names;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.DeckWell;
import welltree.bridge.wells.ReportStep;
import welltree.bridge.wells.ScheduleKeyword;
import welltree.bridge.wells.ShutInAction;
import welltree.builtin.keywords.Refusals;
import welltree.builtin.keywords.SupportedKeywords;
import welltree.engine.units.UnitSystem;

/**
 * Which keywords and items of the SCHEDULE section the built-in simulator follows. Whatever is not
 * listed here, or known to have no effect, is refused.
 */
public final class SupportedSchedule {
  private static final String NUMBER = "[-+.0-9][-+.0-9DE]*";
  private static final String ZERO = "[-+]?[0.]+([DE].*)?";
  private static final String NEVER = "";
  private static final String STATUS = "OPEN|STOP|SHUT";

  /** Items from {@code first} to {@code last} must be defaulted, blank, or match {@code values}. */
  private record Allowed(int first, int last, Pattern values) {}

  /** A user-defined quantity stands where a number may, so numbers are listed too. */
  private static final Map<String, List<Allowed>> MODELLED =
      Map.ofEntries(
          keyword("WELSPECS", item(8, "STD|NO")),
          keyword("COMPDAT", item(6, "OPEN|SHUT")),
          keyword("COMPORD"),
          keyword("COMPLUMP"),
          keyword("CSKIN"),
          keyword("WPIMULT"),
          keyword("WLIST"),
          keyword("WELOPEN", item(2, STATUS)),
          keyword(
              "WCONPROD",
              item(2, STATUS),
              item(3, "[OWGL]RAT|RESV|BHP|THP|GRUP"),
              items(4, 12, NUMBER),
              items(13, 20, ZERO)),
          keyword("WCONHIST", item(2, STATUS), item(3, "[OWGL]RAT|RESV|BHP"), items(4, 6, NUMBER)),
          keyword(
              "WCONINJE",
              item(2, "WAT(ER)?|GAS"),
              item(3, STATUS),
              items(5, 9, NUMBER),
              items(10, 15, ZERO)),
          keyword(
              "WCONINJH",
              item(2, "WAT(ER)?|GAS"),
              item(3, STATUS),
              items(8, 11, ZERO),
              item(12, "RATE|BHP")),
          keyword("WELTARG", item(2, "[OWGL]RAT|RESV|BHP|THP|VFP|LIFT"), item(3, NUMBER)),
          keyword("WTMULT", item(2, "[OWGL]RAT|RESV|BHP|THP|LIFT"), item(3, NUMBER), item(4, "1")),
          keyword("WEFAC", item(2, NUMBER)),
          keyword(
              "WECON",
              items(2, 6, NUMBER),
              item(7, "NONE|CON|WELL"),
              item(8, "NO?"),
              item(9, NEVER),
              item(11, ZERO),
              item(13, ZERO),
              item(14, NUMBER),
              items(15, 16, ZERO)),
          keyword("WTEST", item(3, "[PEGD]+"), item(5, ZERO)),
          keyword("WGRUPCON", item(3, NUMBER), item(4, "OIL|WAT|GAS|LIQ|RAT")),
          keyword("GRUPTREE"),
          keyword("GEFAC", item(2, NUMBER)),
          keyword(
              "GCONPROD",
              item(2, "NONE|[OWGL]RAT|RESV|FLD"),
              items(3, 6, NUMBER),
              item(7, "NONE|RATE"),
              item(9, NUMBER),
              item(10, "OIL|WAT|GAS|LIQ|FORM"),
              items(11, 13, "NONE|RATE"),
              item(14, NUMBER),
              items(15, 21, NEVER)),
          keyword(
              "GCONINJE",
              item(2, "WAT(ER)?|GAS"),
              items(4, 7, NUMBER),
              item(9, NUMBER),
              item(10, "RATE"),
              item(13, NEVER)),
          keyword("GUIDERAT", item(2, "NONE|OIL|LIQ|GAS"), item(11, "NO?")),
          keyword("WHISTCTL", item(1, "NONE|[OWGL]RAT|RESV|BHP"), item(2, "NO?")),
          keyword("DRSDT", item(1, NUMBER)));

  /**
   * What makes a well a multi-segment one. Devices other than valves are left out, with a warning.
   */
  private static final Set<String> SEGMENTS =
      Names.of("WELSEGS COMPSEGS WSEGVALV WSEGSICD WSEGAICD");

  private SupportedSchedule() {}

  /** Notes all that is not modelled in the steps that a scenario keeps. */
  public static void check(Reservoir reservoir, List<ReportStep> steps, Refusals refusals) {
    for (ReportStep step : steps) {
      step.keywords().forEach(keyword -> check(keyword, reservoir, refusals));
    }
  }

  /** Whether a keyword is followed, though perhaps not in each of its items. */
  static boolean isFollowed(ScheduleKeyword keyword) {
    String name = keyword.name();
    return keyword.action().isEmpty()
        && (MODELLED.containsKey(name)
            || SEGMENTS.contains(name)
            || ShutInAction.of(keyword).isPresent()
            || name.matches("VFPPROD|VFPINJ"));
  }

  static void check(ScheduleKeyword keyword, Reservoir reservoir, Refusals refusals) {
    String name = keyword.name();
    List<Allowed> allowed = MODELLED.get(name);
    if (keyword.action().isPresent() || name.equals("ENDACTIO")) {
      keyword.action().ifPresent(action -> refusals.add(action.name(), action.location()));
    } else if (allowed != null) {
      checkAgainstReservoir(keyword, reservoir, refusals);
      keyword.records().forEach(record -> allowed.forEach(items -> check(record, items, refusals)));
    } else if (name.equals("VFPPROD") || name.equals("VFPINJ")) {
      checkLiftTable(keyword, reservoir.units(), refusals);
    } else if (!isFollowed(keyword) && !SupportedKeywords.hasNoEffect(name, reservoir.deck())) {
      refusals.add(name + " in the SCHEDULE section", keyword.location());
    }
  }

  /** What the user should know about how these wells are run. */
  public static List<String> warnings(Reservoir reservoir, List<String> wells) {
    List<String> segmented =
        wells.stream()
            .filter(name -> reservoir.well(name).filter(DeckWell::multiSegment).isPresent())
            .toList();
    return segmented.isEmpty()
        ? List.of()
        : List.of(
            "The built-in simulator runs these multi-segment wells as plain ones that lose pressure to friction and valves (WSEGVALV). It leaves out acceleration and other devices: "
                + String.join(", ", segmented)
                + ".");
  }

  /** Items that have an effect only with gas, or with more than one region of fluids. */
  private static void checkAgainstReservoir(
      ScheduleKeyword keyword, Reservoir reservoir, Refusals refusals) {
    if (keyword.name().equals("COMPDAT") && reservoir.deck().declares("GAS")) {
      keyword.records().forEach(record -> check(record, item(12, ZERO), refusals));
    } else if (keyword.name().equals("WELSPECS")
        && reservoir.deck().last("PVTW").filter(water -> water.records().size() > 1).isPresent()) {
      keyword.records().forEach(record -> check(record, item(11, ZERO), refusals));
    }
  }

  private static void checkLiftTable(ScheduleKeyword keyword, UnitSystem units, Refusals refusals) {
    if (keyword.records().isEmpty()) {
      throw keyword.error("its data are missing. Give the table on the next lines.");
    }
    int unitsItem = keyword.name().equals("VFPPROD") ? 8 : 5;
    check(keyword.records().get(0), item(unitsItem, units.name()), refusals);
    check(keyword.records().get(0), item(unitsItem + 1, "BHP"), refusals);
  }

  private static void check(DeckRecord record, Allowed allowed, Refusals refusals) {
    for (int item = allowed.first; item <= Math.min(allowed.last, record.size()); item++) {
      String value = record.word(item, "");
      if (!value.isBlank() && !allowed.values.matcher(value).matches()) {
        refusals.add(record.keyword() + " with " + value + " in item " + item, record.location());
      }
    }
  }

  private static Map.Entry<String, List<Allowed>> keyword(String name, Allowed... items) {
    return Map.entry(name, List.of(items));
  }

  private static Allowed item(int item, String values) {
    return items(item, item, values);
  }

  private static Allowed items(int first, int last, String values) {
    return new Allowed(first, last, Pattern.compile(values));
  }
}
