package welltree.files.init;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Stream;
import welltree.bridge.model.Reservoir;
import welltree.engine.field.ControlMode;
import welltree.engine.field.Well;
import welltree.engine.field.WellPath;
import welltree.files.text.DeckUnits;

/** Writes wells as the entries of a study file, one for each group that is run alike. */
final class WellEntries {
  private static final int NAMES_PER_LINE = 8;

  private WellEntries() {}

  static List<String> lines(List<Well> wells, Reservoir reservoir) {
    Suggestions suggestions = new Suggestions(reservoir, wells);
    List<String> lines = new ArrayList<>();
    wells.stream()
        .collect(groupingBy(well -> settings(well, reservoir), LinkedHashMap::new, toList()))
        .forEach(
            (settings, alike) -> {
              lines.add(
                  "  - name: "
                      + list(alike.stream().map(well -> YamlText.quoted(well.name())).toList()));
              Stream.concat(settings.stream(), suggestions.forEntry(alike).stream())
                  .forEach(line -> lines.add("    " + line));
            });
    return lines;
  }

  private static List<String> settings(Well well, Reservoir reservoir) {
    DeckUnits units = new DeckUnits(reservoir.units());
    List<String> settings = new ArrayList<>();
    settings.add("role: " + well.role().name().toLowerCase(Locale.ROOT));
    if (reservoir.well(well.name()).isEmpty()) {
      settings.add("at: [" + well.column().i() + ", " + well.column().j() + "]");
      settings.add("layers: [1, " + well.bore().layers().size() + "]");
      settings.add("diameter: " + units.length(well.bore().diameter()));
    }
    if (well.siting().start() instanceof WellPath path) {
      settings.add("# It keeps the deck's connections until a plan moves it.");
      settings.add(PathProposal.text(path, reservoir.units()));
    }
    if (!well.movable()) {
      settings.add(
          "movable: false  # deviated, multi-segment, drilled already or in a shared column");
    }
    if (well.rate() != null || well.mode() != ControlMode.LIQUID.of(well.role())) {
      settings.add("control: " + well.mode().label());
    }
    if (well.rate() != null) {
      settings.add("rate: " + units.rates(well.rate(), well.mode()));
    }
    if (well.bhp() != null) {
      settings.add("bhp: " + units.pressures(well.bhp()));
    }
    if (well.maxWaterCut() != null) {
      settings.add("max-water-cut: " + DeckUnits.percent(well.maxWaterCut()));
    }
    return settings;
  }

  private static String list(List<String> names) {
    if (names.size() == 1) {
      return names.get(0);
    }
    StringJoiner rows = new StringJoiner(",\n           ", "[", "]");
    for (int from = 0; from < names.size(); from += NAMES_PER_LINE) {
      rows.add(
          String.join(", ", names.subList(from, Math.min(names.size(), from + NAMES_PER_LINE))));
    }
    return rows.toString();
  }
}
