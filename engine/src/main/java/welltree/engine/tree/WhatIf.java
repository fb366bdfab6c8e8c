package welltree.engine.tree;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.engine.decision.StartingLayout;
import welltree.engine.decision.Violations;
import welltree.engine.design.Area;
import welltree.engine.design.Constraints;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.drilling.Past;
import welltree.engine.field.Column;
import welltree.engine.field.Footprint;
import welltree.engine.field.Role;
import welltree.engine.field.Well;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.Schedule;
import welltree.engine.study.Level;
import welltree.engine.study.SimulatorSettings;
import welltree.engine.study.Study;

/**
 * A user's question about a solution: what is the best plan if these things hold?
 *
 * @param from the solution's id; null for the base case
 * @param drilled wells that are in the ground, and so keep their places and their turns
 * @param asOf the seconds from the plan's start that have passed; null for those until the last of
 *     the {@code drilled} opened
 * @param design a design to start from in place of the solution's
 * @param overrides of the study file, as {@code path=value}
 * @param asked the question in the user's words
 */
public record WhatIf(
    @Nullable String from,
    List<Area> avoid,
    List<Fix> fix,
    List<String> drop,
    List<String> drilled,
    @Nullable Double asOf,
    @Nullable Design design,
    List<String> overrides,
    String asked) {

  /** Pins a well: with its heel in {@code column}, or where it stands if that is null. */
  public record Fix(String well, @Nullable Column column) {}

  public WhatIf {
    avoid = List.copyOf(avoid);
    fix = List.copyOf(fix);
    drop = List.copyOf(drop);
    drilled = List.copyOf(drilled);
    overrides = List.copyOf(overrides);
  }

  /**
   * The exploration that answers the question.
   *
   * @param opensInDeck by each well of the deck, the seconds from the plan's start until that opens
   *     it
   * @param reread gives the study under further overrides
   * @throws BadInputException if the question cannot be answered
   */
  public Exploration toExploration(
      Tree tree,
      Footprint footprint,
      Map<String, Double> opensInDeck,
      Function<List<String>, Study> reread) {
    Solution solution = from == null ? null : tree.solution(from);
    Branch branch = solution == null ? null : tree.branchOf(solution);
    Exploration parent = tree.exploration(branch == null ? Tree.MAIN : branch.exploration());
    Study original = tree.exploration(Tree.MAIN).study();

    List<String> allOverrides =
        Stream.concat(parent.overrides().stream(), overrides.stream()).toList();
    Study study =
        allOverrides.isEmpty() ? original : onSameModel(reread.apply(allOverrides), original);

    Design start =
        design != null ? design : solution != null ? solution.design() : study.baseCase();
    if (design != null && solution != null) {
      Hindsight.requireSamePast(design, solution.design(), parent.study());
    }
    if (asOf != null && asOf >= study.schedule().horizon()) {
      throw new BadInputException(
          "--as-of lies at or after the horizon, so nothing is left to plan.");
    }
    Set<String> dropped = new HashSet<>(parent.restrictions().dropped());
    drop.forEach(name -> dropped.add(study.well(name).name()));
    List<String> inTheGround = drilled.stream().map(name -> study.well(name).name()).toList();
    Past past =
        new Hindsight(start, parent, opensInDeck)
            .past(asOf, inTheGround, plan -> dropped.contains(plan.name()) || isMoved(plan));
    start = without(dropped, start, study);

    avoid.forEach(area -> requireOnGrid(area.centre(), "The area to avoid", footprint));
    Restrictions restrictions =
        parent.restrictions().plus(avoid, pins(start, past, study, footprint), dropped, past);
    Study restricted = withPastLimits(restrictions.applyTo(study), parent.study());
    Design repaired =
        StartingLayout.repair(
            restricted.searchStart(restrictions.applyTo(start)), restricted, footprint);
    // The study's own view of the wells: a pin here is no licence to break the spacing.
    Violations.requireNone(
        repaired, study.with(study.wells(), study.constraints(), restricted.drilling()), footprint);
    Violations.requireNone(repaired, restricted, footprint);

    boolean changesLayout =
        design != null
            || !(avoid.isEmpty() && fix.isEmpty() && drop.isEmpty() && drilled.isEmpty())
            || restricted.layoutDistance(repaired, start) > 0;
    int level = firstLevel(study, branch == null ? 0 : branch.task().levelIndex(), changesLayout);
    var request =
        new Exploration.Request(
            solution == null ? null : solution.id(), asked, allOverrides, restrictions);
    return new Exploration(restricted, level, repaired, request);
  }

  /**
   * The solution's own level. If the wells have changed, it is the last placement level or the last
   * drilling level up to that one, whichever comes first.
   */
  private static int firstLevel(Study study, int solutionLevel, boolean changesLayout) {
    int own = Math.min(solutionLevel, study.levels().size() - 1);
    return Stream.of(Level.Variables.PLACEMENT, Level.Variables.DRILLING)
        .map(
            kind ->
                IntStream.rangeClosed(0, own)
                    .filter(level -> changesLayout && study.levels().get(level).searches(kind))
                    .max()
                    .orElse(own))
        .reduce(own, Math::min);
  }

  /** Another limit on what the field flows holds from the next control step on. */
  private static Study withPastLimits(Study study, Study parent) {
    Constraints own = study.constraints();
    return study.with(
        study.wells(),
        own.with(own.capacity().after(parent.constraints().capacity(), study.stepsPassed())));
  }

  private boolean isMoved(WellPlan plan) {
    return plan.enters(avoid)
        || fix.stream()
            .anyMatch(pin -> pin.well().equalsIgnoreCase(plan.name()) && pin.column() != null);
  }

  /** NPVs in one tree are comparable, and simulations reusable, only on one model. */
  private static Study onSameModel(Study changed, Study original) {
    SimulatorSettings before = original.simulators();
    SimulatorSettings after = changed.simulators();
    if (!changed.schedule().equals(original.schedule())
        || !changed.wells().equals(original.wells())
        || !changed.drilling().equals(original.drilling())
        || !changed.ensemble().choosing(original.ensemble().searched()).equals(original.ensemble())
        || !after.search().equals(before.search())
        || !Objects.equals(after.verifier(), before.verifier())) {
      throw new BadInputException(
          "A branch cannot change the schedule, the wells, the realizations or the simulators. Set"
              + " economics, levels, cycles, selection, constraints or seed; for anything else, run"
              + " a new study.");
    }
    String currency = original.economics().currency();
    if (!changed.economics().currency().equals(currency)) {
      throw new BadInputException(
          "A branch cannot change the currency. Give its prices in %s, as the study does, and not in %s."
              .formatted(currency, changed.economics().currency()));
    }
    return changed;
  }

  private static Design without(Set<String> dropped, Design start, Study study) {
    Design remaining = start;
    for (String name : dropped) {
      Well well = study.well(name);
      if (study.schedule().start() == Schedule.Start.END_OF_HISTORY && !well.movable()) {
        throw refusal(
            well, "cannot be dropped: after a history, only a well still to be placed can.");
      }
      remaining = remaining.without(well.name());
    }
    // The deck may have producers that the study does not name.
    if (!study.schedule().keepsDeck()
        && remaining.wells().stream()
            .noneMatch(plan -> study.well(plan.name()).role() == Role.PRODUCER)) {
      throw new BadInputException("The branch would have no producer. Keep at least one.");
    }
    return remaining;
  }

  private List<WellPlan> pins(Design start, Past past, Study study, Footprint footprint) {
    List<String> inTheGround = new ArrayList<>(drilled);
    inTheGround.addAll(past.running());
    past.jobs().forEach(job -> inTheGround.add(job.well()));
    List<WellPlan> pins = new ArrayList<>();
    for (String well : inTheGround) {
      pins.add(start.well(study.well(well).name()).orElseThrow(() -> Hindsight.leftOut(well)));
    }
    fix.forEach(pin -> pins.add(pinned(pin, start, study, footprint)));
    return pins;
  }

  private static WellPlan pinned(Fix pin, Design start, Study study, Footprint footprint) {
    Well well = study.well(pin.well());
    WellPlan plan =
        start
            .well(well.name())
            .orElseThrow(() -> refusal(well, "is dropped, so it cannot be fixed."));
    Column column = requireNonNullElse(pin.column(), plan.column());
    if (!well.movable() && !column.equals(well.column())) {
      throw new BadInputException("The study pins " + well.name() + " to " + well.column() + ".");
    }
    requireOnGrid(column, well.name(), footprint);
    String remedy = column + ". Choose another column.";
    if (well.movable() && !well.followsPath() && !footprint.connects(column, well.bore())) {
      throw refusal(well, "would have no active cell at " + remedy);
    }
    return column.equals(plan.column())
        ? plan
        : StartingLayout.movedTo(column, plan, study, footprint)
            .orElseThrow(
                () -> refusal(well, "would end beside the grid with its heel at " + remedy));
  }

  private static BadInputException refusal(Well well, String why) {
    return new BadInputException(well.name() + " " + why);
  }

  private static void requireOnGrid(Column column, String subject, Footprint footprint) {
    if (!footprint.contains(column)) {
      Column last = new Column(footprint.nx(), footprint.ny());
      throw new BadInputException(
          "%s at %s is off the grid, whose columns run from (1, 1) to %s."
              .formatted(subject, column, last));
    }
  }
}
