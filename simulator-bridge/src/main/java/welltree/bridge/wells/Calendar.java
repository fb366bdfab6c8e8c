package welltree.bridge.wells;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Keyword;
import welltree.engine.units.Units;

/** Follows the time of a schedule, in seconds from its START or its restart. */
final class Calendar {
  private static final List<String> MONTHS =
      List.of("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC");
  private static final Map<String, String> MONTH_ALIASES =
      Map.of("JLY", "JUL", "MAI", "MAY", "OKT", "OCT", "DES", "DEC");
  private static final Pattern TIME_OF_DAY =
      Pattern.compile("(\\d\\d?):(\\d\\d?)(?::(\\d\\d?(?:\\.\\d*)?))?");
  private static final LocalDateTime DEFAULT_START = LocalDate.of(1983, 1, 1).atStartOfDay();

  private final LocalDateTime start;
  private final double origin;
  private double seconds;
  private int steps;

  /**
   * @param origin the seconds from START to the restart, if there is one
   */
  Calendar(Deck deck, double origin) {
    this.origin = origin;
    seconds = deck.has("SKIPREST") ? 0 : origin;
    start =
        deck.last("START")
            .map(Keyword::record)
            .filter(record -> !record.isEmpty())
            .map(Calendar::date)
            .orElse(DEFAULT_START);
  }

  /** The date from which {@link #seconds} counts. */
  LocalDateTime begins() {
    return start.plusSeconds(Math.round(origin));
  }

  double seconds() {
    return Math.max(0, seconds - origin);
  }

  /** Whether SKIPREST still passes over the schedule. Simulators keep time in whole seconds. */
  boolean isBeforeRestart() {
    return seconds < origin - steps - 1;
  }

  /**
   * Takes the steps of a DATES, TSTEP or TIME keyword.
   *
   * @param keywords those that apply before the first of them
   */
  List<ReportStep> advance(Keyword keyword, List<ScheduleKeyword> keywords) {
    List<ReportStep> taken = new ArrayList<>();
    for (DeckRecord record : keyword.records()) {
      if (keyword.name().equals("DATES")) {
        taken.add(moveTo((double) Duration.between(start, date(record)).toSeconds(), record));
      } else {
        for (int item = 1; item <= record.size(); item++) {
          taken.add(
              moveTo(
                  (keyword.name().equals("TSTEP") ? seconds : 0) + record.number(item) * Units.DAY,
                  record));
        }
      }
    }
    if (!taken.isEmpty()) {
      taken.set(0, taken.get(0).with(keywords));
    }
    return taken;
  }

  private ReportStep moveTo(double time, DeckRecord record) {
    if (!(time >= seconds && Double.isFinite(time))) {
      throw record.error(
          "time would run backwards here. Put the steps in order, after START"
              + (origin > 0 ? ", and add SKIPREST if some precede the restart." : "."));
    }
    ReportStep step =
        new ReportStep(
            seconds - origin, time - origin, record.keyword().equals("DATES"), List.of());
    seconds = time;
    steps++;
    return step;
  }

  private static LocalDateTime date(DeckRecord record) {
    String name = record.word(2);
    int month =
        record.isNumber(2)
            ? record.integer(2)
            : MONTHS.indexOf(MONTH_ALIASES.getOrDefault(name, name)) + 1;
    Matcher time = TIME_OF_DAY.matcher(record.text(4, "00:00"));
    if (!time.matches()) {
      throw record.invalid(4, "a time of day such as 13:30:00");
    }
    try {
      return LocalDate.of(record.integer(3), month, record.integer(1))
          .atStartOfDay()
          .plusHours(Integer.parseInt(time.group(1)))
          .plusMinutes(Integer.parseInt(time.group(2)))
          .plusSeconds(time.group(3) == null ? 0 : (long) Double.parseDouble(time.group(3)));
    } catch (DateTimeException e) {
      throw record.error("there is no such date. Write it as in 1 JAN 2030.");
    }
  }
}
