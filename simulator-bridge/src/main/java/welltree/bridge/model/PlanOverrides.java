package welltree.bridge.model;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.wells.DeckSchedule;
import welltree.bridge.wells.DeckWell;
import welltree.bridge.wells.GroupInjection;
import welltree.bridge.wells.GroupTree;
import welltree.bridge.wells.KeywordHandlers;
import welltree.bridge.wells.ReportStep;
import welltree.bridge.wells.ScheduleKeyword;
import welltree.bridge.wells.ScheduleState;
import welltree.bridge.wells.Settings;
import welltree.bridge.wells.WellActions;
import welltree.bridge.wells.WellControl;
import welltree.bridge.wells.WellMatcher;
import welltree.bridge.wells.WellPeriod;
import welltree.bridge.wells.WellState;
import welltree.bridge.wells.WellTarget;
import welltree.engine.field.Role;
import welltree.engine.simulation.Intervention;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.ScheduledWell;

/** Finds the lines of a deck that stay in force and may keep a well from doing as a plan says. */
final class PlanOverrides {
  private final Reservoir reservoir;
  private final Schedule schedule;
  private final List<ScheduleKeyword> scripts;

  /** The groups as they are at some time of the plan, or would be after an action. */
  private final Set<GroupTree> trees = new LinkedHashSet<>();

  private final WellActions actions;
  private final WellWarnings warnings = new WellWarnings();

  private PlanOverrides(Reservoir reservoir, Schedule schedule) {
    this.reservoir = reservoir;
    this.schedule = schedule;
    DeckSchedule deck = reservoir.schedule();
    double start = reservoir.planStart(schedule);
    double end = reservoir.deckRunsUntil(schedule);
    List<ReportStep> steps =
        deck.reportSteps().stream().filter(step -> step.start() < end).toList();
    this.scripts =
        steps.stream()
            .flatMap(step -> step.keywords().stream())
            .filter(keyword -> keyword.name().equals("PYACTION"))
            .toList();
    steps.stream()
        .filter(step -> step.end() > start)
        .forEach(step -> trees.add(step.state().groups()));
    ScheduleState last = deck.stateBefore(end);
    trees.add(last.groups());
    deck.actions(end).forEach(action -> trees.add(deck.ifTriggered(action, last).groups()));
    this.actions = new WellActions(deck, end);
  }

  static List<String> inKeptSchedule(Reservoir reservoir, Scenario scenario) {
    PlanOverrides overrides = new PlanOverrides(reservoir, scenario.schedule());
    scenario.wells().forEach(well -> overrides.checkKept(reservoir.spelledAsInDeck(well)));
    scenario.interventions().forEach(overrides::check);
    return overrides.warnings.toList();
  }

  /** Where a study's schedule follows the deck's history. */
  static List<String> afterHistory(Reservoir reservoir, Scenario scenario) {
    PlanOverrides overrides = new PlanOverrides(reservoir, scenario.schedule());
    scenario.wells().forEach(well -> overrides.checkTakenOver(reservoir.spelledAsInDeck(well)));
    scenario.interventions().forEach(overrides::check);
    return overrides.warnings.toList();
  }

  /** An action comes when it will, so no record of a plan can follow it. */
  private void check(Intervention intervention) {
    if (intervention instanceof Intervention.OfWell work) {
      reservoir.well(work.well()).ifPresent(well -> checkActions(well.name()));
    } else if (intervention instanceof Intervention.GroupRate rate) {
      String keyword = rate.role() == Role.PRODUCER ? "GCONPROD" : "GCONINJE";
      reservoir.schedule().actions(reservoir.deckRunsUntil(schedule)).stream()
          .flatMap(action -> action.body().stream())
          .filter(within -> within.name().equals(keyword))
          .flatMap(within -> within.records().stream())
          .filter(record -> !record.isEmpty() && WellMatcher.matches(record.text(1), rate.group()))
          .forEach(
              record ->
                  warnings.add(
                      record,
                      "in an action may override what the study sets for %s.",
                      rate.group()));
    }
  }

  private void checkKept(ScheduledWell well) {
    Set<WellTarget> planned = EnumSet.noneOf(WellTarget.class);
    well.targets().forEach(target -> planned.addAll(WellTarget.valuesOf(well, target).keySet()));
    List<WellPeriod> periods = periodsOf(well);
    boolean runByDeck = reservoir.isRunByDeck(well.name(), well.role(), well.mode(), schedule);
    if (checkConnected(well, periods)) {
      checkOpen(well.name(), periods, runByDeck, !planned.isEmpty());
    }
    if (planned.isEmpty()) {
      if (well.opens() != null) {
        checkActions(well.name());
      }
      return;
    }
    if (runByDeck) {
      checkControls(well, periods, planned);
    }
    checkGroups(well, periods);
    checkActions(well.name());
    for (WellPeriod period : periods) {
      WellState state = period.state();
      checkCutbacks(well.name(), state);
      if (well.maxWaterCut() != null && state.get(KeywordHandlers.WTEST).economic()) {
        String remark = "may reopen %s after the study's max-water-cut has shut it.";
        state.last("WTEST").ifPresent(test -> warnings.add(test, remark, well.name()));
      }
    }
  }

  /** Only the state that the history leaves matters. */
  private void checkTakenOver(ScheduledWell well) {
    List<WellPeriod> left = periodsOf(well).stream().limit(1).toList();
    if (reservoir.isDrilled(well.name(), schedule)) {
      checkConnected(well, left);
    }
    checkGroups(well, left);
    checkActions(well.name());
    left.forEach(period -> checkCutbacks(well.name(), period.state()));
  }

  private List<WellPeriod> periodsOf(ScheduledWell well) {
    Optional<DeckWell> original = reservoir.well(well.name());
    return original.map(it -> reservoir.operationsOf(it, schedule).periods()).orElse(List.of());
  }

  /** Returns whether the deck connects the well, so that its status decides if it flows. */
  private boolean checkConnected(ScheduledWell well, List<WellPeriod> periods) {
    DeckWell original = reservoir.well(well.name()).orElse(null);
    if (original == null
        || (well.opens() != null && periods.stream().noneMatch(WellPeriod::flows))) {
      return false;
    } else if (periods.isEmpty()) {
      String remark = "defines %s only after the horizon, so no plan can change its flow.";
      warnings.add(original.specification(), remark, well.name());
      return false;
    } else if (periods.stream().allMatch(period -> period.connectionsShutBy() != null)) {
      warnings.add(
          requireNonNull(periods.get(0).connectionsShutBy()),
          "leaves %s without an open connection, so it cannot flow in any plan. Open one in the deck, or leave the well out.",
          well.name());
      return false;
    }
    return true;
  }

  private void checkOpen(
      String well, List<WellPeriod> periods, boolean runByDeck, boolean controlled) {
    if (runByDeck
        && !actions.mayOpen(well)
        && periods.stream().noneMatch(period -> period.state().isOpen())) {
      warnings.add(
          requireNonNull(periods.get(periods.size() - 1).state().statusSetBy()),
          "keeps %s shut, so it cannot flow in any plan. Open it in the deck, or leave the well out.",
          well);
    } else if (controlled) {
      periods.stream()
          .dropWhile(period -> !period.flows())
          .filter(period -> !period.state().isOpen() || period.connectionsShutBy() != null)
          .findFirst()
          .ifPresent(
              period ->
                  warnings.add(
                      requireNonNullElse(period.connectionsShutBy(), period.state().statusSetBy()),
                      "shuts %s on " + dateOf(period) + ", whatever rate a plan sets.",
                      well));
    }
  }

  private void checkCutbacks(String well, WellState state) {
    Stream.of("WELDRAW", "WCUTBACK")
        .flatMap(keyword -> state.last(keyword).stream())
        .forEach(record -> warnings.add(record, "may hold %s below the plan's rate.", well));
  }

  /** Names the first record of each kind. */
  private void checkControls(
      ScheduledWell well, List<WellPeriod> periods, Set<WellTarget> planned) {
    Map<String, DeckRecord> causes = new LinkedHashMap<>();
    for (WellPeriod period : periods) {
      WellControl control = period.state().control();
      if (control == null || !period.flows()) {
        continue;
      }
      if (!control.allows(well.role(), well.mode())) {
        causes.putIfAbsent(
            "runs %%s as %s. A plan does not apply to it during that time."
                .formatted(control.description()),
            control.source());
      } else {
        for (WellTarget target : control.targets().keySet()) {
          remark(control, target, planned)
              .ifPresent(remark -> causes.putIfAbsent(remark, control.sourceOf(target)));
        }
      }
    }
    causes.forEach((remark, cause) -> warnings.add(cause, remark, well.name()));
  }

  private Optional<String> remark(WellControl control, WellTarget target, Set<WellTarget> planned) {
    if (planned.contains(target)) {
      return control.value(target, reservoir.units()).isPresent()
          ? Optional.empty()
          : Optional.of(
              "takes the %s of %%s from %s, which a plan's own value replaces."
                  .formatted(target, control.targets().get(target)));
    }
    return target.limitsFlow()
        ? Optional.of("also limits the " + target + " of %s, which may override what a plan sets.")
        : Optional.empty();
  }

  private void checkGroups(ScheduledWell well, List<WellPeriod> periods) {
    List<String> groups =
        periods.isEmpty()
            ? List.of(requireNonNullElse(well.group(), GroupTree.FIELD))
            : periods.stream()
                .map(WellPeriod::state)
                .filter(state -> state.get(KeywordHandlers.WGRUPCON).available())
                .map(WellState::group)
                .distinct()
                .toList();
    Map<String, DeckRecord> controls = new LinkedHashMap<>();
    for (GroupTree tree : trees) {
      for (String group : groups.stream().flatMap(own -> tree.lineOf(own).stream()).toList()) {
        controlsOn(well, tree.of(group)).forEach(control -> controls.putIfAbsent(group, control));
      }
    }
    String remark = ", which may override what a plan sets for %s.";
    controls.forEach(
        (group, control) -> warnings.add(control, "controls group " + group + remark, well.name()));
  }

  private static Stream<DeckRecord> controlsOn(ScheduledWell well, Settings group) {
    if (well.role() == Role.PRODUCER) {
      boolean restricts = group.get(KeywordHandlers.GCONPROD).restricts();
      return Stream.concat(
          group.sourceOf("GCONPROD").filter(unused -> restricts).stream(),
          group.sourceOf("GCONPRI").stream());
    }
    return GroupInjection.limiting(well.mode())
        .filter(phase -> group.get(phase).filter(GroupInjection::restricts).isPresent())
        .flatMap(phase -> group.sourceOf(phase.name()).stream());
  }

  private void checkActions(String well) {
    for (ScheduleKeyword script : scripts) {
      warnings.add(
          script.location(),
          "PYACTION runs a script, which may override what a plan sets for %s.",
          well);
    }
    for (WellActions.Order order : actions.about(well)) {
      String action = order.action().name() + " of line " + order.action().location().line();
      warnings.add(
          order.record(), "in the " + action + " may override what a plan sets for %s.", well);
    }
  }

  private LocalDate dateOf(WellPeriod period) {
    return reservoir.schedule().dateAt(period.start()).toLocalDate();
  }
}
