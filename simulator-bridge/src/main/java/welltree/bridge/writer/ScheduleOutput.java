package welltree.bridge.writer;

import java.io.IOException;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import welltree.bridge.deck.Keyword;
import welltree.bridge.wells.DeckSchedule;
import welltree.bridge.wells.ReportStep;
import welltree.bridge.wells.ScheduleKeyword;
import welltree.engine.units.Units;

/** Writes report steps with their keywords. Those of the deck are copied as they stand. */
final class ScheduleOutput {
  private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM", Locale.ROOT);
  private static final DateTimeFormatter TIME_OF_DAY =
      DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

  private final DeckSchedule schedule;
  private final Predicate<Keyword> wanted;
  private final DeckOutput out;

  ScheduleOutput(DeckSchedule schedule, Predicate<Keyword> wanted, DeckOutput out) {
    this.schedule = schedule;
    this.wanted = wanted;
    this.out = out;
  }

  void write(List<ReportStep> steps) throws IOException {
    for (ReportStep step : steps) {
      writeKeywords(step.keywords().stream().flatMap(ScheduleKeyword::flattened).toList());
      if (step.dated()) {
        out.list("DATES", List.of(date(schedule.dateAt(step.end()))));
      } else {
        out.record("TSTEP", new Items().number((step.end() - step.start()) / Units.DAY));
      }
    }
  }

  private void writeKeywords(List<ScheduleKeyword> keywords) throws IOException {
    // Copied together, so that a large include file can stay a file.
    List<Keyword> untouched = new ArrayList<>();
    for (ScheduleKeyword keyword : keywords) {
      if (keyword.original().isPresent()) {
        keyword.original().filter(wanted).ifPresent(untouched::add);
      } else {
        out.copy(untouched);
        untouched.clear();
        out.write(keyword);
      }
    }
    out.copy(untouched);
  }

  private static Items date(LocalDateTime time) {
    Items items =
        new Items()
            .number(time.getDayOfMonth())
            .text(MONTH.format(time).toUpperCase(Locale.ROOT))
            .number(time.getYear());
    return time.toLocalTime().toSecondOfDay() == 0 ? items : items.text(TIME_OF_DAY.format(time));
  }
}
