package welltree.bridge.wells;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.DeckRecord;

/**
 * The wells and groups of a restart file, as the records of a schedule that would have led to them.
 * Positions in its arrays count from 0.
 */
final class RestartWells {
  /** Positions in INTEHEAD. */
  private static final int CONNECTIONS_PER_WELL = 17;

  private static final int MEMBERS_PER_GROUP = 19;
  private static final int GUIDE_RATE_PHASE = 58;

  /** The position in IWEL of a well's status. */
  private static final int STATUS = 10;

  /** What the file writes for a limit that is not set is 1e20, or 0. */
  private static final double NO_LIMIT = 1e19;

  /** By the file's number, from 1. The first five are also the positions of targets in SWEL. */
  private static final List<String> MODES =
      List.of("ORAT", "WRAT", "GRAT", "LRAT", "RESV", "THP", "BHP");

  private static final Map<Integer, String> WORKOVERS =
      Map.of(1, "CON", 2, "+CON", 3, "WELL", 6, "PLUG");

  /** The file has the product of the primes of WTEST's reasons. */
  private static final SortedMap<Integer, String> TEST_REASONS =
      new TreeMap<>(Map.of(2, "P", 3, "E", 5, "G", 7, "D", 11, "C"));

  /**
   * The positions in SGRP of a group's limits on production and injection, and of its use of gas.
   */
  private static final List<Integer> GROUP_LIMITS =
      List.of(6, 7, 8, 9, 10, 11, 12, 13, 15, 16, 17, 18, 20, 21, 22, 23, 25, 26);

  private final RestartFile file;
  private final List<DeckRecord> records = new ArrayList<>();
  private final Set<String> unfollowed = new LinkedHashSet<>();

  RestartWells(RestartFile file, boolean skipsRest) {
    this.file = file;
    for (int well = 0; well < file.header(RestartFile.WELLS); well++) {
      define(file.name(well), well);
      control(file.name(well), well);
      limit(file.name(well), well);
      noteUnfollowed(file.name(well), well);
    }
    note(file.has("IACT"), "actions (ACTIONX)");
    note(file.has("IUDQ"), "user-defined quantities (UDQ)");
    if (!skipsRest) {
      readField();
    }
  }

  List<DeckRecord> records() {
    return records;
  }

  List<String> unfollowed() {
    return List.copyOf(unfollowed);
  }

  private void define(String name, int well) {
    double depth = detail("SWEL", well, 9);
    add(
        "WELSPECS",
        name,
        group(whole(well, 5)),
        whole(well, 0),
        whole(well, 1),
        Math.abs(depth) < NO_LIMIT ? depth : null,
        null,
        null,
        null,
        null,
        whole(well, 22) == 0 ? "NO" : null);
    if (whole(well, 98) > 0) {
      add("COMPORD", name, whole(well, 98) == 1 ? "DEPTH" : "INPUT");
    }
    List<DeckRecord> lumps = new ArrayList<>();
    for (int at = 0; at < whole(well, 4); at++) {
      int row = well * file.header(CONNECTIONS_PER_WELL) + at;
      int i = file.whole("ICON", row, 1);
      int j = file.whole("ICON", row, 2);
      int k = file.whole("ICON", row, 3);
      double factor = detail("SCON", row, 0);
      int direction = (int) detail("ICON", row, 13);
      add(
          "COMPDAT",
          name,
          i,
          j,
          k,
          k,
          file.whole("ICON", row, 5) > 0 && factor > 0 ? "OPEN" : "SHUT",
          (int) detail("ICON", row, 6),
          factor,
          file.value("SCON", row, 2),
          detail("SCON", row, 3),
          detail("SCON", row, 4),
          null,
          direction == 1 ? "X" : direction == 2 ? "Y" : "Z");
      int completion = Math.abs((int) detail("ICON", row, 12));
      if (completion > 0 && completion != at + 1) {
        lumps.add(file.record("COMPLUMP", name, i, j, k, k, completion));
      }
    }
    records.addAll(lumps);
  }

  private void control(String name, int well) {
    int state = whole(well, STATUS);
    String status = state > 0 ? "OPEN" : state == 0 ? "STOP" : "SHUT";
    int type = whole(well, 6);
    boolean history = whole(well, 49) > 0;
    int number = whole(well, history ? 49 : 7);
    String mode = number >= 1 && number <= MODES.size() ? MODES.get(number - 1) : null;
    // Zero is a target only for the rate that controls the well.
    IntFunction<@Nullable Double> target =
        at ->
            at == number - 1 && detail("SWEL", well, at) == 0 ? Double.valueOf(0) : limit(well, at);
    Integer table = whole(well, 11) > 0 ? whole(well, 11) : null;
    Double thp = table == null ? null : limit(well, 5);
    Double bhp = limit(well, 6);
    String phase = type == 2 ? "OIL" : type == 3 ? "WATER" : "GAS";
    Double injected = type == 1 ? null : target.apply(type == 2 ? 0 : type == 3 ? 1 : 2);
    if (!history && type == 1) {
      add(
          "WCONPROD",
          name,
          status,
          mode,
          target.apply(0),
          target.apply(1),
          target.apply(2),
          target.apply(3),
          target.apply(4),
          bhp,
          thp,
          table,
          limit(well, 10));
    } else if (!history) {
      add(
          "WCONINJE",
          name,
          phase,
          status,
          number >= 1 && number <= 3 ? "RATE" : requireNonNullElse(mode, "GRUP"),
          injected,
          target.apply(4),
          bhp,
          thp,
          table);
    } else if (type == 1) {
      add(
          "WCONHIST",
          name,
          status,
          mode,
          limit(well, 0),
          limit(well, 1),
          limit(well, 2),
          table,
          limit(well, 10),
          null,
          "BHP".equals(mode) ? bhp : null);
    } else {
      boolean onPressure = "BHP".equals(mode);
      add(
          "WCONINJH",
          name,
          phase,
          status,
          injected,
          onPressure ? bhp : null,
          null,
          table,
          null,
          null,
          null,
          null,
          onPressure ? "BHP" : "RATE");
    }
    if (history && bhp != null) {
      add("WELTARG", name, "BHP", bhp);
    }
  }

  /** WEFAC, WECON, WTEST and WGRUPCON. */
  private void limit(String name, int well) {
    double efficiency = detail("SWEL", well, 24);
    if (efficiency > 0 && efficiency < 1) {
      add("WEFAC", name, efficiency);
    }
    if (IntStream.of(12, 13, 14, 15, 18, 71, 82).anyMatch(at -> limit(well, at) != null)) {
      add(
          "WECON",
          name,
          limit(well, 12),
          limit(well, 13),
          limit(well, 14),
          limit(well, 15),
          limit(well, 18),
          WORKOVERS.get(whole(well, 14)),
          whole(well, 29) == 1 ? "YES" : null,
          null,
          whole(well, 55) == 1 ? "POTN" : null,
          limit(well, 71),
          null,
          null,
          limit(well, 82));
    }
    int reasons = whole(well, 40);
    if (reasons > 1) {
      String letters =
          TEST_REASONS.entrySet().stream()
              .filter(it -> reasons % it.getKey() == 0)
              .map(Map.Entry::getValue)
              .collect(joining());
      // The file counts one test more than is left, and 0 for no limit.
      int left = whole(well, 45) - 1;
      if (left != 0) {
        add("WTEST", name, limit(well, 32), letters, Math.max(left, 0), limit(well, 39));
      }
      note(
          left != 0 && whole(well, 39) > 0 && whole(well, STATUS) <= 0,
          "well " + name + ", closed until WTEST opens it");
    }
    if (whole(well, 24) == 0 || limit(well, 17) != null) {
      String phase =
          Map.of(1, "OIL", 2, "WAT", 3, "GAS", 4, "LIQ", 5, "RAT", 6, "RES").get(whole(well, 32));
      add(
          "WGRUPCON",
          name,
          whole(well, 24) == 0 ? "NO" : "YES",
          limit(well, 17),
          phase,
          limit(well, 84));
    }
  }

  private void noteUnfollowed(String name, int well) {
    note(whole(well, 70) > 0, "the segments of well " + name);
    note(whole(well, 53) > 0, "gas lift optimization of well " + name);
    Double scale = limit(well, 83);
    note(limit(well, 78) != null || (scale != null && scale != 1), "WVFPDP of well " + name);
  }

  private void readField() {
    String advice = ", unless SKIPREST passes over the keywords that set them";
    for (int group = 0; group < file.header(RestartFile.GROUPS); group++) {
      String name = group(group + 1);
      if (name.isBlank()) {
        continue;
      } else if (!name.equals(GroupTree.FIELD)) {
        add(
            "GRUPTREE",
            name,
            group((int) detail("IGRP", group, file.header(MEMBERS_PER_GROUP) + 28)));
      }
      double efficiency = detail("SGRP", group, 92);
      if (efficiency > 0 && efficiency < 1) {
        add("GEFAC", name, efficiency);
      }
      for (int at : GROUP_LIMITS) {
        note(isSet(detail("SGRP", group, at)), "the controls of group " + name + advice);
      }
    }
    note(
        file.has("INTEHEAD", GUIDE_RATE_PHASE) && file.header(GUIDE_RATE_PHASE) > 0,
        "guide rates by GUIDERAT" + advice);
    note(
        file.has("ZWLS") && !file.array("ZWLS").texts().stream().allMatch(String::isBlank),
        "well lists" + advice);
    double dissolution = file.has("DOUBHEAD", 25) ? file.value("DOUBHEAD", 25) : NO_LIMIT;
    // Flow writes this rate in METRIC units whatever the deck's are, so in others it is in doubt.
    note(isSet(dissolution) && !file.isMetric(), "the rates of DRSDT" + advice);
    if (dissolution >= 0 && dissolution < NO_LIMIT) {
      add("DRSDT", dissolution);
    }
  }

  /** The field is the last of the groups, and 0 stands for it too. */
  private String group(int number) {
    return number <= 0 || number == file.header(RestartFile.GROUPS)
        ? GroupTree.FIELD
        : file.firstWord("ZGRP", number - 1);
  }

  /**
   * A value that only the built-in simulator needs. A file without it is still of use to others.
   */
  private double detail(String array, int row, int position) {
    boolean held = file.has(array, position);
    note(!held, "settings for which its array " + array + " has no room");
    return held ? file.value(array, row, position) : 0;
  }

  private int whole(int well, int position) {
    return position <= STATUS
        ? file.whole("IWEL", well, position)
        : (int) detail("IWEL", well, position);
  }

  /** Null where the well has none. */
  private @Nullable Double limit(int well, int position) {
    double limit = detail("SWEL", well, position);
    return isSet(limit) ? limit : null;
  }

  private static boolean isSet(double limit) {
    return limit > 0 && limit < NO_LIMIT;
  }

  private void add(String keyword, @Nullable Object... items) {
    records.add(file.record(keyword, items));
  }

  private void note(boolean present, String what) {
    if (present) {
      unfollowed.add(what);
    }
  }
}
