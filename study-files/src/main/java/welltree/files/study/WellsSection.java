package welltree.files.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.DeckWell;
import welltree.bridge.wells.WellOperations;
import welltree.engine.field.Bore;
import welltree.engine.field.Column;
import welltree.engine.field.ControlMode;
import welltree.engine.field.Footprint;
import welltree.engine.field.Role;
import welltree.engine.field.Well;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.Schedule;
import welltree.engine.units.Dimension;
import welltree.files.document.DocumentNode;

/** Reads {@code wells}, taking from the deck what an entry leaves out. */
final class WellsSection {
  private static final double WIDEST_METRES = 2;

  private final Reservoir reservoir;
  private final Footprint grid;
  private final Schedule schedule;
  private final Consumer<String> warn;

  WellsSection(Reservoir reservoir, Schedule schedule, Consumer<String> warn) {
    this.reservoir = reservoir;
    this.grid = reservoir.footprint();
    this.schedule = schedule;
    this.warn = warn;
  }

  List<Well> read(DocumentNode section) {
    if (!schedule.keepsDeck()) {
      section.required("[{name: PROD1, role: producer, bhp: 150 bar}]");
    }
    Map<String, Well> wells = new LinkedHashMap<>();
    for (DocumentNode entry : section.items()) {
      List<String> names = WellNames.of(entry, reservoir);
      if (names.size() > 1 && entry.get("at").isGiven()) {
        throw entry.get("at").error("Wells cannot share a column. Give each an entry of its own.");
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
    Column column =
        entry
            .get("at")
            .optional(at -> Values.column(at, grid))
            .or(() -> known.map(DeckWell::column))
            .orElseThrow(() -> notInDeck(name, entry));
    Bore bore =
        known
            .flatMap(well -> boreOfUnknownCells(well, entry))
            .orElseGet(() -> bore(entry, known.map(DeckWell::bore)));
    Optional<String> fixed = known.flatMap(well -> whyFixed(well, reservoir, schedule));
    if (fixed.isPresent()) {
      requireUnchanged(entry, known.orElseThrow(), column, bore, fixed.get());
    } else {
      DocumentNode at = entry.get("at");
      Values.requireActive(at.isGiven() ? at : entry.get("name"), name, column, bore, grid);
    }
    boolean movable =
        fixed.isEmpty() && entry.get("movable").optional(DocumentNode::flag).orElse(true);
    WellOperations inDeck =
        known
            .map(well -> reservoir.operationsOf(well, schedule))
            .orElse(new WellOperations(List.of()));
    Role role = role(entry, inDeck);
    ControlMode mode = mode(entry.get("control"), role, inDeck);
    boolean runByDeck = reservoir.isRunByDeck(name, role, mode, schedule);
    WellControlKeys controls = WellControlKeys.read(entry, role, mode, runByDeck);
    Well well =
        new Well(
            name,
            role,
            column,
            bore,
            movable,
            controls.rate(),
            controls.bhp(),
            controls.maxWaterCut(),
            mode,
            controls.limits(),
            WellGroups.read(entry.get("group"), name, role, column, reservoir, schedule),
            known
                .filter(
                    own ->
                        schedule.keepsDeck()
                            && own.bore().layers().equals(bore.layers())
                            && own.hasDiameterOf(bore))
                .map(DeckWell::column)
                .orElse(null),
            List.of());
    return runByDeck && !well.controlRange().isFixed()
        ? well.withDeckSettings(DeckSettings.of(well, reservoir, schedule))
        : well;
  }

  /** Why a well of the deck can be neither moved nor completed anew; empty if it can. */
  static Optional<String> whyFixed(DeckWell well, Reservoir reservoir, Schedule schedule) {
    if (reservoir.isDrilled(well.name(), schedule)) {
      return Optional.of(well.name() + " was drilled during the history and cannot be moved.");
    } else if (!well.movable()) {
      String kind = well.multiSegment() ? "multi-segment" : "deviated";
      return Optional.of(well.name() + " is a " + kind + " well and cannot be moved.");
    } else if (schedule.keepsDeck() && well.connections().isEmpty()) {
      return Optional.of(
          well.name() + " has no COMPDAT outside the deck's actions, and cannot be moved.");
    }
    return Optional.empty();
  }

  /** The deck's, if only the simulator can tell which cells the well reaches. */
  private Optional<Bore> boreOfUnknownCells(DeckWell well, DocumentNode entry) {
    if (!well.hasTrajectory() && !(schedule.keepsDeck() && well.connections().isEmpty())) {
      return Optional.empty();
    }
    Stream.of(entry.get("layers"), entry.get("diameter"))
        .filter(DocumentNode::isGiven)
        .forEach(
            key ->
                warn.accept(
                    key.remark(
                        "This has no effect: "
                            + well.name()
                            + " keeps the connections that the deck's "
                            + (well.hasTrajectory() ? "WELTRAJ and COMPTRAJ" : "actions")
                            + " give it.")));
    return Optional.of(well.bore());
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
        .orElseGet(() -> role.required("producer").choice(Role.class));
  }

  private ControlMode mode(DocumentNode control, Role role, WellOperations inDeck) {
    if (!control.isGiven()) {
      return schedule.keepsDeck() ? inDeck.mode(role) : ControlMode.LIQUID.of(role);
    }
    ControlMode mode = control.choice(ControlMode.class).of(role);
    if (role == Role.INJECTOR && !(schedule.keepsDeck() && inDeck.allows(role, mode))) {
      control.require(mode != ControlMode.OIL, "water, gas or reservoir for an injector");
    }
    boolean isPhase = mode != ControlMode.LIQUID && mode != ControlMode.RESERVOIR;
    if (isPhase && !reservoir.deck().declares(mode.name())) {
      throw control.error("The deck has no " + mode.label() + ". Choose another.");
    }
    return mode;
  }

  private static void requireUnchanged(
      DocumentNode entry, DeckWell well, Column column, Bore bore, String reason) {
    Map<String, Boolean> changed = new LinkedHashMap<>();
    changed.put("at", !column.equals(well.column()));
    changed.put("layers", !bore.layers().equals(well.bore().layers()));
    changed.put("diameter", !well.hasDiameterOf(bore));
    changed.put("movable", entry.get("movable").optional(DocumentNode::flag).orElse(false));
    changed.forEach(
        (key, isChanged) -> {
          if (isChanged) {
            throw entry.get(key).error(reason + " Remove this key, or add a well of a new name.");
          }
        });
  }

  private Bore bore(DocumentNode entry, Optional<Bore> inDeck) {
    DocumentNode layers = entry.get("layers");
    DocumentNode diameter = entry.get("diameter");
    return new Bore(
        inDeck
            .map(Bore::layers)
            .filter(completed -> !layers.isGiven() && !completed.isEmpty())
            .orElseGet(() -> layers(layers.required("[1, " + grid.nz() + "]"))),
        inDeck
            .map(Bore::diameter)
            .filter(unused -> !diameter.isGiven())
            .orElseGet(() -> diameter(diameter.required("0.2 m"))));
  }

  private List<Integer> layers(DocumentNode node) {
    List<Integer> ends = node.items().stream().map(k -> Values.index(k, grid.nz(), grid)).toList();
    node.require(ends.size() == 1 || ends.size() == 2, "the first and last layer as [k1, k2]");
    int first = ends.get(0);
    int last = ends.get(ends.size() - 1);
    if (first > last) {
      throw node.error("The first layer lies below the last. Swap them.");
    }
    return IntStream.rangeClosed(first, last).boxed().toList();
  }

  private static double diameter(DocumentNode node) {
    double metres = Values.positive(node, Dimension.LENGTH);
    node.require(metres <= WIDEST_METRES, "at most 2 m");
    return metres;
  }

  private BadInputException notInDeck(String name, DocumentNode entry) {
    return entry
        .get("name")
        .error(
            "The deck has no well %s. %s A new well needs 'at', 'layers' and 'diameter'."
                .formatted(name, WellNames.suggestion(name, reservoir)));
  }
}
