package welltree.engine.tree;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.drilling.DrillingJob;
import welltree.engine.drilling.Past;
import welltree.engine.field.GroupTarget;
import welltree.engine.field.Well;
import welltree.engine.input.BadInputException;
import welltree.engine.study.Study;
import welltree.engine.units.Units;

/** What a plan has done by the day of a what-if. */
final class Hindsight {
  private final Design followed;
  private final Exploration parent;
  private final List<DrillingJob> jobs;

  /** By well, the seconds from the plan's start until it opens. */
  private final Map<String, Double> openings = new HashMap<>();

  /** {@code opensInDeck} has the time of each well that opens when the deck opens it. */
  Hindsight(Design followed, Exploration parent, Map<String, Double> opensInDeck) {
    this.followed = followed;
    this.parent = parent;
    this.jobs = parent.study().drilling().schedule(followed.drillingOrder());
    followed
        .wells()
        .forEach(plan -> openings.put(plan.name(), opensInDeck.getOrDefault(plan.name(), 0.0)));
    jobs.forEach(job -> openings.put(job.well(), job.end()));
  }

  /**
   * The past, up to the day given or else to the opening of the last of the {@code drilled} wells.
   *
   * @param givenUp the wells that the question moves or drops. A rig that is drilling one stops
   */
  Past past(@Nullable Double asOf, List<String> drilled, Predicate<WellPlan> givenUp) {
    Past inherited = parent.restrictions().past();
    if (asOf != null && asOf < inherited.seconds() - Units.DAY) {
      throw new BadInputException(
          "--as-of lies before the day of the what-if that this one grows from. Give a later date, or branch from that what-if's parent.");
    }
    double seconds = Math.max(inherited.seconds(), requireNonNullElse(asOf, 0.0));
    // A what-if of format 2 has wells in the ground, and no day.
    Stream<String> earlier =
        parent.restrictions().turns().keySet().stream()
            .filter(well -> inherited.jobOf(well).isEmpty());
    for (String well : Stream.concat(earlier, drilled.stream()).toList()) {
      double opens = opening(well);
      if (asOf != null && opens >= asOf + Units.DAY) {
        throw new BadInputException(
            "%s is --drilled, but the plan opens it %d days after --as-of. Give a later date, or leave that out."
                .formatted(well, (long) ((opens - asOf) / Units.DAY)));
      }
      seconds = Math.max(seconds, opens);
    }
    double day = seconds;
    return new Past(
        day,
        jobs.stream()
            .filter(job -> job.start() < day)
            .filter(
                job ->
                    job.end() <= day
                        || inherited.jobOf(job.well()).isPresent()
                        || !givenUp.test(followed.well(job.well()).orElseThrow()))
            .toList(),
        openings.keySet().stream().filter(well -> opening(well) < day).collect(toSet()));
  }

  /** Refuses a design in which a well has been run otherwise than in the plan that was followed. */
  static void requireSamePast(Design design, Design followed, Study study) {
    for (String well : new TreeSet<>(study.drilling().past().running())) {
      WellPlan own = design.well(well).orElseThrow(() -> leftOut(well));
      WellPlan then = followed.well(well).orElseThrow();
      if (!isRunAlike(own, then, study)) {
        throw new BadInputException(
            "The design runs "
                + well
                + " otherwise in a time that has passed. Change only its later control steps.");
      }
    }
    for (GroupTarget group : study.groups()) {
      if (!isSame(
          passed(design.groups().get(group.id()), study),
          passed(followed.groups().get(group.id()), study))) {
        throw new BadInputException(
            "The design gives "
                + group.id()
                + " another target in a time that has passed. Change only its later control steps.");
      }
    }
  }

  private static boolean isRunAlike(WellPlan own, WellPlan then, Study study) {
    Well well = study.well(own.name());
    int passed = study.stepsPassed(well.name());
    return hasSameInterventions(own, then, well, passed)
        && own.values().keySet().equals(then.values().keySet())
        && own.values().entrySet().stream()
            .allMatch(
                value ->
                    isSame(value.getValue(), requireNonNull(then.values().get(value.getKey()))))
        && IntStream.range(0, passed)
            .allMatch(
                step ->
                    own.hasNumber(step, well) == then.hasNumber(step, well)
                        && isSame(own.setting(step, well), then.setting(step, well)));
  }

  private static boolean hasSameInterventions(WellPlan own, WellPlan then, Well well, int steps) {
    return IntStream.range(0, steps)
        .allMatch(
            step ->
                own.injectsIn(step) == then.injectsIn(step)
                    && own.interventions().shutIn().contains(step)
                        == then.interventions().shutIn().contains(step)
                    && isSame(openings(own, well, step), openings(then, well, step)));
  }

  private static List<Double> openings(WellPlan plan, Well well, int step) {
    return plan.zones(well).stream().map(zone -> zone.get(step)).toList();
  }

  private static List<Double> passed(@Nullable List<Double> values, Study study) {
    return values == null ? List.of() : values.subList(0, study.stepsPassed());
  }

  private static boolean isSame(List<Double> a, List<Double> b) {
    return a.size() == b.size()
        && IntStream.range(0, a.size()).allMatch(at -> isSame(a.get(at), b.get(at)));
  }

  /** A number that went through a design file is off by a rounding. */
  private static boolean isSame(double a, double b) {
    return Math.abs(a - b) <= 1e-9 * Math.abs(b);
  }

  static BadInputException leftOut(String well) {
    return new BadInputException(well + " cannot be both in the ground and left out of the plan.");
  }

  private double opening(String well) {
    return Optional.ofNullable(openings.get(well)).orElseThrow(() -> leftOut(well));
  }
}
