package welltree.bridge.wells;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Keyword;
import welltree.bridge.deck.Section;
import welltree.bridge.grid.Grid;
import welltree.engine.simulation.Production;

/**
 * What a deck's own schedule holds.
 *
 * @param restart the state from which it goes on, if not from that of the deck's START
 * @param begins the date of that state
 * @param duration in seconds from that state
 * @param reportSteps all of them, and then one without end for the keywords that follow the last
 * @param modelChanges the keywords that stay when a study's schedule replaces the deck's
 * @param operations the keywords that run the field in ways that a study's wells do not express
 * @param unmatched the records that name no well of their time
 */
public record DeckSchedule(
    List<DeckWell> wells,
    Optional<Restart> restart,
    LocalDateTime begins,
    double duration,
    List<ReportStep> reportSteps,
    List<TimedKeyword> modelChanges,
    List<TimedKeyword> operations,
    List<DeckRecord> unmatched) {

  /** A keyword that applies so many seconds after the deck's START or its restart. */
  public record TimedKeyword(double seconds, ScheduleKeyword keyword) {}

  public DeckSchedule {
    wells = List.copyOf(wells);
    reportSteps = List.copyOf(reportSteps);
    modelChanges = List.copyOf(modelChanges);
    operations = List.copyOf(operations);
    unmatched = List.copyOf(unmatched);
  }

  public static DeckSchedule of(Deck deck, Grid grid) {
    WellRoster roster = new WellRoster(grid, deck.units());
    Optional<Restart> restart =
        deck.last("RESTART")
            .map(keyword -> new RestartFile(keyword, grid.dimensions(), deck.units()).state());
    restart.ifPresent(state -> state.wells().forEach(roster::accept));
    roster.settle(0);
    Calendar calendar = new Calendar(deck, originOf(restart).seconds());
    List<ReportStep> steps = new ArrayList<>();
    List<ScheduleKeyword> pending = new ArrayList<>();
    List<TimedKeyword> modelChanges = new ArrayList<>();
    List<TimedKeyword> operations = new ArrayList<>();
    for (ScheduleKeyword next : withTheirActions(deck)) {
      Keyword keyword = next.original().orElseThrow();
      Purpose purpose =
          restart.isPresent()
              ? Purpose.inRestart(keyword.name(), calendar.isBeforeRestart())
              : Purpose.of(keyword.name());
      if (purpose == Purpose.TIME && next.action().isEmpty()) {
        roster.settle(calendar.seconds());
        if (steps.addAll(calendar.advance(keyword, pending))) {
          pending.clear();
        }
        continue;
      }
      pending.add(next);
      if (!calendar.isBeforeRestart()) {
        roster.accept(next);
      }
      switch (next.action().isPresent() ? Purpose.NONE : purpose) {
        case ACTION, OPERATION -> operations.add(new TimedKeyword(calendar.seconds(), next));
        case MODEL -> modelChanges.add(new TimedKeyword(calendar.seconds(), next));
        case TIME, WELLS, NONE -> {}
      }
    }
    if (calendar.isBeforeRestart()) {
      throw deck.error(
          "the schedule ends before the time of the restart, which SKIPREST looks for. Add the"
              + " steps that are missing, or remove SKIPREST.");
    }
    roster.settle(calendar.seconds());
    steps.add(new ReportStep(calendar.seconds(), Double.POSITIVE_INFINITY, false, pending));
    return new DeckSchedule(
        roster.toWells(),
        restart,
        calendar.begins(),
        calendar.seconds(),
        steps,
        modelChanges,
        operations,
        roster.unmatched());
  }

  /** The number of the deck's own report steps. */
  public int steps() {
    return reportSteps.size() - 1;
  }

  /** The date at so many seconds from {@link #begins}. */
  public LocalDateTime dateAt(double seconds) {
    return begins.plusSeconds(Math.round(seconds));
  }

  /** The time and the field's volumes at which the simulation begins. */
  public Production.Totals origin() {
    return originOf(restart);
  }

  private static Production.Totals originOf(Optional<Restart> restart) {
    return restart.map(Restart::totals).orElse(Production.Totals.START);
  }

  private static List<ScheduleKeyword> withTheirActions(Deck deck) {
    List<ScheduleKeyword> keywords = new ArrayList<>();
    Keyword action = null;
    for (Keyword keyword : deck.keywords(Section.SCHEDULE)) {
      if (!keyword.isSectionHeader()) {
        keywords.add(ScheduleKeyword.of(keyword, action));
      }
      if (keyword.name().equals("ENDACTIO")) {
        action = null;
      } else if (action == null && Purpose.of(keyword.name()) == Purpose.ACTION) {
        action = keyword;
      }
    }
    if (action != null) {
      throw action.error("the action has no end. Close it with ENDACTIO.");
    }
    return keywords;
  }
}
