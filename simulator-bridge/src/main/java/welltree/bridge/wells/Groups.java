package welltree.bridge.wells;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import welltree.engine.field.ControlMode;
import welltree.engine.field.Role;

/** A deck's groups over the whole of its schedule. */
public final class Groups {
  private final List<GroupTree> trees;

  public Groups(DeckSchedule schedule) {
    trees = schedule.reportSteps().stream().map(step -> step.state().groups()).distinct().toList();
  }

  /** The groups that never have others below them, in order of their names. */
  public List<String> leaves() {
    return trees.stream()
        .flatMap(tree -> tree.parents().keySet().stream())
        .distinct()
        .filter(group -> trees.stream().noneMatch(tree -> tree.parents().containsValue(group)))
        .sorted()
        .toList();
  }

  /**
   * In m³/s, the most that a group and those above it ever let a well flow; infinite if they set no
   * limit on such a rate.
   */
  public double rateLimit(String group, Role role, ControlMode mode) {
    return trees.stream()
        .flatMap(tree -> tree.lineOf(group).stream())
        .distinct()
        .mapToDouble(
            name ->
                trees.stream()
                    .flatMap(tree -> limits(tree.of(name), role, mode))
                    .filter(limit -> limit > 0)
                    .max(Double::compare)
                    .orElse(Double.POSITIVE_INFINITY))
        .min()
        .orElseThrow();
  }

  /** None until a keyword controls the group. */
  private static Stream<Double> limits(Settings group, Role role, ControlMode mode) {
    if (role == Role.PRODUCER) {
      Map<ControlMode, Double> rates = group.get(KeywordHandlers.GCONPROD).rates();
      return group.sourceOf("GCONPROD").stream()
          .map(given -> rates.getOrDefault(mode, Double.POSITIVE_INFINITY));
    }
    return GroupInjection.limiting(mode)
        .flatMap(phase -> group.get(phase).stream())
        .map(
            limits ->
                mode == ControlMode.RESERVOIR ? limits.reservoirRate() : limits.surfaceRate());
  }
}
