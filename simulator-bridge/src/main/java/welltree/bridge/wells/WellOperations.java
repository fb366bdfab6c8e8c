package welltree.bridge.wells;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import welltree.engine.field.ControlMode;
import welltree.engine.field.Role;
import welltree.engine.units.UnitSystem;

/** How a deck runs one well during some time, such as that of a plan. */
public record WellOperations(List<WellPeriod> periods) {
  public WellOperations {
    periods = List.copyOf(periods);
  }

  public boolean flows() {
    return periods.stream().anyMatch(WellPeriod::flows);
  }

  /** The controls under which the well flows, in order, or if it never does, all that it has. */
  public List<WellControl> controls() {
    boolean flows = flows();
    return periods.stream()
        .filter(period -> period.flows() || !flows)
        .flatMap(period -> Stream.ofNullable(period.state().control()))
        .toList();
  }

  /** What it first flows as; empty if the deck never says. */
  public Optional<Role> role() {
    return controls().stream().map(WellControl::role).findFirst();
  }

  /**
   * What the deck's rate first measures in a role. Where it has none, that is what the well
   * injects, or liquid.
   */
  public ControlMode mode(Role role) {
    List<WellControl> inRole =
        controls().stream().filter(control -> control.role() == role).toList();
    if (role == Role.INJECTOR && !inRole.isEmpty()) {
      return inRole.get(0).mode().orElse(inRole.get(0).phase());
    }
    return inRole.stream()
        .flatMap(control -> control.mode().stream())
        .findFirst()
        .orElse(ControlMode.LIQUID.of(role));
  }

  /** Whether the deck ever has it in this role, with a fluid that a rate in this mode measures. */
  public boolean allows(Role role, ControlMode mode) {
    return controls().stream().anyMatch(control -> control.allows(role, mode));
  }

  /** The values in SI that a target has while the well flows in a role. */
  public DoubleStream values(Role role, WellTarget target, UnitSystem units) {
    return controls().stream()
        .filter(control -> control.role() == role)
        .flatMapToDouble(control -> control.value(target, units).stream());
  }
}
