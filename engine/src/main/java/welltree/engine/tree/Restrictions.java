package welltree.engine.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import welltree.engine.design.Area;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Column;
import welltree.engine.field.Well;
import welltree.engine.field.WellPath;
import welltree.engine.study.Study;

/**
 * What a what-if adds to a study's constraints. Further what-ifs from its solutions inherit them.
 *
 * @param pins the column of each well that may not move
 * @param turns the place in the order of drilling of each well that is in the ground
 * @param paths the path of each pinned well that has one
 */
public record Restrictions(
    List<Area> avoid,
    Map<String, Column> pins,
    Set<String> dropped,
    Map<String, Integer> turns,
    Map<String, WellPath> paths) {
  public static final Restrictions NONE =
      new Restrictions(List.of(), Map.of(), Set.of(), Map.of(), Map.of());

  public Restrictions {
    avoid = List.copyOf(avoid);
    pins = Map.copyOf(pins);
    dropped = Set.copyOf(dropped);
    turns = Map.copyOf(turns);
    paths = Map.copyOf(paths);
  }

  Restrictions plus(
      List<Area> moreAreas,
      List<WellPlan> morePins,
      Set<String> allDropped,
      Map<String, Integer> allTurns) {
    Map<String, Column> allPins = new HashMap<>(pins);
    Map<String, WellPath> allPaths = new HashMap<>(paths);
    for (WellPlan plan : morePins) {
      allPins.put(plan.name(), plan.column());
      if (plan.path() != null) {
        allPaths.put(plan.name(), plan.path());
      }
    }
    return new Restrictions(
        Stream.concat(avoid.stream(), moreAreas.stream()).toList(),
        allPins,
        allDropped,
        allTurns,
        allPaths);
  }

  Design applyTo(Design design) {
    return new Design(design.wells().stream().map(this::applyTo).toList());
  }

  private WellPlan applyTo(WellPlan plan) {
    return plan.path() == null
        ? plan.at(pins.getOrDefault(plan.name(), plan.column()))
        : plan.along(paths.getOrDefault(plan.name(), plan.path()));
  }

  Study applyTo(Study study) {
    List<Well> wells = new ArrayList<>();
    for (Well well : study.wells()) {
      Column pin = pins.get(well.name());
      wells.add(pin == null ? well : well.pinnedAt(pin, paths.get(well.name())));
    }
    return study.with(
        wells, study.constraints().avoiding(avoid), study.drilling().restricted(dropped, turns));
  }
}
