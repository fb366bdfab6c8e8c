package welltree.engine.decision;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Footprint;
import welltree.engine.study.Level;
import welltree.engine.study.Study;

/** Every kind of decision. A level searches all those of its kind together. */
public final class Decisions {
  public static final List<Decision> ALL =
      List.of(new WellPlacement(), new WellTargets(), new WaterCutLimit(), new DrillingOrder());

  private Decisions() {}

  public static List<Decision> of(Level level) {
    return ALL.stream().filter(decision -> decision.level() == level.optimize()).toList();
  }

  public static long variables(Level level, Study study) {
    return of(level).stream().mapToLong(decision -> decision.variables(study)).sum();
  }

  /** The designs that a level can reach from a start. */
  public static SearchSpace space(Level level, Study study, Design start, Footprint footprint) {
    List<SearchSpace> all =
        of(level).stream().map(decision -> decision.space(study, start, footprint)).toList();
    List<SearchSpace> free = all.stream().filter(space -> space.wells() > 0).toList();
    return free.size() > 1 ? new JointSpace(free, start) : (free.isEmpty() ? all : free).get(0);
  }

  /** What differs from one design to the next, such as "P1 at (3, 4); other targets for I1". */
  public static String change(Design from, Design to, Study study) {
    List<WellPlan> dropped =
        from.wells().stream().filter(plan -> to.well(plan.name()).isEmpty()).toList();
    return Stream.concat(
            listed(dropped, WellPlan::name).map(names -> "no " + names).stream(),
            ALL.stream().flatMap(decision -> decision.change(from, to, study).stream()))
        .collect(joining("; "));
  }

  /** The wells of {@code to} that {@code from} has too, with something else of an aspect. */
  static List<WellPlan> changed(Design from, Design to, Function<WellPlan, Object> aspect) {
    return to.wells().stream()
        .filter(
            plan ->
                from.well(plan.name())
                    .filter(old -> !aspect.apply(old).equals(aspect.apply(plan)))
                    .isPresent())
        .toList();
  }

  /** A phrase for each well, as one clause; empty for no wells. */
  static Optional<String> listed(List<WellPlan> wells, Function<WellPlan, String> phrase) {
    return wells.stream().map(phrase).reduce((first, next) -> first + ", " + next);
  }
}
