package welltree.bridge.plan;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Location;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.DeckWell;
import welltree.bridge.wells.ReportStep;
import welltree.bridge.wells.ScheduleKeyword;
import welltree.bridge.wells.ScheduleState;
import welltree.bridge.wells.StateBuilder;
import welltree.bridge.wells.WellMatcher;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.ScheduledWell;

/**
 * Applies a plan to a deck's schedule. A record that places a well which has moved is rewritten.
 * All else is left as it is, and the plan's own records follow the deck's, which they override. A
 * step is split only where the plan changes something.
 */
final class ScheduleEditor {
  private final Reservoir reservoir;
  private final Schedule schedule;
  private final double planStart;
  private final Location location;
  private final List<ControlEditor> controls = new ArrayList<>();
  private final Map<String, CompletionEditor> completions = new HashMap<>();
  private final List<ScheduledWell> undefined = new ArrayList<>();
  private final List<EarlyOpening> openings = new ArrayList<>();
  private final List<String> dropped;

  /** By control step, the end of its first report step. */
  private final double[] firstReports;

  /** The times at which the plan may change something. */
  private final double[] changes;

  /** The deck's steps, with one from the opening of each well that a rig drills. */
  private List<ReportStep> own;

  ScheduleEditor(Reservoir reservoir, Scenario scenario, Location location) {
    this.reservoir = reservoir;
    this.schedule = scenario.schedule();
    this.planStart = reservoir.planStart(schedule);
    this.location = location;
    dropped =
        scenario.dropped().stream()
            .flatMap(name -> reservoir.well(name).stream())
            .map(DeckWell::name)
            .toList();
    firstReports = new double[schedule.controlSteps()];
    for (Schedule.ReportTime time : schedule.reportTimes()) {
      if (firstReports[time.controlStep()] == 0) {
        firstReports[time.controlStep()] = planStart + time.seconds();
      }
    }
    changes =
        IntStream.range(0, schedule.controlSteps())
            .mapToObj(
                step -> {
                  double start = planStart + schedule.controlStepStart(step);
                  return followsIdling(scenario, step)
                      ? DoubleStream.of(start, firstReports[step])
                      : DoubleStream.of(start);
                })
            .flatMapToDouble(times -> times)
            .toArray();
    own = reservoir.schedule().reportSteps();
    scenario.wells().stream().map(reservoir::spelledAsInDeck).forEach(this::add);
  }

  private static boolean followsIdling(Scenario scenario, int step) {
    return step > 0
        && scenario.wells().stream()
            .anyMatch(well -> Objects.equals(well.targets().get(step - 1).rate(), 0.0));
  }

  private void add(ScheduledWell well) {
    Optional<DeckWell> original = reservoir.well(well.name());
    controls.add(new ControlEditor(reservoir, schedule, well, location));
    if (original.isEmpty()) {
      undefined.add(well);
    }
    if (original.filter(known -> known.isKeptBy(well)).isEmpty()) {
      completions.put(well.name(), new CompletionEditor(reservoir, well));
    }
    Double opens = well.opens();
    if (opens != null) {
      own = own.stream().flatMap(step -> step.splitAt(planStart + opens).stream()).toList();
      original.ifPresent(known -> openings.add(new EarlyOpening(known, planStart + opens)));
    }
  }

  List<ReportStep> steps() {
    double[] reports =
        DoubleStream.concat(
                DoubleStream.of(0),
                schedule.reportTimes().stream().mapToDouble(Schedule.ReportTime::seconds))
            .map(seconds -> planStart + seconds)
            .toArray();
    List<List<ScheduleKeyword>> keywords = EarlyOpening.keywords(own, openings);
    List<ReportStep> kept = PlannedSchedule.until(planStart + schedule.horizon(), own);
    List<ReportStep> steps =
        kept.stream().takeWhile(this::isUntouched).collect(toCollection(ArrayList::new));
    // One reads the keywords without the plan's targets, and the other with them.
    StateBuilder deck = reservoir.schedule().after(steps);
    StateBuilder inForce = reservoir.schedule().after(steps);
    for (int at = steps.size(); at < kept.size(); at++) {
      ReportStep step = kept.get(at);
      // A report date changes a simulator's time steps, so none is added without need.
      boolean atEachReport =
          step.start() >= reservoir.schedule().duration()
              || schedule.splits(step.end() - step.start());
      for (ReportStep part : step.splitAt(atEachReport ? reports : changes)) {
        boolean isFirst = part.start() == step.start();
        ReportStep edited = edit(part, isFirst ? keywords.get(at) : List.of(), deck, inForce);
        boolean needed = isFirst || atEachReport || !edited.keywords().isEmpty();
        steps.add(needed ? edited : steps.remove(steps.size() - 1).endingAt(part.end()));
      }
    }
    return new RetargetGuards(reservoir.schedule(), location).addTo(steps);
  }

  /** Whether a step is part of a history that the plan leaves as it is, with its state. */
  private boolean isUntouched(ReportStep step) {
    return step.isSkipped()
        || (step.start() <= planStart - ReportStep.SAME_TIME
            && step.end() < planStart + ReportStep.SAME_TIME
            && (completions.isEmpty() || step.state().actions().isEmpty())
            && step.state().events().stream()
                .noneMatch(
                    event ->
                        completions.containsKey(event.well()) || dropped.contains(event.well())));
  }

  private ReportStep edit(
      ReportStep step, List<ScheduleKeyword> ofTheDeck, StateBuilder deck, StateBuilder inForce) {
    List<ScheduleKeyword> keywords = new ArrayList<>();
    Consumer<ScheduleKeyword> follow =
        keyword -> {
          keywords.add(keyword);
          deck.accept(keyword);
          inForce.accept(keyword);
        };
    ofTheDeck.forEach(keyword -> edited(keyword, false, deck).forEach(follow));
    boolean inPlan = step.start() > planStart - ReportStep.SAME_TIME;
    List<DeckRecord> added = new ArrayList<>();
    if (inPlan) {
      for (ScheduledWell well : undefined) {
        WellDefinition definition = new WellDefinition(reservoir, well, location);
        added.add(definition.specification(requireNonNullElse(well.group(), WellDefinition.GROUP)));
        added.addAll(definition.connections());
      }
      ScheduleKeyword.gathering(added).forEach(follow);
      added.clear();
      controls.forEach(well -> well.openIfDue(step.start() - planStart, deck));
    }
    ScheduleState asInDeck = deck.settle();
    if (inPlan) {
      int controlStep = schedule.controlStepAt(step.start() - planStart + ReportStep.SAME_TIME);
      boolean inFirstReport = step.start() < firstReports[controlStep] - ReportStep.SAME_TIME;
      controls.forEach(
          well -> added.addAll(well.changes(controlStep, inFirstReport, asInDeck, inForce)));
      // Flow takes these only from a well that it knows as an injector.
      undefined.forEach(well -> added.addAll(reservoir.injectedWater(well)));
      undefined.clear();
    }
    for (String well : dropped) {
      if (inForce
              .well(well)
              .filter(it -> !it.status().equals("SHUT") || it.perforations().anyOpen())
              .isPresent()
          || !asInDeck.eventsOf(well).isEmpty()) {
        // Without an open connection, not even an action can open it.
        added.add(DeckRecord.of("WELOPEN", location, well, "SHUT"));
        added.add(DeckRecord.of("WELOPEN", location, well, "SHUT", 0, 0, 0));
      }
    }
    List<ScheduleKeyword> ofThePlan = ScheduleKeyword.gathering(added);
    ofThePlan.forEach(inForce::accept);
    keywords.addAll(ofThePlan);
    return new ReportStep(step.start(), step.end(), step.dated(), keywords, inForce.settle());
  }

  /** What stands in its place. */
  private List<ScheduleKeyword> edited(
      ScheduleKeyword keyword, boolean inAction, StateBuilder deck) {
    if (completions.isEmpty()) {
      return List.of(keyword);
    } else if (keyword.segmentedWell().filter(completions::containsKey).isPresent()) {
      return List.of();
    } else if (!keyword.body().isEmpty()) {
      List<ScheduleKeyword> body = new ArrayList<>();
      keyword.body().forEach(within -> body.addAll(edited(within, true, deck)));
      return List.of(keyword.withBody(body));
    }
    List<DeckRecord> records = keyword.wellRecords();
    List<DeckRecord> edited = new ArrayList<>();
    records.forEach(record -> edited.addAll(relocated(record, inAction, deck)));
    return edited.equals(records) ? List.of(keyword) : ScheduleKeyword.gathering(edited);
  }

  /** A pattern gives way to one record for each of its wells if any of them needs another. */
  private List<DeckRecord> relocated(DeckRecord record, boolean inAction, StateBuilder deck) {
    String name = record.text(1, "*");
    // In an action, ? stands for the wells that triggered it.
    if (name.equals("?")) {
      return List.of(record);
    }
    boolean changed = false;
    List<DeckRecord> records = new ArrayList<>();
    for (String well : WellMatcher.isPattern(name) ? deck.matching(name) : List.of(name)) {
      DeckRecord named = record.with(1, well);
      CompletionEditor editor = completions.get(well);
      List<DeckRecord> edited = editor == null ? List.of(named) : editor.edit(named, inAction);
      changed |= !edited.equals(List.of(named));
      records.addAll(edited);
    }
    return changed ? records : List.of(record);
  }
}
