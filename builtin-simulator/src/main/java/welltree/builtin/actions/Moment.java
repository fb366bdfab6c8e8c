package welltree.builtin.actions;

import java.util.List;
import welltree.bridge.wells.DeckSchedule;
import welltree.bridge.wells.ScheduleState;
import welltree.bridge.wells.WellMatcher;

/** All that a condition or an expression may ask about. */
public record Moment(
    FieldReadings readings, ScheduleState state, DeckSchedule deck, UserQuantities quantities) {
  /** The wells or the groups that a pattern names. */
  List<String> named(Expression.Kind kind, String pattern) {
    return kind == Expression.Kind.WELLS
        ? WellMatcher.matching(pattern, state.wells().keySet(), state.lists())
        : state.groups().settings().keySet().stream()
            .filter(group -> WellMatcher.matches(pattern, group))
            .toList();
  }
}
