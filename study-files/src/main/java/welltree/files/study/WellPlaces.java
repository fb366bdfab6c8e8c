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
import welltree.engine.decision.DesignValues;
import welltree.engine.field.Bore;
import welltree.engine.field.Column;
import welltree.engine.field.Footprint;
import welltree.engine.field.Placement;
import welltree.engine.field.Siting;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.Schedule;
import welltree.engine.units.Dimension;
import welltree.files.document.DocumentNode;

/** Reads where an entry of {@code wells} puts a well, taking from the deck what it leaves out. */
record WellPlaces(
    Reservoir reservoir,
    Footprint grid,
    double turnRadius,
    Schedule schedule,
    Consumer<String> warn) {
  private static final double WIDEST_METRES = 2;

  Siting read(String name, DocumentNode entry) {
    Optional<DeckWell> known = reservoir.well(name);
    if (entry.get("path").isGiven()) {
      return alongPath(name, entry, known);
    }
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
      bore = new Bore(known.orElseThrow().bore().layers(), bore.diameter());
    } else {
      DocumentNode at = entry.get("at");
      Values.requireActive(at.isGiven() ? at : entry.get("name"), name, column, bore, grid);
    }
    boolean movable = fixed.isEmpty() && entry.get("movable").flag(true);
    Siting siting = Siting.vertical(column, bore, movable);
    return known
        .filter(
            own ->
                schedule.keepsDeck()
                    && own.bore().layers().equals(siting.bore().layers())
                    && own.hasDiameterOf(siting.bore()))
        .map(own -> siting.asInDeckAt(new Placement.Vertical(own.column())))
        .orElse(siting);
  }

  /**
   * The layers that an entry gives a well which stays where the deck has it; none if it keeps its
   * own.
   */
  List<Integer> recompletion(String name, DocumentNode entry) {
    return reservoir
        .well(name)
        .filter(
            well ->
                !hasUnknownCells(well)
                    && !entry.get("path").isGiven()
                    && whyFixed(well, reservoir, schedule).isPresent())
        .flatMap(
            well ->
                entry
                    .get("layers")
                    .optional(node -> layers(node, grid))
                    .filter(layers -> !layers.equals(well.bore().layers())))
        .orElse(List.of());
  }

  private boolean hasUnknownCells(DeckWell well) {
    return well.hasTrajectory() || (schedule.keepsDeck() && well.connections().isEmpty());
  }

  private Siting alongPath(String name, DocumentNode entry, Optional<DeckWell> known) {
    if (reservoir.isDrilled(name, schedule) && known.isPresent()) {
      throw entry
          .get("path")
          .error(
              name
                  + " was drilled during the history. Remove this key, or add a well of a new name.");
    }
    if (schedule.keepsDeck()
        && known
            .filter(well -> well.connections().isEmpty() && !well.hasTrajectory())
            .isPresent()) {
      throw entry
          .get("path")
          .error(
              name
                  + " has no COMPDAT outside the deck's actions for a path to replace. Add a well of a new name.");
    }
    Bore bore =
        new Bore(
            IntStream.rangeClosed(1, grid.nz()).boxed().toList(),
            diameter(entry, known.map(DeckWell::bore)));
    boolean movable = entry.get("movable").flag(true);
    return PathKeys.read(entry, name, bore, movable, turnRadius, reservoir, grid);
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
    if (!hasUnknownCells(well)) {
      return Optional.empty();
    }
    String source = well.hasTrajectory() ? "WELTRAJ and COMPTRAJ" : "actions";
    String remark =
        "This has no effect: %s keeps the connections that the deck's %s give it."
            .formatted(well.name(), source);
    Stream.of(entry.get("layers"), entry.get("diameter"))
        .filter(DocumentNode::isGiven)
        .forEach(key -> warn.accept(key.remark(remark)));
    return Optional.of(well.bore());
  }

  private static void requireUnchanged(
      DocumentNode entry, DeckWell well, Column column, Bore bore, String reason) {
    Map<String, Boolean> changed = new LinkedHashMap<>();
    changed.put("at", !column.equals(well.column()));

    changed.put("diameter", !well.hasDiameterOf(bore));
    changed.put("movable", entry.get("movable").flag(false));
    changed.forEach(
        (key, isChanged) -> {
          if (isChanged) {
            throw entry.get(key).error(reason + " Remove this key, or add a well of a new name.");
          }
        });
  }

  private Bore bore(DocumentNode entry, Optional<Bore> inDeck) {
    DocumentNode layers = entry.get("layers");
    return new Bore(
        inDeck
            .map(Bore::layers)
            .filter(completed -> !layers.isGiven() && !completed.isEmpty())
            .orElseGet(() -> layers(layers.required("[1, " + grid.nz() + "]"), grid)),
        diameter(entry, inDeck));
  }

  private static double diameter(DocumentNode entry, Optional<Bore> inDeck) {
    DocumentNode diameter = entry.get("diameter");
    return inDeck
        .map(Bore::diameter)
        .filter(unused -> !diameter.isGiven())
        .orElseGet(() -> diameter(diameter.required("0.2 m")));
  }

  static List<Integer> layers(DocumentNode node, Footprint grid) {
    List<Integer> ends =
        node.items().stream().map(k -> DesignValues.index(k, grid.nz(), grid)).toList();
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
            "The deck has no well %s. %s A new well needs 'at', 'layers' and 'diameter', or 'path' and 'diameter'."
                .formatted(name, WellNames.suggestion(name, reservoir)));
  }
}
