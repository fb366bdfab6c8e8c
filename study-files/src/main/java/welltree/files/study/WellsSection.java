package welltree.files.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.DeckWell;
import welltree.bridge.wells.WellOperations;
import welltree.engine.field.Column;
import welltree.engine.field.ControlMode;
import welltree.engine.field.Footprint;
import welltree.engine.field.Role;
import welltree.engine.field.Siting;
import welltree.engine.field.Well;
import welltree.engine.simulation.Schedule;
import welltree.files.document.DocumentNode;

/** Reads {@code wells}, taking from the deck what an entry leaves out. */
final class WellsSection {
  private final Reservoir reservoir;
  private final WellPlaces places;
  private final Schedule schedule;

  WellsSection(
      Reservoir reservoir,
      Footprint grid,
      double turnRadius,
      Schedule schedule,
      Consumer<String> warn) {
    this.reservoir = reservoir;
    this.places = new WellPlaces(reservoir, grid, turnRadius, schedule, warn);
    this.schedule = schedule;
  }

  List<Well> read(DocumentNode section) {
    if (!schedule.keepsDeck()) {
      section.required("[{name: PROD1, role: producer, bhp: 150 bar}]");
    }
    Map<String, Well> wells = new LinkedHashMap<>();
    for (DocumentNode entry : section.items()) {
      List<String> names = WellNames.of(entry, reservoir);
      if (names.size() > 1) {
        entry.get("at").forbid("Wells cannot share a column. Give each an entry of its own.");
        entry.get("path").forbid("Wells cannot share a path. Give each an entry of its own.");
      }
      for (String name : names) {
        if (wells.put(name, well(name, entry)) != null) {
          throw entry.get("name").error(name + " is in an earlier entry too. Name it in one only.");
        }
      }
    }
    boolean produces = wells.values().stream().anyMatch(well -> well.role() == Role.PRODUCER);
    boolean othersFlow =
        schedule.keepsDeck()
            || (schedule.start() == Schedule.Start.END_OF_HISTORY && !wells.isEmpty());
    if (!produces && !othersFlow) {
      throw section.error("No well is a producer, so no plan could earn anything. Add one.");
    }
    return List.copyOf(wells.values());
  }

  private Well well(String name, DocumentNode entry) {
    Optional<DeckWell> known = reservoir.well(name);
    Siting siting = places.read(name, entry);
    Column column = siting.start().heelColumn();
    WellOperations inDeck =
        known
            .map(well -> reservoir.operationsOf(well, schedule))
            .orElse(new WellOperations(List.of()));
    ConversionKeys conversion = new ConversionKeys(entry, name, siting, reservoir, schedule);
    Role role = conversion.isEither() ? Role.PRODUCER : role(entry, inDeck);
    String group = WellGroups.read(entry.get("group"), name, role, column, reservoir, schedule);
    Well well =
        new WellControlKeys(conversion::ofFirstRole, role, inDeck, reservoir, schedule)
            .well(name, siting, group);
    return well.with(
        new ZoneKeys(entry, well, reservoir, schedule).read(places.recompletion(name, entry)),
        conversion.read(well));
  }

  private Role role(DocumentNode entry, WellOperations inDeck) {
    // Without a word on its fluid, a study's own schedule would have a gas injector inject water.
    boolean changesFluid =
        !schedule.keepsDeck()
            && !entry.get("control").isGiven()
            && inDeck.role().equals(Optional.of(Role.INJECTOR))
            && !inDeck.allows(Role.INJECTOR, ControlMode.WATER);
    DocumentNode role = entry.get("role");
    return inDeck
        .role()
        .filter(unused -> !role.isGiven() && !changesFluid)
        .orElseGet(
            () ->
                Role.valueOf(
                    role.required("producer")
                        .oneOf(ConversionKeys.ROLES)
                        .toUpperCase(Locale.ROOT)));
  }
}
