package welltree.engine.design;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;

/**
 * One answer to a study.
 *
 * @param wells a plan for each that is drilled, in the study's order. A dropped well is absent
 * @param groups by the id of a group's target, its value in each control step; absent as in the
 *     base case
 */
public record Design(List<WellPlan> wells, Map<String, List<Double>> groups) {
  public Design {
    wells = List.copyOf(wells);
    groups = Collections.unmodifiableMap(new TreeMap<>(groups));
  }

  public Design(List<WellPlan> wells) {
    this(wells, Map.of());
  }

  /** This design's groups, with other wells. */
  public Design withWells(List<WellPlan> others) {
    return new Design(others, groups);
  }

  public Optional<WellPlan> well(String name) {
    return wells.stream().filter(plan -> plan.name().equals(name)).findFirst();
  }

  /** This design with {@code plan} in place of the plan of the same name. */
  public Design with(WellPlan plan) {
    return withWells(
        wells.stream().map(old -> old.name().equals(plan.name()) ? plan : old).toList());
  }

  /** With the values of a group's target, by control step. */
  public Design withGroup(String id, List<Double> values) {
    Map<String, List<Double>> all = new TreeMap<>(groups);
    all.put(id, List.copyOf(values));
    return new Design(wells, all);
  }

  /** This design with each well that has an item, by its name, changed according to that. */
  public <T> Design editing(Map<String, T> items, BiFunction<WellPlan, T, WellPlan> edit) {
    return withWells(
        wells.stream()
            .map(
                plan ->
                    Optional.ofNullable(items.get(plan.name()))
                        .map(item -> edit.apply(plan, item))
                        .orElse(plan))
            .toList());
  }

  /** The wells that were to be drilled after it move up. */
  public Design without(String name) {
    return withWells(wells.stream().filter(plan -> !plan.name().equals(name)).toList())
        .numbered(drillingOrder().stream().filter(well -> !well.equals(name)).toList());
  }

  /** The names of the wells that a rig drills, in order. */
  public List<String> drillingOrder() {
    return wells.stream()
        .filter(plan -> plan.order() != null)
        .sorted(comparingInt(plan -> requireNonNull(plan.order())))
        .map(WellPlan::name)
        .toList();
  }

  /**
   * This design with its wells drilled in an order. A well that is not named is not drilled by a
   * rig.
   */
  public Design numbered(List<String> order) {
    return withWells(
        wells.stream()
            .map(
                plan ->
                    plan.withOrder(
                        order.contains(plan.name()) ? order.indexOf(plan.name()) + 1 : null))
            .toList());
  }

  /** This layout, run as {@code other} runs its wells of the same names. */
  public Design withControlsOf(Design other) {
    return new Design(
        wells.stream().map(plan -> plan.runAs(other.well(plan.name()).orElse(plan))).toList(),
        other.groups);
  }

  /** Whether the two drill the same wells, wherever they put them. */
  public boolean hasWellsOf(Design other) {
    return wells.size() == other.wells.size()
        && wells.stream().allMatch(plan -> other.well(plan.name()).isPresent());
  }

  public boolean staysOutOf(List<Area> areas) {
    return wells.stream().noneMatch(plan -> plan.enters(areas));
  }
}
