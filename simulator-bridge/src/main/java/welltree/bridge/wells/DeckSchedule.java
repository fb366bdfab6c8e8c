package welltree.bridge.wells;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import welltree.bridge.deck.Deck;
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
 * @param steps the number of its report steps
 * @param modelChanges the keywords that stay when a study's schedule replaces the deck's
 * @param operations the keywords that run the field in ways that a study's wells do not express
 */
public record DeckSchedule(
    List<DeckWell> wells,
    Optional<Restart> restart,
    LocalDateTime begins,
    double duration,
    int steps,
    List<TimedKeyword> modelChanges,
    List<Keyword> operations) {

  /** A keyword that applies so many seconds after the deck's START or its restart. */
  public record TimedKeyword(double seconds, Keyword keyword) {}

  public DeckSchedule {
    wells = List.copyOf(wells);
    modelChanges = List.copyOf(modelChanges);
    operations = List.copyOf(operations);
  }

  public static DeckSchedule of(Deck deck, Grid grid) {
    WellRoster roster = new WellRoster(grid, deck.units());
    Optional<Restart> restart =
        deck.last("RESTART")
            .map(
                keyword ->
                    new RestartFile(keyword, grid.dimensions(), deck.units()).restore(roster));
    Calendar calendar = new Calendar(deck, originOf(restart).seconds());
    List<TimedKeyword> modelChanges = new ArrayList<>();
    List<Keyword> operations = new ArrayList<>();
    Keyword action = null;
    for (Keyword keyword : deck.keywords(Section.SCHEDULE)) {
      if (action != null) {
        action = keyword.name().equals("ENDACTIO") ? null : action;
        continue;
      }
      switch (restart.isPresent()
          ? Purpose.inRestart(keyword.name(), calendar.isBeforeRestart())
          : Purpose.of(keyword.name())) {
        case TIME -> {
          roster.settle();
          calendar.advance(keyword);
        }
        case WELLS -> roster.accept(keyword);
        case ACTION -> {
          action = keyword;
          operations.add(keyword);
        }
        case OPERATION -> operations.add(keyword);
        case MODEL -> modelChanges.add(new TimedKeyword(calendar.seconds(), keyword));
        case NONE -> {}
      }
    }
    if (action != null) {
      throw action.error("the action has no end. Close it with ENDACTIO.");
    }
    if (calendar.isBeforeRestart()) {
      throw deck.error(
          "the schedule ends before the time of the restart, which SKIPREST looks for. Add the"
              + " steps that are missing, or remove SKIPREST.");
    }
    return new DeckSchedule(
        roster.toWells(new Groups(deck)),
        restart,
        calendar.begins(),
        calendar.seconds(),
        calendar.steps(),
        modelChanges,
        operations);
  }

  /** The time and the field's volumes at which the simulation begins. */
  public Production.Totals origin() {
    return originOf(restart);
  }

  private static Production.Totals originOf(Optional<Restart> restart) {
    return restart.map(Restart::totals).orElse(Production.Totals.START);
  }
}
