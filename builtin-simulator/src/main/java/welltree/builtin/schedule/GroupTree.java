package welltree.builtin.schedule;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The groups of one period.
 *
 * @param groups by name, FIELD among them
 * @param formula for guide rates; null to use potentials
 */
public record GroupTree(Map<String, GroupSettings> groups, @Nullable GuideRateFormula formula) {
  public static final String FIELD = "FIELD";

  /** No groups but the field, which has no limits. */
  public static final GroupTree NONE =
      new GroupTree(Map.of(FIELD, GroupSettings.under(null)), null);

  public GroupTree {
    groups = Collections.unmodifiableMap(new TreeMap<>(groups));
  }

  public GroupSettings get(String name) {
    return requireNonNull(groups.get(name));
  }

  /** The names of the groups directly under one. */
  public List<String> childrenOf(String name) {
    return groups.keySet().stream().filter(child -> name.equals(get(child).parent())).toList();
  }

  /** A group and all above it, up to the field. */
  public List<String> lineOf(String name) {
    List<String> line = new ArrayList<>();
    for (String group = name; group != null; group = get(group).parent()) {
      line.add(group);
    }
    return line;
  }

  /** The share of the time that a group is on stream, given those above it. */
  public double efficiencyOf(String name) {
    return lineOf(name).stream()
        .mapToDouble(group -> get(group).efficiency())
        .reduce(1, (product, share) -> product * share);
  }

  public boolean hasLimits() {
    return groups.values().stream()
        .anyMatch(group -> !group.production().rates().isEmpty() || !group.injection().isEmpty());
  }
}
