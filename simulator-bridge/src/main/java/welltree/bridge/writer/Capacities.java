package welltree.bridge.writer;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Keyword;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.DeckWell;
import welltree.engine.simulation.ScheduledWell;

/** Writes the deck's WELLDIMS and ACTDIMS, with room for what a scenario adds. */
final class Capacities {
  private static final int DEFAULT_ACTIONS = 2;

  private final Reservoir reservoir;
  private final List<ScheduledWell> wells;
  private final long actions;

  /** Makes room for wells and actions on top of the deck's own. */
  Capacities(Reservoir reservoir, List<ScheduledWell> wells, long actions) {
    this.reservoir = reservoir;
    this.wells = wells;
    this.actions = actions;
  }

  void write(DeckOutput out) throws IOException {
    out.record("WELLDIMS", wellDimensions(given("WELLDIMS")));
    Optional<DeckRecord> given = given("ACTDIMS");
    if (actions > 0 || given.isPresent()) {
      out.record(
          "ACTDIMS",
          withRest(
              new Items().number(item(given, 1, DEFAULT_ACTIONS) + (double) actions), given, 2));
    }
  }

  /** The wells may join a group of the deck, or form one of their own under the field. */
  private Items wellDimensions(Optional<DeckRecord> given) {
    int connections =
        wells.stream()
            .mapToInt(
                well ->
                    reservoir
                        .well(well.name())
                        .filter(known -> known.isKeptBy(well))
                        .map(DeckWell::connections)
                        .orElseGet(() -> reservoir.connections(well))
                        .size())
            .max()
            .orElse(0);
    Items items =
        new Items()
            .number(item(given, 1, 0) + wells.size())
            .number(Math.max(item(given, 2, 0), connections))
            .number(item(given, 3, 0) + 1)
            .number(item(given, 4, 0) + wells.size());
    return withRest(items, given, 5);
  }

  private Optional<DeckRecord> given(String keyword) {
    return reservoir.deck().last(keyword).map(Keyword::record);
  }

  private static Items withRest(Items items, Optional<DeckRecord> given, int first) {
    return given.map(record -> items.copy(record, first, record.size())).orElse(items);
  }

  private static double item(Optional<DeckRecord> given, int item, int byDefault) {
    return given.map(record -> record.integer(item, byDefault)).orElse(byDefault);
  }
}
