package welltree.engine.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

  /**
   * The most that the field produces or injects, in surface m³/s. It is infinite for no limit.
   *
   * @param earlier the limits of the control steps that had begun when a what-if changed it
   */
  public record Flow(Role role, ControlMode mode, double most, List<Double> earlier) {
    public Flow {
      earlier = List.copyOf(earlier);
    }

    public Flow(Role role, ControlMode mode, double most) {
      this(role, mode, most, List.of());
    }

    public double in(int step) {
      return step < earlier.size() ? earlier.get(step) : most;
    }
  }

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

  /** This capacity, but for the first control steps, which keep the limits of another. */
  public Capacity after(Capacity before, int steps) {
    List<Flow> joined = new ArrayList<>();
    for (Flow kind : Stream.concat(flows.stream(), before.flows.stream()).toList()) {
      Flow now = like(kind);
      List<Double> earlier = IntStream.range(0, steps).mapToObj(before.like(kind)::in).toList();
      if (earlier.stream().anyMatch(limit -> limit != now.most)) {
        joined.add(new Flow(now.role, now.mode, now.most, earlier));
      } else if (Double.isFinite(now.most)) {
        joined.add(now);
      }
    }
    return new Capacity(joined.stream().distinct().toList(), maxOpen);
  }

  private Flow like(Flow kind) {
    return flows.stream()
        .filter(own -> own.role == kind.role && own.mode == kind.mode)
        .findFirst()
        .orElse(new Flow(kind.role, kind.mode, Double.POSITIVE_INFINITY));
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
