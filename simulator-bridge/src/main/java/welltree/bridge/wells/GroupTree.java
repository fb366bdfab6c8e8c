package welltree.bridge.wells;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import welltree.bridge.deck.DeckRecord;
import welltree.engine.field.ControlMode;

/**
 * The groups of one report step. Immutable.
 *
 * @param parents of each group but the field
 * @param settings of each group, the field among them, in the order of their names
 */
public record GroupTree(Map<String, String> parents, Map<String, Settings> settings) {
  public static final String FIELD = "FIELD";

  /** No groups but the field, which has no limits. */
  public static final GroupTree NONE = new GroupTree(Map.of(), Map.of(FIELD, Settings.NONE));

  public GroupTree {
    settings = Collections.unmodifiableMap(new TreeMap<>(settings));
  }

  /** A group that is yet to be defined has no settings. */
  public Settings of(String group) {
    return settings.getOrDefault(group, Settings.NONE);
  }

  /** The names of the groups directly under one. */
  public List<String> childrenOf(String name) {
    return settings.keySet().stream().filter(child -> name.equals(parents.get(child))).toList();
  }

  /** A group and all above it, up to the field. */
  public List<String> lineOf(String name) {
    List<String> line = new ArrayList<>();
    for (String group = name; !group.equals(FIELD); group = parents.getOrDefault(group, FIELD)) {
      line.add(group);
    }
    line.add(FIELD);
    return line;
  }

  /** The names of all groups, each before those above it. */
  public List<String> lowestFirst() {
    return settings.keySet().stream().sorted(comparingInt(group -> -lineOf(group).size())).toList();
  }

  /** The share of the time that a group is on stream, given those above it. */
  public double efficiencyOf(String name) {
    double product = 1;
    for (String group : lineOf(name)) {
      product *= of(group).get(KeywordHandlers.GEFAC);
    }
    return product;
  }

  /** In m³/s over time, the gas that a group and those under it use, less what they import. */
  public double netGasUseOf(String name) {
    return settings.keySet().stream()
        .filter(
            group -> of(group).get(KeywordHandlers.GCONSUMP) != 0 && lineOf(group).contains(name))
        .mapToDouble(group -> of(group).get(KeywordHandlers.GCONSUMP) * efficiencyOf(group))
        .sum();
  }

  public boolean hasLimits() {
    for (Settings group : settings.values()) {
      if (!group.get(KeywordHandlers.GCONPROD).rates().isEmpty()
          || group.get(KeywordHandlers.GCONSALE).isPresent()
          || group.get(GroupInjection.of(ControlMode.WATER)).isPresent()
          || group.get(GroupInjection.of(ControlMode.GAS)).isPresent()) {
        return true;
      }
    }
    return false;
  }

  GroupTree defining(String name) {
    return settings.containsKey(name)
        ? this
        : new GroupTree(
            Settings.put(parents, name, FIELD), Settings.put(settings, name, Settings.NONE));
  }

  /** After a record of GRUPTREE. */
  GroupTree attaching(DeckRecord record) {
    String name = record.text(1);
    String parent = record.text(2, FIELD);
    if (lineOf(parent).contains(name)) {
      throw record.error("group " + name + " would lie within itself. Correct the tree.");
    }
    GroupTree both = defining(name).defining(parent);
    return new GroupTree(Settings.put(both.parents, name, parent), both.settings);
  }

  /** Changes the groups that a record names in its first item. */
  GroupTree changed(DeckRecord record, UnaryOperator<Settings> change) {
    String pattern = record.text(1);
    if (settings.keySet().stream().noneMatch(name -> WellMatcher.matches(pattern, name))) {
      throw record.error("no group " + pattern + " has been defined. Correct the name.");
    }
    Map<String, Settings> changed = new TreeMap<>(settings);
    changed.replaceAll((name, old) -> WellMatcher.matches(pattern, name) ? change.apply(old) : old);
    return new GroupTree(parents, changed);
  }
}
