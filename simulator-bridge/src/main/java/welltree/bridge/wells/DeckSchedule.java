package welltree.bridge.wells;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.Keyword;
import welltree.bridge.deck.Section;
import welltree.bridge.grid.Grid;
import welltree.engine.simulation.Production;
import welltree.engine.units.UnitSystem;

/**
 * A deck's own schedule, read into one state for each report step.
 *
 * @param restart the run from which it goes on, if not from the deck's START
 * @param begins the date of that restart or START, from which all times count
 * @param initial the state before the first keyword, which has the wells of a restart
 * @param reportSteps all of them, and then one without end for the keywords that follow the last
 */
public record DeckSchedule(
    Grid grid,
    UnitSystem units,
    Optional<Restart> restart,
    LocalDateTime begins,
    ScheduleState initial,
    List<ReportStep> reportSteps,
    List<DeckWell> wells) {

  /** A keyword that applies so many seconds after the deck's START or its restart. */
  public record TimedKeyword(double seconds, ScheduleKeyword keyword) {}

  public static DeckSchedule of(Deck deck, Grid grid) {
    UnitSystem units = deck.units();
    Optional<Restart> restart =
        deck.last("RESTART")
            .map(it -> new RestartFile(it, grid.dimensions(), units).state(deck.has("SKIPREST")));
    StateBuilder states = new StateBuilder(grid, units, ScheduleState.EMPTY);
    restart.ifPresent(from -> ScheduleKeyword.gathering(from.wells()).forEach(states::accept));
    ScheduleState initial = states.settle();
    Calendar calendar = new Calendar(deck, restart.map(it -> it.totals().seconds()).orElse(0.0));
    List<ReportStep> steps = read(deck, calendar, states);
    List<DeckWell> wells = DeckWells.of(initial, steps, grid, units);
    return new DeckSchedule(grid, units, restart, calendar.begins(), initial, steps, wells);
  }

  /** In seconds. */
  public double duration() {
    return reportSteps.get(reportSteps.size() - 1).start();
  }

  /** The keywords that stay when a study's schedule replaces the deck's. */
  public List<TimedKeyword> modelChanges() {
    return timed(EnumSet.of(Purpose.MODEL));
  }

  /** The keywords that run the field in ways that a study's wells do not express. */
  public List<TimedKeyword> operations() {
    return timed(EnumSet.of(Purpose.ACTION, Purpose.OPERATION));
  }

  /** The date at so many seconds from {@link #begins}. */
  public LocalDateTime dateAt(double seconds) {
    return begins.plusSeconds(Math.round(seconds));
  }

  /** The time and the field's volumes at which the simulation begins. */
  public Production.Totals origin() {
    return restart.map(Restart::totals).orElse(Production.Totals.START);
  }

  /** The state of the last step that starts before so many seconds. */
  public ScheduleState stateBefore(double seconds) {
    return reportSteps.stream()
        .filter(step -> step.start() < seconds)
        .map(ReportStep::state)
        .reduce(initial, (earlier, later) -> later);
  }

  /** Reads other keywords for this deck, after those of some steps. */
  public StateBuilder after(List<ReportStep> steps) {
    return after(steps.isEmpty() ? initial : steps.get(steps.size() - 1).state());
  }

  /** Reads other keywords for this deck, after a state. */
  public StateBuilder after(ScheduleState state) {
    return new StateBuilder(grid, units, state);
  }

  /** The actions that are defined before so many seconds, even those that are replaced by then. */
  public List<ScheduleKeyword> actions(double until) {
    return reportSteps.stream()
        .filter(step -> step.start() < until)
        .flatMap(step -> step.keywords().stream())
        .filter(keyword -> !keyword.body().isEmpty())
        .toList();
  }

  /** The groups and lists of a state once an action has been triggered. */
  public ScheduleState ifTriggered(ScheduleKeyword action, ScheduleState state) {
    StateBuilder states = after(state);
    exceptOfWells(action.body()).forEach(states::accept);
    return states.settle();
  }

  private static List<ReportStep> read(Deck deck, Calendar calendar, StateBuilder states) {
    List<ReportStep> steps = new ArrayList<>();
    List<ScheduleKeyword> pending = new ArrayList<>();
    Iterator<Keyword> keywords =
        deck.keywords(Section.SCHEDULE).stream()
            .filter(keyword -> !keyword.isSectionHeader())
            .iterator();
    while (keywords.hasNext()) {
      Keyword keyword = keywords.next();
      switch (Purpose.of(keyword.name())) {
        case ACTION -> pending.add(action(keyword, keywords));
        case TIME -> {
          for (Calendar.Span span : calendar.advance(keyword)) {
            // A restart file has the wells of the steps that SKIPREST passes over.
            (ReportStep.isSkipped(span.start()) ? exceptOfWells(pending) : pending)
                .forEach(states::accept);
            steps.add(
                new ReportStep(span.start(), span.end(), span.dated(), pending, states.settle()));
            pending.clear();
          }
        }
        default -> pending.add(ScheduleKeyword.of(keyword));
      }
    }
    if (calendar.isBeforeRestart()) {
      throw deck.error(
          "the schedule ends before the time of the restart, which SKIPREST looks for. Add the"
              + " steps that are missing, or remove SKIPREST.");
    }
    steps.add(states.step(calendar.seconds(), Double.POSITIVE_INFINITY, false, pending));
    return List.copyOf(steps);
  }

  private static ScheduleKeyword action(Keyword opening, Iterator<Keyword> rest) {
    List<ScheduleKeyword> body = new ArrayList<>();
    while (rest.hasNext()) {
      Keyword keyword = rest.next();
      body.add(ScheduleKeyword.of(keyword));
      if (keyword.name().equals("ENDACTIO")) {
        return ScheduleKeyword.of(opening).withBody(body);
      }
    }
    throw opening.error("the action has no end. Close it with ENDACTIO.");
  }

  private static List<ScheduleKeyword> exceptOfWells(List<ScheduleKeyword> keywords) {
    return keywords.stream().filter(keyword -> !keyword.handler().subject().isWell()).toList();
  }

  private List<TimedKeyword> timed(Set<Purpose> purposes) {
    List<TimedKeyword> found = new ArrayList<>();
    for (ReportStep step : reportSteps) {
      for (ScheduleKeyword keyword : step.keywords()) {
        Purpose purpose = keyword.purpose();
        if (purposes.contains(restart.isEmpty() ? purpose : purpose.inRestart(keyword, step))) {
          found.add(new TimedKeyword(Math.max(0, step.start()), keyword));
        }
      }
    }
    return List.copyOf(found);
  }
}
