package welltree.bridge.wells;

import java.util.ArrayList;
import java.util.List;

/**
 * One step of a schedule, in seconds from the deck's START or its restart.
 *
 * @param dated whether the deck gives its end as a date
 * @param keywords those that apply at its start, in order, without DATES, TSTEP and TIME
 * @param state what holds during it
 */
public record ReportStep(
    double start, double end, boolean dated, List<ScheduleKeyword> keywords, ScheduleState state) {
  /** In seconds. Times this close are one time: simulators stumble over a sliver of a step. */
  public static final double SAME_TIME = 60;

  public ReportStep {
    keywords = List.copyOf(keywords);
  }

  /** Whether SKIPREST passes over this step on its way to the restart. */
  public boolean isSkipped() {
    return isSkipped(start);
  }

  static boolean isSkipped(double start) {
    return start < -SAME_TIME;
  }

  public ReportStep endingAt(double time) {
    return new ReportStep(start, time, dated, keywords, state);
  }

  /** What is left of it from a time within it. */
  public ReportStep from(double time) {
    return new ReportStep(time, end, dated, List.of(), state.goingOn());
  }

  /**
   * Its parts between those of some ascending times that lie within it. The first has its keywords.
   */
  public List<ReportStep> splitAt(double... times) {
    List<ReportStep> parts = new ArrayList<>();
    ReportStep rest = this;
    for (double time : times) {
      if (time > rest.start + SAME_TIME && time < end - SAME_TIME) {
        parts.add(rest.endingAt(time));
        rest = rest.from(time);
      }
    }
    parts.add(rest);
    return parts;
  }
}
