package welltree.files.study;

import java.util.List;
import java.util.Optional;
import welltree.bridge.model.Reservoir;
import welltree.engine.drilling.Drilling;
import welltree.engine.field.Role;
import welltree.engine.field.Well;
import welltree.engine.simulation.Schedule;

/** Finds the wells that a study adds to a field. */
final class NewWells {
  private NewWells() {}

  /**
   * Those that the deck lacks or that a rig drills; none unless the field produces without them.
   */
  static List<String> of(
      List<Well> wells, Drilling drilling, Reservoir reservoir, Schedule schedule) {
    List<String> added =
        wells.stream()
            .map(Well::name)
            .filter(name -> reservoir.well(name).isEmpty() || drilling.well(name).isPresent())
            .toList();
    boolean produces =
        wells.stream()
                .anyMatch(well -> well.role() == Role.PRODUCER && !added.contains(well.name()))
            || UnnamedWells.of(reservoir, schedule, wells).stream()
                .anyMatch(
                    well ->
                        reservoir
                            .operationsOf(well, schedule)
                            .role()
                            .equals(Optional.of(Role.PRODUCER)));
    return produces ? added : List.of();
  }
}
