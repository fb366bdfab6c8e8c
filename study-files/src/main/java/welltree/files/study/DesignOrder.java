package welltree.files.study;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import welltree.engine.study.Study;
import welltree.files.document.DocumentNode;

/** Reads the order in which a design drills its wells. */
final class DesignOrder {
  private DesignOrder() {}

  /**
   * Wells without an {@code order} take the turns that are left, in the base order.
   *
   * @param given by well, its entry's {@code order}, which need not be there
   * @param wells all that the design has
   */
  static List<String> read(Map<String, DocumentNode> given, Set<String> wells, Study study) {
    List<String> all = study.drilling().names();
    Map<Integer, String> byTurn = new TreeMap<>();
    new TreeMap<>(given)
        .forEach(
            (well, order) -> {
              if (!order.isGiven()) {
                return;
              }
              if (!all.contains(well)) {
                throw order.error(
                    well + " is not drilled by a rig. Give it 'drill: true' in the study.");
              }
              String other = byTurn.put(order.integer(1, all.size()), well);
              if (other != null) {
                throw order.error(other + " has this turn too. Give each well its own.");
              }
            });
    int turn = 1;
    for (String well :
        Stream.concat(study.drillingOrders().base().stream(), all.stream()).toList()) {
      if (wells.contains(well) && !byTurn.containsValue(well)) {
        while (byTurn.containsKey(turn)) {
          turn++;
        }
        byTurn.put(turn, well);
      }
    }
    return List.copyOf(byTurn.values());
  }
}
