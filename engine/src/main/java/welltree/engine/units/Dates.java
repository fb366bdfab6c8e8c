package welltree.engine.units;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import welltree.engine.input.BadInputException;

/** Reads a date as people type it. */
public final class Dates {
  private static final Pattern YEAR_FIRST =
      Pattern.compile(
          "(?<year>\\d{4})[-/.](?<month>\\d\\d?|[a-z]{3,})[-/.](?<day>\\d\\d?)(?:[t ]00:00(?::00)?z?)?");
  private static final Pattern DAY_FIRST =
      Pattern.compile(
          "(?<day>\\d\\d?)(?:st|nd|rd|th)?[-/. ]+'?(?<month>[a-z]{3,})'?[-/., ]+(?<year>\\d{4})");
  private static final Pattern MONTH_FIRST =
      Pattern.compile(
          "(?<month>[a-z]{3,})[. ]+(?<day>\\d\\d?)(?:st|nd|rd|th)?[, ]+(?<year>\\d{4})");
  private static final Pattern YEAR_LAST = Pattern.compile("\\d\\d?[-/. ]\\d\\d?[-/. ]\\d{2,4}");
  private static final String REMEDY = " Write it like 2031-02-03 or 3 Feb 2031.";

  private Dates() {}

  /**
   * Takes {@code 2031-02-03}, {@code 2031/02/03}, {@code 3 Feb 2031} and {@code February 3, 2031}.
   *
   * @throws BadInputException with the cause and the remedy, to which the caller adds the place
   */
  public static LocalDate parse(String text) {
    String plain = plain(text);
    if (YEAR_LAST.matcher(plain).matches()) {
      throw new BadInputException(
          "'" + text + "' is ambiguous: some put the day first, and some the month." + REMEDY);
    }
    Matcher parts =
        Stream.of(YEAR_FIRST, DAY_FIRST, MONTH_FIRST)
            .map(form -> form.matcher(plain))
            .filter(Matcher::matches)
            .findFirst()
            .orElseThrow(() -> new BadInputException("'" + text + "' is not a date." + REMEDY));
    try {
      return LocalDate.of(
          Integer.parseInt(parts.group("year")),
          month(parts.group("month")),
          Integer.parseInt(parts.group("day")));
    } catch (DateTimeException e) {
      throw new BadInputException("'" + text + "' is not a date that exists." + REMEDY, e);
    }
  }

  /** Whether a text is meant as a date, though {@link #parse} may refuse it. */
  public static boolean isMeantBy(String text) {
    return Stream.of(YEAR_FIRST, DAY_FIRST, MONTH_FIRST, YEAR_LAST)
        .anyMatch(form -> form.matcher(plain(text)).matches());
  }

  private static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("\\p{Pd}", "-")
        .strip();
  }

  /** From 1, or 0 for a name that is no month's. Decks write July as JLY. */
  private static int month(String text) {
    if (Character.isDigit(text.charAt(0))) {
      return Integer.parseInt(text);
    }
    String name = text.toUpperCase(Locale.ROOT).replace("JLY", "JUL");
    return Stream.of(Month.values())
        .filter(month -> month.name().startsWith(name))
        .mapToInt(Month::getValue)
        .findFirst()
        .orElse(0);
  }
}
