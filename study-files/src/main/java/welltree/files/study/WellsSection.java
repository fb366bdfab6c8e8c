package welltree.files.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.DeckWell;
import welltree.engine.field.Bore;
import welltree.engine.field.Column;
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
  private final Schedule.Start start;

  WellsSection(Reservoir reservoir, Schedule.Start start) {
    this.reservoir = reservoir;
    this.grid = reservoir.footprint();
    this.start = start;
  }

  List<Well> read(DocumentNode section) {
    section.required("[{name: PROD1, role: producer, bhp: 150 bar}]");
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
    if (!produces && !(start == Schedule.Start.END_OF_HISTORY && !wells.isEmpty())) {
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
    Bore bore = bore(entry, known.map(DeckWell::bore));
    Optional<String> fixed =
        known.flatMap(well -> whyFixed(well, reservoir.isDrilled(name, start)));
    if (fixed.isPresent()) {
      requireUnchanged(entry, known.orElseThrow(), column, bore, fixed.get());
    } else {
      DocumentNode at = entry.get("at");
      Values.requireActive(at.isGiven() ? at : entry.get("name"), name, column, bore, grid);
    }
    boolean movable =
        fixed.isEmpty() && entry.get("movable").optional(DocumentNode::flag).orElse(true);
    Role role = role(entry.get("role"), known);
    WellControlKeys controls = WellControlKeys.read(entry, role);
    return new Well(
        name, role, column, bore, movable, controls.rate(), controls.bhp(), controls.maxWaterCut());
  }

  /** Why a well of the deck can be neither moved nor completed anew; empty if it can. */
  static Optional<String> whyFixed(DeckWell well, boolean drilled) {
    if (drilled) {
      return Optional.of(well.name() + " was drilled during the history and cannot be moved.");
    }
    String kind = well.multiSegment() ? "multi-segment" : "deviated";
    return well.movable()
        ? Optional.empty()
        : Optional.of(well.name() + " is a " + kind + " well and cannot be moved.");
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

  private static Role role(DocumentNode role, Optional<DeckWell> known) {
    // The study's injectors inject water, so a gas injector's role cannot be taken for granted.
    Optional<Role> inDeck = known.filter(well -> !well.injectsGas()).map(DeckWell::role);
    return inDeck
        .filter(unused -> !role.isGiven())
        .orElseGet(() -> role.required("producer").choice(Role.class));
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
