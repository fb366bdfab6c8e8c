package welltree.files.study;

import java.time.LocalDate;
import java.time.LocalDateTime;
import welltree.bridge.wells.DeckSchedule;
import welltree.bridge.wells.ReportStep;
import welltree.engine.economics.Economics;
import welltree.engine.simulation.Schedule;
import welltree.engine.units.Dates;
import welltree.engine.units.Dimension;
import welltree.engine.units.Units;
import welltree.files.document.DocumentNode;

/** Reads {@code schedule}. */
final class ScheduleSection {
  private static final int MOST_YEARS = 1_000;
  private static final double DEFAULT_REPORT_STEP = 30 * Units.DAY;

  private ScheduleSection() {}

  static Schedule read(DocumentNode schedule, DeckSchedule deck, Defaults defaults) {
    Schedule.Operations operations = schedule.get("operations").choice(defaults.operations());
    DocumentNode startNode = schedule.get("start");
    // Whatever has a digit is meant as a date, and is refused as one if it is none.
    boolean dated = startNode.isGiven() && startNode.text().matches(".*\\d.*");
    Schedule.Start start;
    double history;
    if (dated) {
      history = secondsUntil(startNode, deck);
      start = history > 0 ? Schedule.Start.END_OF_HISTORY : Schedule.Start.INITIAL_STATE;
    } else {
      start = startNode.choice(Schedule.Start.INITIAL_STATE);
      history = start == Schedule.Start.END_OF_HISTORY ? deck.duration() : 0;
    }
    double left = deck.duration() - history;
    DocumentNode horizonNode = schedule.get("horizon");
    double horizon =
        operations == Schedule.Operations.DECK && !horizonNode.isGiven() && left >= Units.DAY
            ? left
            : horizon(horizonNode.required("10 years"), deck.dateAt(history));
    return new Schedule(
        start,
        horizon,
        schedule.get("control-steps").integer(1, Schedule.MOST_CONTROL_STEPS, 1),
        schedule
            .get("report-step")
            .optional(step -> reportStep(step, horizon))
            .orElse(DEFAULT_REPORT_STEP),
        operations,
        history > 0 && left > ReportStep.SAME_TIME ? history : null);
  }

  /**
   * A field that stops within a long step has volumes there that are only interpolated, and its
   * export would run on other time steps. So an economic limit splits such steps by default.
   */
  static Schedule withSteps(Schedule plan, DocumentNode schedule, Economics economics) {
    return schedule.get("split-steps").flag(economics.accounts().economicLimit())
            && plan.keepsDeck()
        ? plan.splittingSteps()
        : plan;
  }

  private static double secondsUntil(DocumentNode start, DeckSchedule deck) {
    LocalDate first = deck.begins().toLocalDate();
    LocalDate last = deck.dateAt(deck.duration()).toLocalDate();
    start.require(
        !start.date().isBefore(first) && !start.date().isAfter(last),
        "within the deck's schedule, from " + first + " to " + last);
    return Math.max(0, Math.min(Values.secondsFrom(deck.begins(), start.date()), deck.duration()));
  }

  private static double horizon(DocumentNode node, LocalDateTime begins) {
    boolean dated = Dates.isMeantBy(node.text());
    double horizon =
        dated ? Values.secondsFrom(begins, node.date()) : node.quantity(Dimension.TIME);
    node.require(
        horizon >= Units.DAY && horizon <= MOST_YEARS * Units.YEAR,
        "from 1 day to " + MOST_YEARS + " years" + (dated ? " after " + begins.toLocalDate() : ""));
    return horizon;
  }

  private static double reportStep(DocumentNode node, double horizon) {
    double step = node.quantity(Dimension.TIME);
    node.require(
        step >= horizon / Schedule.MOST_REPORT_STEPS,
        "long enough to make at most " + Schedule.MOST_REPORT_STEPS + " steps of the horizon");
    return step;
  }
}
