package welltree.engine.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The forecast's calendar, in seconds from its start.
 *
 * @param controlSteps the number of equal periods in each of which a well has one target
 * @param historyLength for a forecast that starts on a date, the seconds of the deck's schedule
 *     that come before it; null where a history is the deck's whole schedule, or there is none
 * @param splitsSteps whether a long step of the deck is split at the report times within it
 */
public record Schedule(
    Start start,
    double horizon,
    int controlSteps,
    double reportStep,
    Operations operations,
    @Nullable Double historyLength,
    boolean splitsSteps) {
  public static final int MOST_CONTROL_STEPS = 1_000;

  /** A forecast travels between nodes as one message. */
  public static final int MOST_REPORT_STEPS = 30_000;

  /** Where the forecast begins. */
  public enum Start {
    /** At the deck's initial state. */
    INITIAL_STATE,
    /** After the deck's own schedule or its first part, which runs unchanged. */
    END_OF_HISTORY
  }

  /** Whose schedule runs the field during the forecast. */
  public enum Operations {
    /** The scenario's, in place of the deck's. */
    STUDY,
    /** The deck's, but for what the scenario's wells set. */
    DECK
  }

  /** The end of one report step, and the control step, from 0, that it lies in. */
  public record ReportTime(double seconds, int controlStep) {}

  public Schedule {
    if (!(horizon > 0 && reportStep > 0 && controlSteps > 0)) {
      throw new IllegalArgumentException("The horizon and the steps must be positive");
    }
    if (historyLength != null && !(historyLength > 0 && start == Start.END_OF_HISTORY)) {
      throw new IllegalArgumentException("Only a history has a length, and a positive one");
    }
  }

  /** With the deck's steps as they are. */
  public Schedule(
      Start start,
      double horizon,
      int controlSteps,
      double reportStep,
      Operations operations,
      @Nullable Double historyLength) {
    this(start, horizon, controlSteps, reportStep, operations, historyLength, false);
  }

  public Schedule splittingSteps() {
    return new Schedule(start, horizon, controlSteps, reportStep, operations, historyLength, true);
  }

  /** Whether a step of the deck that lasts so long is split. A shorter one would leave slivers. */
  public boolean splits(double seconds) {
    return splitsSteps && seconds > 2 * reportStep;
  }

  /** Whether the deck's own operations go on during the forecast. */
  public boolean keepsDeck() {
    return operations == Operations.DECK;
  }

  /** When a control step, counted from 0, begins. The one after the last begins at the horizon. */
  public double controlStepStart(int step) {
    return horizon * step / controlSteps;
  }

  /** The control step, counted from 0, in which a time lies. */
  public int controlStepAt(double seconds) {
    return Math.min((int) (seconds / horizon * controlSteps), controlSteps - 1);
  }

  /** How many control steps begin before a time. */
  public int controlStepsBefore(double seconds) {
    // A step that begins within the same second has not begun.
    return (int)
        IntStream.range(0, controlSteps)
            .filter(step -> controlStepStart(step) < seconds - 1)
            .count();
  }

  /** Every multiple of the report step and every end of a control step, up to the horizon. */
  public List<ReportTime> reportTimes() {
    // Closer times are one time: simulators stumble over a sliver of a step.
    double sliver = 1e-3 * Math.min(reportStep, horizon / controlSteps);
    List<ReportTime> times = new ArrayList<>();
    int report = 1;
    for (int step = 0; step < controlSteps; step++) {
      double end = controlStepStart(step + 1);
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
