package welltree.engine.tree;

import static java.util.Comparator.comparingInt;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import welltree.engine.design.Area;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.drilling.Past;
import welltree.engine.field.Placement;
import welltree.engine.field.Well;
import welltree.engine.study.Study;

/**
 * What a what-if adds to a study's constraints. Further what-ifs from its solutions inherit them.
 *
 * @param pins the place of each well that may not move
 * @param turns the place in the order of drilling of each well that is in the ground
 */
public record Restrictions(
    List<Area> avoid,
    Map<String, Placement> pins,
    Set<String> dropped,
    Map<String, Integer> turns,
    Past past) {
  public static final Restrictions NONE =
      new Restrictions(List.of(), Map.of(), Set.of(), Map.of(), Past.NONE);

  public Restrictions {
    avoid = List.copyOf(avoid);
    pins = Map.copyOf(pins);
    dropped = Set.copyOf(dropped);
    turns = Map.copyOf(turns);
  }

  public boolean hasPast() {
    return past.seconds() > 0 || !turns.isEmpty();
  }

  /** The wells that the rigs have begun by the end of {@code happened} take the first turns. */
  Restrictions plus(
      List<Area> moreAreas, List<WellPlan> morePins, Set<String> allDropped, Past happened) {
    Map<String, Placement> allPins = new HashMap<>(pins);
    morePins.forEach(plan -> allPins.put(plan.name(), plan.placement()));
    Map<String, Integer> allTurns = new HashMap<>();
    happened.jobs().forEach(job -> allTurns.put(job.well(), allTurns.size() + 1));
    return new Restrictions(
        Stream.concat(avoid.stream(), moreAreas.stream()).toList(),
        allPins,
        allDropped,
        allTurns,
        happened);
  }

  Design applyTo(Design design) {
    return design
        .editing(pins, WellPlan::at)
        .numbered(
            design.drillingOrder().stream()
                .sorted(comparingInt(well -> turns.getOrDefault(well, Integer.MAX_VALUE)))
                .toList());
  }

  Study applyTo(Study study) {
    List<Well> wells =
        study.wells().stream()
            .map(
                well -> Optional.ofNullable(pins.get(well.name())).map(well::pinnedAt).orElse(well))
            .toList();
    return study.with(
        wells,
        study.constraints().avoiding(avoid),
        study.drilling().restricted(dropped, turns, past));
  }
}
