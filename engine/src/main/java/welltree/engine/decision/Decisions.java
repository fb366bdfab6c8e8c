package welltree.engine.decision;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Footprint;
import welltree.engine.field.Zoning;
import welltree.engine.study.Level;
import welltree.engine.study.Study;

/** Every kind of decision. A level searches all those of its kind together. */
public final class Decisions {
  /** Each is read and decoded after those that it depends on. */
  public static final List<Decision> ALL =
      List.of(
          new WellPlacement(),
          new WellRoles(),
          new Conversions(),
          new ZoneOpenings(Zoning.Control.ONCE),
          new WellTargets(),
          new WaterCutLimit(),
          new ZoneOpenings(Zoning.Control.ON_OFF),
          new ZoneOpenings(Zoning.Control.CHOKE),
          new ShutIns(),
          new GroupTargets(),
          new DrillingOrder());

  private Decisions() {}

  public static List<Decision> of(Level.Variables kind) {
    return ALL.stream().filter(decision -> decision.level() == kind).toList();
  }

  public static long variables(Level.Variables kind, Study study) {
    return of(kind).stream().mapToLong(decision -> decision.variables(study)).sum();
  }

  public static long variables(Level level, Study study) {
    return level.kinds().stream().mapToLong(kind -> variables(kind, study)).sum();
  }

  /** The designs that a level can reach from a start. */
  public static SearchSpace space(Level level, Study study, Design start, Footprint footprint) {
    boolean joint = !level.alongside().isEmpty();
    UnaryOperator<Design> completed =
        joint && level.searches(Level.Variables.DRILLING)
            ? new DrillingSpace(study, start)::withEveryWell
            : UnaryOperator.identity();
    Map<Decision, SearchSpace> free = new LinkedHashMap<>();
    for (Decision decision : ALL) {
      if (level.searches(decision.level())) {
        free.put(
            decision,
            joint
                ? decision.jointSpace(study, completed.apply(start), footprint)
                : decision.space(study, start, footprint));
      }
    }
    free.values().removeIf(space -> space.wells() == 0);
    if (free.isEmpty()) {
      return new RangeSpace(List.of(), start, UnaryOperator.identity());
    }
    return joint || free.size() > 1
        ? new JointSpace(free, level.optimize(), study, start, completed)
        : free.values().iterator().next();
  }

  /** The places of the movable wells, and the controls if a level searches them. */
  public static SearchSpace following(Study study, Design start, Footprint footprint) {
    boolean hasControls =
        study.levels().stream().anyMatch(level -> level.searches(Level.Variables.CONTROLS));
    Map<Decision, SearchSpace> free = new LinkedHashMap<>();
    for (Decision decision : ALL) {
      if (decision instanceof WellPlacement) {
        free.put(decision, new PlacementSpace(study, start, footprint));
      } else if (hasControls && decision.level() == Level.Variables.CONTROLS) {
        SearchSpace space = decision.jointSpace(study, start, footprint);
        // A setting that is still the deck's may lie outside its range, and then stays.
        if (space.wells() > 0
            && study.scenario(space.decode(space.encode(start))).equals(study.scenario(start))) {
          free.put(decision, space);
        }
      }
    }
    return free.size() > 1
        ? new JointSpace(free, Level.Variables.PLACEMENT, study, start, UnaryOperator.identity())
        : free.values().iterator().next();
  }

  /** What differs from one design to the next, such as "P1 at (3, 4); other targets for I1". */
  public static String change(Design from, Design to, Study study) {
    return clauses(from, to, decision -> decision.change(from, to, study));
  }

  /** What most sets a design apart from another, such as "I1 lower in steps 2 to 4". */
  public static String contrast(Design from, Design to, Study study) {
    return clauses(from, to, decision -> decision.contrast(from, to, study));
  }

  private static String clauses(
      Design from, Design to, Function<Decision, Optional<String>> clause) {
    List<WellPlan> dropped =
        from.wells().stream().filter(plan -> to.well(plan.name()).isEmpty()).toList();
    return Stream.concat(
            listed(dropped, WellPlan::name).map(names -> "no " + names).stream(),
            ALL.stream().flatMap(decision -> clause.apply(decision).stream()))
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
