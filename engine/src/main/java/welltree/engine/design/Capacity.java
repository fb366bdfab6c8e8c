package welltree.engine.design;

import java.util.List;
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

  /** No more than {@code count} of these wells are open at once. */
  public record OpenWells(List<String> wells, int count) {
    public OpenWells {
      wells = List.copyOf(wells);
    }
  }

  public Capacity {
    flows = List.copyOf(flows);
  }

  /** Whether each plan that fits this is sure to fit {@code other}. */
  boolean implies(Capacity other) {
    OpenWells theirs = other.maxOpen;
    return (theirs == null
            || (maxOpen != null
                && maxOpen.count <= theirs.count
                && maxOpen.wells.containsAll(theirs.wells)))
        && other.flows.stream().allMatch(this::keeps);
  }

  private boolean keeps(Flow limit) {
    return flows.stream()
        .anyMatch(
            own -> own.role == limit.role && own.mode == limit.mode && own.most <= limit.most);
  }
}
