package welltree.files.study;

import welltree.engine.simulation.Schedule;
import welltree.engine.units.Dimension;
import welltree.engine.units.Units;
import welltree.files.document.DocumentNode;

/** Reads {@code schedule}. */
final class ScheduleSection {
  private static final int MOST_YEARS = 1_000;
  private static final double DEFAULT_REPORT_STEP = 30 * Units.DAY;

  private ScheduleSection() {}

  static Schedule read(DocumentNode schedule) {
    DocumentNode horizonNode = schedule.get("horizon").required("10 years");
    double horizon = horizonNode.quantity(Dimension.TIME);
    horizonNode.require(
        horizon >= Units.DAY && horizon <= MOST_YEARS * Units.YEAR,
        "from 1 day to " + MOST_YEARS + " years");
    return new Schedule(
        schedule
            .get("start")
            .optional(start -> start.choice(Schedule.Start.class))
            .orElse(Schedule.Start.INITIAL_STATE),
        horizon,
        schedule
            .get("control-steps")
            .optional(steps -> steps.integer(1, Schedule.MOST_CONTROL_STEPS))
            .orElse(1),
        schedule
            .get("report-step")
            .optional(step -> reportStep(step, horizon))
            .orElse(DEFAULT_REPORT_STEP));
  }

  private static double reportStep(DocumentNode node, double horizon) {
    double step = node.quantity(Dimension.TIME);
    node.require(
        step >= horizon / Schedule.MOST_REPORT_STEPS,
        "long enough to make at most " + Schedule.MOST_REPORT_STEPS + " steps of the horizon");
    return step;
  }
}
