package welltree.bridge.plan;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Location;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.DeckWell;
import welltree.bridge.wells.Groups;
import welltree.bridge.wells.ReportStep;
import welltree.bridge.wells.ScheduleKeyword;
import welltree.bridge.wells.WellMatcher;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Schedule;
import welltree.engine.simulation.ScheduledWell;

/**
 * Applies a plan to the steps of a deck's schedule, which it must be given in order. A record that
 * places a well which has moved is rewritten. All else is left as it is, and the plan's own records
 * follow the deck's, which they override.
 */
final class ScheduleEditor {
  private final Reservoir reservoir;
  private final Schedule schedule;
  private final double planStart;
  private final Location location;
  private final WellMatcher names = new WellMatcher();
  private final Map<String, ControlEditor> controls = new LinkedHashMap<>();
  private final Map<String, RecordEditor> completions = new HashMap<>();
  private final List<ScheduledWell> undefined = new ArrayList<>();
  private final Set<String> dropped;

  /** The dropped wells that the deck has named in this step, and so may have opened. */
  private final Set<String> toShut = new LinkedHashSet<>();

  ScheduleEditor(Reservoir reservoir, Scenario scenario, Location location) {
    this.reservoir = reservoir;
    this.schedule = scenario.schedule();
    this.planStart = reservoir.planStart(schedule);
    this.location = location;
    this.dropped =
        scenario.dropped().stream()
            .flatMap(name -> reservoir.well(name).stream())
            .map(DeckWell::name)
            .collect(Collectors.toSet());
    scenario.wells().forEach(this::add);
    reservoir.schedule().restart().ifPresent(restart -> restart.wells().forEach(this::follow));
    controls.values().forEach(ControlEditor::endStep);
  }

  private void add(ScheduledWell planned) {
    ScheduledWell well = reservoir.spelledAsInDeck(planned);
    Optional<DeckWell> original = reservoir.well(well.name());
    controls.put(well.name(), new ControlEditor(reservoir, schedule, well, location));
    if (original.isEmpty()) {
      undefined.add(well);
    }
    if (original.filter(known -> known.isKeptBy(well)).isEmpty()) {
      completions.put(
          well.name(),
          well.section() != null && original.isPresent()
              ? new PathEditor(reservoir, well)
              : new CompletionEditor(reservoir, well));
    }
  }

  ReportStep edit(ReportStep step) {
    if (step.isSkipped()) {
      return step;
    }
    List<ScheduleKeyword> keywords = new ArrayList<>();
    step.keywords().forEach(keyword -> keywords.addAll(edited(keyword)));
    List<DeckRecord> added = new ArrayList<>();
    if (step.start() > planStart - ReportStep.SAME_TIME) {
      for (ScheduledWell well : undefined) {
        WellDefinition definition = new WellDefinition(reservoir, well, location);
        added.add(definition.specification(requireNonNullElse(well.group(), Groups.OF_THE_STUDY)));
        added.addAll(definition.connections());
      }
      added.forEach(this::follow);
      int controlStep = controlStepAt(step.start());
      controls
          .values()
          .forEach(well -> added.addAll(well.changes(controlStep, step.start() - planStart)));
      // Flow takes these only from a well that it knows as an injector.
      undefined.forEach(well -> added.addAll(reservoir.injectedWater(well)));
      undefined.clear();
    }
    for (String well : toShut) {
      // Without an open connection, not even an action can open it.
      added.add(DeckRecord.of("WELOPEN", location, well, "SHUT"));
      added.add(DeckRecord.of("WELOPEN", location, well, "SHUT", 0, 0, 0));
    }
    toShut.clear();
    controls.values().forEach(ControlEditor::endStep);
    keywords.addAll(ScheduleKeyword.gathering(added));
    return step.with(keywords);
  }

  private int controlStepAt(double seconds) {
    double share = (seconds - planStart + ReportStep.SAME_TIME) / schedule.horizon();
    return Math.min((int) (share * schedule.controlSteps()), schedule.controlSteps() - 1);
  }

  /** What stands in its place. */
  private List<ScheduleKeyword> edited(ScheduleKeyword keyword) {
    if (keyword.segmentedWell().filter(completions::containsKey).isPresent()) {
      return List.of();
    }
    List<DeckRecord> records = keyword.wellRecords();
    List<DeckRecord> edited = new ArrayList<>();
    for (DeckRecord record : records) {
      if (keyword.action().isEmpty()) {
        follow(record);
      }
      edited.addAll(relocated(record, keyword.action().isPresent()));
    }
    if (edited.equals(records)) {
      return List.of(keyword);
    }
    // COMPDAT may have taken the place of a record of COMPTRAJ.
    return !edited.isEmpty()
            && edited.stream().allMatch(record -> record.keyword().equals(keyword.name()))
        ? List.of(keyword.withRecords(edited))
        : ScheduleKeyword.gathering(edited);
  }

  private void follow(DeckRecord record) {
    names.accept(record);
    for (String well :
        record.keyword().equals("WLIST") ? List.<String>of() : names.namedBy(record)) {
      Optional.ofNullable(controls.get(well)).ifPresent(editor -> editor.follow(record));
      if (dropped.contains(well)) {
        toShut.add(well);
      }
    }
  }

  /** A pattern gives way to one record for each of its wells if any of them needs another. */
  private List<DeckRecord> relocated(DeckRecord record, boolean inAction) {
    String name = record.text(1, "*");
    // In an action, ? stands for the wells that triggered it.
    if (completions.isEmpty() || name.equals("?")) {
      return List.of(record);
    }
    boolean changed = false;
    List<DeckRecord> records = new ArrayList<>();
    for (String well : WellMatcher.isPattern(name) ? names.matching(name) : List.of(name)) {
      DeckRecord own = record.with(1, well);
      RecordEditor editor = completions.get(well);
      List<DeckRecord> edited = editor == null ? List.of(own) : editor.edit(own, inAction);
      changed |= !edited.equals(List.of(own));
      records.addAll(edited);
    }
    return changed ? records : List.of(record);
  }
}
