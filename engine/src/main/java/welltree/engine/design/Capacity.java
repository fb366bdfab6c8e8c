package welltree.engine.design;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import welltree.engine.field.ControlMode;
import welltree.engine.field.Role;

/**
 * What the field's facilities can take.
 *
 * @param flows limits that a simulator shares out among all of the field's wells
 * @param maxOpen null if all wells can be open at once
 */
public record Capacity(List<Flow> flows, @Nullable OpenWells maxOpen) {
  public static final Capacity NONE = new Capacity(List.of(), null);

  /** The most that the field produces or injects, in surface m³/s. */
  public record Flow(Role role, ControlMode mode, double most) {}

  /**
   * No more than {@code count} of these wells are open at once.
   *
   * @param usuallyShut by well, the control steps in which the base case has it shut
   */
  public record OpenWells(List<String> wells, int count, Map<String, List<Integer>> usuallyShut) {
    public OpenWells {
      wells = List.copyOf(wells);
      usuallyShut = Map.copyOf(usuallyShut);
    }

    /** Those that a design has open in a control step. */
    public List<WellPlan> openIn(int step, Design design) {
      return wells.stream()
          .flatMap(well -> design.well(well).stream())
          .filter(plan -> !plan.interventions().shutIn().contains(step))
          .toList();
    }
  }

  public Capacity {
    flows = List.copyOf(flows);
  }

  /** The wells that take turns. */
  public List<String> sharing() {
    return maxOpen == null ? List.of() : maxOpen.wells;
  }

  /** The control steps in which the base case has a well make room for others. */
  public List<Integer> usuallyShut(String well) {
    return maxOpen == null ? List.of() : maxOpen.usuallyShut.getOrDefault(well, List.of());
  }

  /** Whether each plan that fits this fits {@code other}, and flows alike under it. */
  boolean implies(Capacity other) {
    OpenWells theirs = other.maxOpen;
    return (theirs == null
            || (maxOpen != null
                && maxOpen.count <= theirs.count
                && maxOpen.wells.containsAll(theirs.wells)))
        && flows.equals(other.flows);
  }
}
