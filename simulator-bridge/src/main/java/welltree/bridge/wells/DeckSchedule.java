package welltree.bridge.wells;

import java.util.ArrayList;
import java.util.List;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.Keyword;
import welltree.bridge.deck.Section;
import welltree.bridge.grid.Grid;

/**
 * What a deck's own schedule holds.
 *
 * @param duration in seconds
 * @param steps the number of its report steps
 * @param modelChanges the keywords that stay when a study's schedule replaces the deck's
 * @param operations the keywords that run the field in ways that a study's wells do not express
 */
public record DeckSchedule(
    List<DeckWell> wells,
    double duration,
    int steps,
    List<TimedKeyword> modelChanges,
    List<Keyword> operations) {

  /** A keyword that applies so many seconds after the deck's start. */
  public record TimedKeyword(double seconds, Keyword keyword) {}

  public DeckSchedule {
    wells = List.copyOf(wells);
    modelChanges = List.copyOf(modelChanges);
    operations = List.copyOf(operations);
  }

  public static DeckSchedule of(Deck deck, Grid grid) {
    Calendar calendar = new Calendar(deck);
    WellRoster roster = new WellRoster(grid, deck.units());
    List<TimedKeyword> modelChanges = new ArrayList<>();
    List<Keyword> operations = new ArrayList<>();
    Keyword action = null;
    for (Keyword keyword : deck.keywords(Section.SCHEDULE)) {
      if (action != null) {
        action = keyword.name().equals("ENDACTIO") ? null : action;
        continue;
      }
      switch (Purpose.of(keyword.name())) {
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
    return new DeckSchedule(
        roster.toWells(new Groups(deck)),
        calendar.seconds(),
        calendar.steps(),
        modelChanges,
        operations);
  }
}
