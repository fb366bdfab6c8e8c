package welltree.bridge.wells;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import welltree.bridge.deck.DeckRecord;
import welltree.engine.input.BadInputException;

/**
 * All that a schedule has said up to one report step. Immutable.
 *
 * @param wells in the order in which they were defined
 * @param lists the wells of each WLIST
 * @param tables by keyword and number, such as VFPPROD3
 * @param actions by name, those that may be triggered
 * @param events what this step's records did to wells, in order
 * @param unmatched this step's records that name no well of their time
 * @param problems what is wrong in this step's keywords, unless it kept the deck from being read
 */
public record ScheduleState(
    Map<String, WellState> wells,
    GroupTree groups,
    Map<String, List<String>> lists,
    Map<String, ScheduleKeyword> tables,
    Map<String, Action> actions,
    Settings field,
    List<WellEvent> events,
    List<DeckRecord> unmatched,
    List<Problem> problems) {

  static final ScheduleState EMPTY =
      new ScheduleState(
          Map.of(),
          GroupTree.NONE,
          Map.of(),
          Map.of(),
          Map.of(),
          Settings.NONE,
          List.of(),
          List.of(),
          List.of());

  /** Keywords that apply on a condition, and what they come to if that is known. */
  public record Action(ScheduleKeyword keyword, Optional<ShutInAction> shutIn) {}

  /** A fault in a keyword that plans do not depend on. An external simulator judges it itself. */
  public record Problem(ScheduleKeyword keyword, BadInputException error) {}

  public WellState well(String name) {
    return requireNonNull(wells.get(name));
  }

  public List<WellEvent> eventsOf(String well) {
    return events.stream().filter(event -> event.well().equals(well)).toList();
  }

  /** The state of a later step that has no keywords. */
  public ScheduleState goingOn() {
    return new ScheduleState(
        wells, groups, lists, tables, actions, field, List.of(), List.of(), List.of());
  }
}
