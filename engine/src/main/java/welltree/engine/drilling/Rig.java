package welltree.engine.drilling;

import static java.util.Comparator.comparingDouble;

import java.util.List;
import welltree.engine.field.Range;

/**
 * A drilling rig. Times are seconds from the plan's start.
 *
 * @param wells those that it can drill; none stands for all
 * @param unavailable when it cannot drill, in order of time
 */
public record Rig(String name, List<String> wells, List<Range> unavailable) {
  public Rig {
    wells = List.copyOf(wells);
    unavailable = unavailable.stream().sorted(comparingDouble(Range::min)).toList();
  }

  public boolean canDrill(String well) {
    return wells.isEmpty() || wells.contains(well);
  }

  /** A rig never leaves a well half drilled, so it waits until it has time for all of it. */
  double earliestStart(double ready, double drillingTime) {
    double start = ready;
    for (Range away : unavailable) {
      if (start < away.max() && start + drillingTime > away.min()) {
        start = away.max();
      }
    }
    return start;
  }
}
