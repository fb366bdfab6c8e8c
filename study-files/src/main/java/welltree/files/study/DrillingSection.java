package welltree.files.study;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.DeckWell;
import welltree.bridge.wells.WellMatcher;
import welltree.engine.drilling.Drilling;
import welltree.engine.drilling.DrillingOrders;
import welltree.engine.drilling.Past;
import welltree.engine.drilling.PathRules;
import welltree.engine.drilling.Rig;
import welltree.engine.drilling.WellToDrill;
import welltree.engine.field.Range;
import welltree.engine.field.Well;
import welltree.engine.simulation.Schedule;
import welltree.engine.units.Dates;
import welltree.engine.units.Dimension;
import welltree.engine.units.Units;
import welltree.files.document.DocumentNode;
import welltree.files.document.Suggestion;

/** Reads {@code drilling}, and what each entry of {@code wells} says about being drilled. */
final class DrillingSection {
  private static final int MOST_RIGS = 100;

  private final DocumentNode section;
  private final Reservoir reservoir;
  private final Schedule schedule;
  private final LocalDateTime begins;

  /** By the name of each well that is drilled, in the study file's order. */
  private final Map<String, DocumentNode> entries = new LinkedHashMap<>();

  private DrillingSection(DocumentNode root, Reservoir reservoir, Schedule schedule) {
    this.section = root.get("drilling");
    this.reservoir = reservoir;
    this.schedule = schedule;
    this.begins = reservoir.planBegins(schedule);
    root.get("wells").items().forEach(this::addEntry);
  }

  static Drilling read(
      DocumentNode root, List<Well> wells, Reservoir reservoir, Schedule schedule) {
    DrillingSection section = new DrillingSection(root, reservoir, schedule);
    Drilling drilling = section.read(PlatformsSection.read(root, wells, reservoir));
    section.requireFeasible(drilling);
    return drilling;
  }

  private void addEntry(DocumentNode entry) {
    DocumentNode drill = entry.get("drill");
    if (!drill.flag(false)) {
      for (String key : List.of("optional", "after", "drilling-time")) {
        entry
            .get(key)
            .forbid("Only a well that a rig drills takes this. Add 'drill: true', or remove it.");
      }
      return;
    }
    for (String name : WellNames.of(entry, reservoir)) {
      if (reservoir.isDrilled(name, schedule)) {
        throw drill.error(
            name + " was drilled before the plan's start. Remove this, or start the plan earlier.");
      }
      entries.put(name, entry);
    }
  }

  private Drilling read(PathRules paths) {
    if (entries.isEmpty()) {
      if (section.isGiven()
          && !section.keys().stream()
              .map(key -> key.text().toLowerCase(Locale.ROOT))
              .allMatch(PlatformsSection.KEYS::contains)) {
        throw section.error(
            "No well is drilled. Give those that are 'drill: true', or remove this.");
      }
      return Drilling.withoutRigs(paths);
    }
    List<WellToDrill> wells =
        entries.keySet().stream()
            .sorted(comparingDouble(this::openingInDeck))
            .map(this::well)
            .toList();
    return new Drilling(
        wells,
        rigs(section.get("rigs")),
        Values.orZero(section.get("move"), Dimension.TIME),
        section.get("max-wells").integer(1, Integer.MAX_VALUE, wells.size()),
        begins.toEpochSecond(ZoneOffset.UTC),
        Set.of(),
        Map.of(),
        Past.NONE,
        paths);
  }

  private double openingInDeck(String name) {
    return reservoir.well(name).map(DeckWell::readyAt).orElse(Double.POSITIVE_INFINITY);
  }

  private WellToDrill well(String name) {
    DocumentNode entry = requireNonNull(entries.get(name));
    DocumentNode own = entry.get("drilling-time");
    DocumentNode time = own.isGiven() ? own : section.get("time").required("60 days");
    double seconds = time.quantity(Dimension.TIME);
    time.require(seconds >= Units.DAY / 24, "at least an hour");
    return new WellToDrill(
        name, seconds, entry.get("optional").flag(false), drilledWells(entry.get("after")));
  }

  private List<String> drilledWells(DocumentNode list) {
    List<String> names = new ArrayList<>();
    for (DocumentNode item : list.items()) {
      String pattern = item.text().toUpperCase(Locale.ROOT);
      List<String> matches =
          entries.keySet().stream()
              .filter(name -> WellMatcher.matches(pattern, name.toUpperCase(Locale.ROOT)))
              .toList();
      if (matches.isEmpty()) {
        throw item.error(
            "No well %s has 'drill: true'. %s"
                .formatted(
                    item.text(), Suggestion.among(List.copyOf(entries.keySet()), item.text())));
      }
      names.addAll(matches);
    }
    return names;
  }

  private List<Rig> rigs(DocumentNode node) {
    if (!node.isList() && !node.hasKeys()) {
      return IntStream.rangeClosed(1, node.integer(1, MOST_RIGS, 1))
          .mapToObj(number -> new Rig("rig " + number, List.of(), List.of()))
          .toList();
    }
    node.require(!node.items().isEmpty(), "at least one rig");
    Map<String, Rig> rigs = new LinkedHashMap<>();
    for (DocumentNode entry : node.items()) {
      String name =
          entry.get("name").optional(DocumentNode::text).orElse("rig " + (rigs.size() + 1));
      DocumentNode wells = entry.get("wells");
      wells.require(!wells.isGiven() || !wells.items().isEmpty(), "at least one well");
      if (rigs.put(name, new Rig(name, drilledWells(wells), periods(entry.get("unavailable"))))
          != null) {
        throw entry.get("name").error("An earlier rig has this name too.");
      }
    }
    return List.copyOf(rigs.values());
  }

  /** One period may stand alone as [first, last]. */
  private List<Range> periods(DocumentNode node) {
    boolean single = node.items().stream().anyMatch(item -> !item.isList() && !item.hasKeys());
    return (single ? List.of(node) : node.items()).stream().map(this::period).toList();
  }

  /** A last date is a day on which the rig is still away. */
  private Range period(DocumentNode node) {
    List<DocumentNode> ends =
        node.hasKeys()
            ? List.of(
                node.get("from").required("2031-02-03"), node.get("to").required("2031-04-30"))
            : node.items();
    node.require(ends.size() == 2, "a period such as {from: 2031-02-03, to: 2031-04-30}");
    double from = time(ends.get(0));
    double to = time(ends.get(1)) + (Dates.isMeantBy(ends.get(1).text()) ? Units.DAY : 0);
    if (to <= from) {
      throw node.error("This period ends before it begins. Swap its ends.");
    }
    return new Range(from, to);
  }

  private double time(DocumentNode node) {
    return Dates.isMeantBy(node.text())
        ? Values.secondsFrom(begins, node.date())
        : node.quantity(Dimension.TIME);
  }

  private void requireFeasible(Drilling drilling) {
    for (WellToDrill well : drilling.wells()) {
      if (drilling.rigs().stream().noneMatch(rig -> rig.canDrill(well.name()))) {
        throw section
            .get("rigs")
            .error("No rig can drill " + well.name() + ". Add it to a rig's wells.");
      }
      requireNoCircle(drilling, List.of(well.name()), new HashSet<>());
    }
    DrillingOrders orders = new DrillingOrders(drilling, schedule.horizon());
    List<String> base = orders.base();
    List<String> violations =
        orders.violations(base.isEmpty() ? drilling.names().stream().limit(1).toList() : base);
    if (!violations.isEmpty()) {
      throw section.error(
          "The programme does not fit: "
              + String.join("; ", violations)
              + ". Add a rig or a slot, allow more time or more wells, or make a well optional.");
    }
  }

  private void requireNoCircle(Drilling drilling, List<String> chain, Set<String> seen) {
    for (String first : drilling.well(chain.get(chain.size() - 1)).orElseThrow().after()) {
      List<String> longer = Stream.concat(chain.stream(), Stream.of(first)).toList();
      if (first.equals(chain.get(0))) {
        throw requireNonNull(entries.get(first))
            .get("after")
            .error(
                "No order can have " + String.join(" after ", longer) + ". Remove one of these.");
      }
      if (seen.add(first)) {
        requireNoCircle(drilling, longer, seen);
      }
    }
  }
}
