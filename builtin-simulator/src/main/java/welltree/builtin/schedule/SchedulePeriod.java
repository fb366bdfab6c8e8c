package welltree.builtin.schedule;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import welltree.bridge.wells.GroupTree;
import welltree.bridge.wells.Settings;

/**
 * A time in which the schedule changes nothing.
 *
 * @param end in seconds from the initial state
 * @param wells those defined so far, in the order of {@link WellTimeline#wells}
 * @param reopenings by the number of a well, what its start does to one that a simulation closed
 */
public record SchedulePeriod(
    double end,
    List<WellInstructions> wells,
    Map<Integer, Reopening> reopenings,
    GroupTree groups,
    Settings field) {

  /** Which closed wells an event opens again, from the fewest to the most. */
  public enum Reopening {
    /** One that could not flow, if a test at once finds that it can. */
    AFTER_TEST,
    /** One that could not flow, but not one that broke an economic limit. */
    IF_STALLED,
    ALWAYS
  }

  public SchedulePeriod {
    wells = List.copyOf(wells);
    reopenings = Map.copyOf(reopenings);
  }

  public WellInstructions well(int well) {
    return well < wells.size() ? wells.get(well) : WellInstructions.UNDEFINED;
  }

  /** Whether the period that follows this one would change nothing. */
  boolean goesOnAs(SchedulePeriod next) {
    return next.reopenings.isEmpty()
        && wells.equals(next.wells)
        && groups.equals(next.groups)
        && field.equals(next.field);
  }

  /** Whether the period that follows this one changes nothing for wells that flow. */
  public boolean differsOnlyInTests(SchedulePeriod next) {
    return next.reopenings.values().stream().allMatch(Reopening.AFTER_TEST::equals)
        && IntStream.range(0, next.wells.size())
            .allMatch(well -> well(well).equalsButForTests(next.well(well)))
        && groups.equals(next.groups)
        && field.equals(next.field);
  }

  SchedulePeriod endingAt(double seconds) {
    return new SchedulePeriod(seconds, wells, reopenings, groups, field);
  }
}
