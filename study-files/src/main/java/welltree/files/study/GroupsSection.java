package welltree.files.study;

import java.util.List;
import welltree.bridge.model.Reservoir;
import welltree.engine.field.GroupTarget;
import welltree.engine.simulation.Schedule;
import welltree.files.document.DocumentNode;

/** Reads {@code groups}. */
final class GroupsSection {
  private GroupsSection() {}

  static List<GroupTarget> read(DocumentNode section, Reservoir reservoir, Schedule schedule) {
    return List.of();
  }
}
