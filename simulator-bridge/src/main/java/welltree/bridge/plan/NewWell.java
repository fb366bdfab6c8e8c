package welltree.bridge.plan;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Location;
import welltree.bridge.model.Completion;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.Groups;
import welltree.engine.simulation.ScheduledWell;
import welltree.engine.units.UnitSystem;

/** The records that define a well which the deck does not have. */
record NewWell(Reservoir reservoir, ScheduledWell well, Location location) {
  List<DeckRecord> definition() {
    Completion completion = reservoir.completion(well);
    UnitSystem units = reservoir.units();
    List<DeckRecord> records = new ArrayList<>();
    records.add(
        DeckRecord.of(
            "WELSPECS",
            location,
            well.name(),
            requireNonNullElse(well.group(), Groups.OF_THE_STUDY),
            well.column().i(),
            well.column().j(),
            completion.referenceDepth() / units.length(),
            reservoir.preferredPhase(well)));
    completion
        .connections()
        .forEach(connection -> records.add(connection.toRecord(well.name(), units, location)));
    return records;
  }

  List<DeckRecord> injectedWater() {
    return reservoir.injectedWater(well);
  }
}
