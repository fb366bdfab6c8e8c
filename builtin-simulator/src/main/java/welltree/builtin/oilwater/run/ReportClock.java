package welltree.builtin.oilwater.run;

import welltree.builtin.schedule.WellTimeline;

/** Where the next steps of a simulation can end, given the ends of its report steps. */
final class ReportClock {
  private final double[] reports;
  private int next;
  private double now;
  private final double start;

  ReportClock(WellTimeline timeline) {
    reports = timeline.stepEnds().stream().mapToDouble(Double::doubleValue).toArray();
    start = timeline.start();
    now = start;
  }

  double now() {
    return now;
  }

  /** The seconds since the timeline's start. */
  double elapsed() {
    return now - start;
  }

  void moveTo(double seconds) {
    now = seconds;
    if (now == reports[next] && next + 1 < reports.length) {
      next++;
    }
  }

  /** The length of the present report step, or of the last if that is longer than this sliver. */
  double reportStep() {
    return Math.max(lengthOf(next), lengthOf(Math.max(0, next - 1)));
  }

  /**
   * About {@code length} from now, an even part of the way to the next report or to {@code end}.
   */
  double stepEnd(double end, double length) {
    return firstPart(Math.min(end, reports[next]), length);
  }

  /** About {@code span} from now: a report time up to {@code limit}, or part of the way to one. */
  double spanEnd(double span, double limit) {
    if (span < reports[next] - now || limit < reports[next]) {
      return stepEnd(limit, span);
    }
    double aim = firstPart(limit, span);
    int nearest = next;
    while (nearest + 1 < reports.length
        && reports[nearest + 1] <= limit
        && reports[nearest + 1] - aim <= aim - reports[nearest]) {
      nearest++;
    }
    return reports[nearest];
  }

  /**
   * The end of the first of equal parts, each about {@code length} long, from now to {@code end}.
   */
  private double firstPart(double end, double length) {
    double parts = Math.rint((end - now) / length);
    return parts <= 1 ? end : now + (end - now) / parts;
  }

  private double lengthOf(int step) {
    return reports[step] - (step == 0 ? start : reports[step - 1]);
  }
}
