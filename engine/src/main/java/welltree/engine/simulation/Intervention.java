package welltree.engine.simulation;

import java.util.List;
import welltree.engine.digest.Digest;
import welltree.engine.field.ControlMode;
import welltree.engine.field.Role;
import welltree.engine.field.Zone;

/** What a scenario does to a field besides placing its wells and setting their targets. */
public sealed interface Intervention {
  Feature feature();

  /** Adds all that decides its effect to a {@link SimulationKey}. */
  void addTo(Digest digest);

  /** One that concerns a single well. */
  sealed interface OfWell extends Intervention {
    String well();
  }

  /**
   * Opens, shuts and chokes parts of a well.
   *
   * @param openings by zone and then by control step, from 0 to 1
   * @param layers the only ones that are open from the plan's start; none to keep the well's own
   */
  record Zones(String well, List<Zone> zones, List<List<Double>> openings, List<Integer> layers)
      implements OfWell {
    @Override
    public Feature feature() {
      return Feature.ZONES;
    }

    @Override
    public void addTo(Digest digest) {
      digest.add(well).add(layers.toString());
      zones.forEach(zone -> digest.add(zone.layers().toString()).add(zone.usual().name()));
      openings.forEach(zone -> zone.forEach(digest::addReal));
    }
  }

  /**
   * Turns a producer into an injector at the start of a control step.
   *
   * @param downtime the seconds for which it is shut first
   */
  record Converting(ScheduledWell injector, int step, double downtime) implements OfWell {
    @Override
    public String well() {
      return injector.name();
    }

    @Override
    public Feature feature() {
      return Feature.CONVERSIONS;
    }

    @Override
    public void addTo(Digest digest) {
      digest.add(injector.name()).add(injector.mode().name()).add(step).addReal(downtime);
      injector.targets().forEach(target -> digest.addReal(target.rate()).addReal(target.bhp()));
    }
  }

  /** Shuts a well in these control steps, and has it open in the others. */
  record ShutIn(String well, List<Integer> steps) implements OfWell {
    @Override
    public Feature feature() {
      return Feature.MAX_OPEN;
    }

    @Override
    public void addTo(Digest digest) {
      digest.add(well).add(steps.toString());
    }
  }

  /**
   * The most that a group produces or injects, which the simulator shares out among its wells.
   *
   * @param values by control step: in m³/s, or with {@code ofVoidage} as a share of the reservoir
   *     volume that the group produces. Infinite for no limit
   * @param replaces whether it takes the place of the deck's own limit. If not, the lower holds
   */
  record GroupRate(
      String group,
      Role role,
      ControlMode mode,
      boolean ofVoidage,
      List<Double> values,
      boolean replaces)
      implements Intervention {
    @Override
    public Feature feature() {
      return Feature.GROUP_RATES;
    }

    @Override
    public void addTo(Digest digest) {
      digest
          .add(group)
          .add(role.name())
          .add(mode.name())
          .add(ofVoidage ? 1 : 0)
          .add(replaces ? 1 : 0);
      values.forEach(digest::addReal);
    }
  }
}
