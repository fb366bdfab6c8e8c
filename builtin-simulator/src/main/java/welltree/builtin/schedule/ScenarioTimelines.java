package welltree.builtin.schedule;

import java.util.Optional;

/**
 * What a scenario has the wells do.
 *
 * @param history before the plan, if that does not begin at the initial state
 * @param forecast from the plan's start. It has the history's wells first.
 */
public record ScenarioTimelines(Optional<WellTimeline> history, WellTimeline forecast) {}
