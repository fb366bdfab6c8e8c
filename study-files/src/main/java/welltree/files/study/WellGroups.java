package welltree.files.study;

import static java.util.Comparator.comparing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.DeckWell;
import welltree.bridge.wells.Groups;
import welltree.engine.field.Column;
import welltree.engine.field.Role;
import welltree.engine.simulation.Schedule;
import welltree.files.document.DocumentNode;
import welltree.files.document.Suggestion;

/** Reads the {@code group} of a well. */
final class WellGroups {
  private WellGroups() {}

  /**
   * By default a new well joins the group of the nearest well of its role. In a group of its own,
   * it would escape the limits under which the deck's wells flow.
   *
   * @return null for a well of the deck, and where the deck has no group to join
   */
  static @Nullable String read(
      DocumentNode node,
      String name,
      Role role,
      Column column,
      Reservoir reservoir,
      Schedule schedule) {
    if (!schedule.keepsDeck() || reservoir.well(name).isPresent()) {
      node.forbid(
          "Only a new well joins a group, and only under 'schedule.operations: deck'. Remove this key.");
      return null;
    }
    if (node.isGiven()) {
      List<String> known =
          Stream.concat(
                  reservoir.wells().stream().map(well -> groupOf(well, reservoir, schedule)),
                  new Groups(reservoir.schedule()).leaves().stream())
              .distinct()
              .toList();
      for (String group : known) {
        if (group.equalsIgnoreCase(node.text().strip())) {
          return group;
        }
      }
      throw node.error(
          "The deck has no group '%s' that can hold wells. %s"
              .formatted(node.text(), Suggestion.among(known, node.text())));
    }
    return reservoir.wells().stream()
        .min(
            comparing(
                    (DeckWell well) ->
                        !reservoir.operationsOf(well, schedule).role().equals(Optional.of(role)))
                .thenComparingDouble(
                    well -> reservoir.footprint().metresBetween(column, well.column())))
        .map(well -> groupOf(well, reservoir, schedule))
        .orElse(null);
  }

  private static String groupOf(DeckWell well, Reservoir reservoir, Schedule schedule) {
    return well.between(reservoir.planStart(schedule), Double.POSITIVE_INFINITY)
        .periods()
        .get(0)
        .state()
        .group();
  }
}
