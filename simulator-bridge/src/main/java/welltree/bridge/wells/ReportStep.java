package welltree.bridge.wells;

import java.util.List;

/**
 * One step of a schedule, in seconds from the deck's START or its restart.
 *
 * @param dated whether the deck gives its end as a date
 * @param keywords those that apply at its start, in order, without DATES, TSTEP and TIME
 */
public record ReportStep(double start, double end, boolean dated, List<ScheduleKeyword> keywords) {
  /** In seconds. Times this close are one time: simulators stumble over a sliver of a step. */
  public static final double SAME_TIME = 60;

  public ReportStep {
    keywords = List.copyOf(keywords);
  }

  /** Whether SKIPREST passes over this step on its way to the restart. */
  public boolean isSkipped() {
    return start < -SAME_TIME;
  }

  public ReportStep with(List<ScheduleKeyword> others) {
    return new ReportStep(start, end, dated, others);
  }

  public ReportStep endingAt(double time) {
    return new ReportStep(start, time, dated, keywords);
  }
}
