package welltree.dashboard.handover;

import java.time.LocalDate;
import welltree.engine.economics.Accounts;
import welltree.engine.study.Study;
import welltree.engine.units.Units;

/** Dates for the seconds from a plan's start. A study that was stored without one counts days. */
record PlanDates(Accounts accounts) {

  static PlanDates of(Study study) {
    return new PlanDates(study.economics().accounts());
  }

  String day(double seconds) {
    return accounts
        .dateAt(seconds)
        .map(LocalDate::toString)
        .orElse("day " + Math.round(seconds / Units.DAY));
  }

  /** A place on an axis of calendar years, such as 2031.5. */
  double year(double seconds) {
    double start =
        accounts
            .dateAt(0)
            .map(day -> day.getYear() + (day.getDayOfYear() - 1.0) / day.lengthOfYear())
            .orElse(0.0);
    return start + seconds / Units.YEAR;
  }
}
