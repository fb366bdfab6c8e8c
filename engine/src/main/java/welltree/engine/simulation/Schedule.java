package welltree.engine.simulation;

import java.util.ArrayList;
import java.util.List;

/**
 * The forecast's calendar, in seconds from its start.
 *
 * @param controlSteps the number of equal periods in each of which a well has one target
 */
public record Schedule(Start start, double horizon, int controlSteps, double reportStep) {
  public static final int MOST_CONTROL_STEPS = 1_000;

  /** A forecast travels between nodes as one message. */
  public static final int MOST_REPORT_STEPS = 30_000;

  /** Where the forecast begins. */
  public enum Start {
    /** At the deck's initial state: the study's schedule replaces the deck's. */
    INITIAL_STATE,
    /** After the deck's own schedule, which runs unchanged. */
    END_OF_HISTORY
  }

  /** The end of one report step, and the control step, from 0, that it lies in. */
  public record ReportTime(double seconds, int controlStep) {}

  public Schedule {
    if (!(horizon > 0 && reportStep > 0 && controlSteps > 0)) {
      throw new IllegalArgumentException("The horizon and the steps must be positive");
    }
  }

  /** Every multiple of the report step and every end of a control step, up to the horizon. */
  public List<ReportTime> reportTimes() {
    // Closer times are one time: simulators stumble over a sliver of a step.
    double sliver = 1e-3 * Math.min(reportStep, horizon / controlSteps);
    List<ReportTime> times = new ArrayList<>();
    int report = 1;
    for (int step = 0; step < controlSteps; step++) {
      double end = horizon * (step + 1) / controlSteps;
      for (; report * reportStep < end + sliver; report++) {
        if (report * reportStep < end - sliver) {
          times.add(new ReportTime(report * reportStep, step));
        }
      }
      times.add(new ReportTime(end, step));
    }
    return List.copyOf(times);
  }
}
