package welltree.bridge.wells;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Keyword;
import welltree.engine.units.Units;

/** Follows the time of a schedule, in seconds from its START or its restart. */
final class Calendar {
  /** A month is its first three letters, another spelling that decks use, or its number. */
  private static final DateTimeFormatter DATE =
      new DateTimeFormatterBuilder()
          .parseCaseInsensitive()
          .appendPattern("d [MMM][M][")
          .appendText(
              ChronoField.MONTH_OF_YEAR, Map.of(5L, "MAI", 7L, "JLY", 10L, "OKT", 12L, "DES"))
          .appendPattern("] u")
          .toFormatter(Locale.ROOT)
          .withResolverStyle(ResolverStyle.STRICT);

  /** 24:00 is the end of a day. */
  private static final DateTimeFormatter TIME_OF_DAY =
      new DateTimeFormatterBuilder()
          .appendPattern("H:m[:s")
          .appendFraction(ChronoField.NANO_OF_SECOND, 0, 9, true)
          .toFormatter(Locale.ROOT);

  /** A report step's time, in seconds from START or the restart. */
  record Span(double start, double end, boolean dated) {}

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

  /** Takes the steps of a DATES, TSTEP or TIME keyword. */
  List<Span> advance(Keyword keyword) {
    List<Span> taken = new ArrayList<>();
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
    return taken;
  }

  private Span moveTo(double time, DeckRecord record) {
    if (!(time >= seconds && Double.isFinite(time))) {
      throw record.error(
          "time would run backwards here. Put the steps in order, after START"
              + (origin > 0 ? ", and add SKIPREST if some precede the restart." : "."));
    }
    Span step = new Span(seconds - origin, time - origin, record.keyword().equals("DATES"));
    seconds = time;
    steps++;
    return step;
  }

  private static LocalDateTime date(DeckRecord record) {
    try {
      TemporalAccessor time = TIME_OF_DAY.parse(record.text(4, "0:0"));
      return LocalDate.parse(
              record.integer(1) + " " + record.text(2) + " " + record.integer(3), DATE)
          .plus(time.query(DateTimeFormatter.parsedExcessDays()))
          .atTime(LocalTime.from(time).withNano(0));
    } catch (DateTimeException e) {
      throw record.error(
          "there is no such date. Write it as in 1 JAN 2030 or 1 JAN 2030 13:30:00.");
    }
  }
}
