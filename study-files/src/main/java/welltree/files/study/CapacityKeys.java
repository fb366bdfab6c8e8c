package welltree.files.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.WellMatcher;
import welltree.engine.design.Capacity;
import welltree.engine.field.ControlMode;
import welltree.engine.field.Role;
import welltree.engine.field.Well;
import welltree.engine.simulation.Schedule;
import welltree.engine.study.FieldRates;
import welltree.engine.units.Dimension;
import welltree.files.document.DocumentNode;

/**
 * Reads the constraints that the field's facilities set.
 *
 * @param byRig the wells that a rig drills
 * @param onTargets whether the wells' targets must keep a limit on a rate, since no simulator
 *     shares it out
 */
record CapacityKeys(
    DocumentNode constraints,
    List<Well> wells,
    Reservoir reservoir,
    Schedule schedule,
    List<String> byRig,
    boolean onTargets) {
  private record Key(String name, Role role, ControlMode mode) {}

  private static final List<Key> FLOWS =
      List.of(
          new Key("max-liquid", Role.PRODUCER, ControlMode.LIQUID),
          new Key("max-oil", Role.PRODUCER, ControlMode.OIL),
          new Key("max-water", Role.PRODUCER, ControlMode.WATER),
          new Key("max-gas", Role.PRODUCER, ControlMode.GAS),
          new Key("max-injection", Role.INJECTOR, ControlMode.WATER),
          new Key("max-gas-injection", Role.INJECTOR, ControlMode.GAS));

  Capacity capacity() {
    List<Capacity.Flow> flows = new ArrayList<>();
    for (Key key : FLOWS) {
      DocumentNode limit = constraints.get(key.name());
      if (limit.isGiven() && !(onTargets && key.mode() == ControlMode.LIQUID.of(key.role()))) {
        if (key.mode() != ControlMode.LIQUID && !reservoir.deck().declares(key.mode().name())) {
          throw limit.error("The deck has no " + key.mode().label() + ". Remove this key.");
        }
        flows.add(
            new Capacity.Flow(
                key.role(),
                key.mode(),
                Values.notNegative(limit, WellControlKeys.dimensionOf(key.mode()))));
      }
    }
    return new Capacity(flows, constraints.get("max-open").optional(this::maxOpen).orElse(null));
  }

  /** The base case opens the first that are listed, of those that the deck has open at the time. */
  private Capacity.OpenWells maxOpen(DocumentNode node) {
    List<String> names =
        node.get("wells").required("[A1, A2, A3]").items().stream()
            .flatMap(this::named)
            .distinct()
            .toList();
    int count = node.get("count").required("2").integer(1, names.size());
    Map<String, List<Integer>> shut = new HashMap<>();
    for (int step = 0; step < schedule.controlSteps(); step++) {
      int open = 0;
      for (String name : names) {
        if (open < count && flowsIn(step, name)) {
          open++;
        } else {
          shut.computeIfAbsent(name, first -> new ArrayList<>()).add(step);
        }
      }
    }
    shut.replaceAll((name, steps) -> List.copyOf(steps));
    return new Capacity.OpenWells(names, count, shut);
  }

  private Stream<String> named(DocumentNode pattern) {
    List<String> known = wells.stream().map(Well::name).toList();
    List<String> named =
        known.stream()
            .filter(
                name ->
                    WellMatcher.matches(
                        pattern.text().strip().toUpperCase(Locale.ROOT),
                        name.toUpperCase(Locale.ROOT)))
            .toList();
    if (named.isEmpty()) {
      throw pattern.error(
          "The study has no well '%s'. Correct the name, or list the well under 'wells' too."
              .formatted(pattern.text()));
    }
    return named.stream();
  }

  private boolean flowsIn(int step, String name) {
    double start = reservoir.planStart(schedule);
    Well well = wells.stream().filter(it -> it.name().equals(name)).findFirst().orElseThrow();
    return !reservoir.isRunByDeck(name, well.role(), well.mode(), schedule)
        || byRig.contains(name)
        || reservoir
            .well(name)
            .orElseThrow()
            .between(
                start + schedule.controlStepStart(step),
                start + schedule.controlStepStart(step + 1))
            .flows();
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
