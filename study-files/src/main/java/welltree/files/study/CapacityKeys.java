package welltree.files.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import welltree.bridge.model.Reservoir;
import welltree.engine.design.Capacity;
import welltree.engine.field.ControlMode;
import welltree.engine.field.Role;
import welltree.engine.field.Well;
import welltree.engine.study.FieldRates;
import welltree.engine.units.Dimension;
import welltree.files.document.DocumentNode;

/**
 * Reads the constraints that the field's facilities set.
 *
 * @param onTargets whether the wells' targets must keep a limit on a rate, since no simulator
 *     shares it out
 */
record CapacityKeys(
    DocumentNode constraints, List<Well> wells, Reservoir reservoir, boolean onTargets) {
  Capacity capacity() {
    return Capacity.NONE;
  }

  Map<Role, Double> maxRates() {
    Map<Role, Double> maxRates = new HashMap<>();
    for (Role role : Role.values()) {
      DocumentNode limit = constraints.get(role == Role.INJECTOR ? "max-injection" : "max-liquid");
      if (limit.isGiven() && onTargets) {
        maxRates.put(
            role,
            maxRate(limit, wells.stream().filter(well -> FieldRates.counts(well, role)).toList()));
      }
    }
    return maxRates;
  }

  private static double maxRate(DocumentNode node, List<Well> wells) {
    double limit = Values.notNegative(node, Dimension.LIQUID_RATE);
    for (Well well : wells) {
      if (well.mode() != ControlMode.LIQUID.of(well.role())) {
        throw node.error(
            "The rate of %s is one of %s, so no plan could be sure to keep this limit. Give it 'control: %s'."
                .formatted(
                    well.name(),
                    well.mode() == ControlMode.RESERVOIR ? "reservoir volume" : well.mode().label(),
                    ControlMode.LIQUID.of(well.role()).label()));
      }
      if (well.rate() == null) {
        throw node.error(
            ("%s runs on pressure alone, so no plan could be sure to keep this limit. Give it"
                    + " a rate, as in 'rate: [0, %s]'; its bhp then becomes a limit.")
                .formatted(well.name(), node.text()));
      }
    }
    if (FieldRates.exceeds(wells.stream().mapToDouble(FieldRates::leastTarget).sum(), limit)) {
      throw node.error(
          "The wells' fixed and lowest rates alone come to more. Raise this, or give them ranges"
              + " that start lower.");
    }
    return limit;
  }
}
