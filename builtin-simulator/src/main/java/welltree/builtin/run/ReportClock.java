package welltree.builtin.run;

import java.util.ArrayList;
import java.util.List;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Schedule;

/** Where a simulation stands among its report times, and where its next steps can end. */
final class ReportClock {
  private final List<Schedule.ReportTime> times;
  private final List<Production.Totals> reports = new ArrayList<>();
  private double now;

  ReportClock(Schedule schedule) {
    times = schedule.reportTimes();
  }

  double now() {
    return now;
  }

  boolean isOver() {
    return reports.size() == times.size();
  }

  int controlStep() {
    return times.get(reports.size()).controlStep();
  }

  /** Moves on to the time of {@code totals}, and reports them if that is a report time. */
  void reach(Production.Totals totals) {
    now = totals.seconds();
    if (now == nextReport()) {
      reports.add(totals);
    }
  }

  Production production() {
    return new Production(reports);
  }

  double nextReport() {
    return seconds(reports.size());
  }

  /**
   * About {@code length} from now, an even part of the way to the next report or to {@code end}.
   */
  double stepEnd(double end, double length) {
    return firstPart(Math.min(end, nextReport()), length);
  }

  /** About {@code span} from now: a report time of this control step, or part of the way to one. */
  double spanEnd(double span) {
    if (span < nextReport() - now) {
      return firstPart(nextReport(), span);
    }
    int last = reports.size();
    while (last + 1 < times.size() && times.get(last + 1).controlStep() == controlStep()) {
      last++;
    }
    double aim = firstPart(seconds(last), span);
    int nearest = reports.size();
    while (nearest < last && seconds(nearest + 1) - aim <= aim - seconds(nearest)) {
      nearest++;
    }
    return seconds(nearest);
  }

  /**
   * The end of the first of equal parts, each about {@code length} long, from now to {@code end}.
   */
  private double firstPart(double end, double length) {
    double parts = Math.rint((end - now) / length);
    return parts <= 1 ? end : now + (end - now) / parts;
  }

  private double seconds(int report) {
    return times.get(report).seconds();
  }
}
