package welltree.engine.units;

import static java.time.temporal.ChronoField.MONTH_OF_YEAR;

import java.text.Normalizer;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import welltree.engine.input.BadInputException;

/** Reads a date as people type it. */
public final class Dates {
  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("d['st']['nd']['rd']['th']");

  /** Decks write July as JLY. */
  private static final DateTimeFormatter MONTH =
      new DateTimeFormatterBuilder()
          .appendPattern("[MMMM][")
          .appendText(MONTH_OF_YEAR, Map.of(7L, "Jly", 9L, "Sept"))
          .appendPattern("][MMM]")
          .toFormatter();

  private static final DateTimeFormatter FORMS =
      new DateTimeFormatterBuilder()
          .parseCaseInsensitive()
          .appendPattern("[uuuu [M]")
          .append(MONTH)
          .appendPattern(" d[[' ']['T']'00:00'[':00']['Z']]]")
          .optionalStart()
          .append(DAY)
          .appendLiteral(' ')
          .append(MONTH)
          .appendPattern(" uuuu]")
          .optionalStart()
          .append(MONTH)
          .appendLiteral(' ')
          .append(DAY)
          .appendPattern(" uuuu]")
          .toFormatter(Locale.US)
          .withResolverStyle(ResolverStyle.STRICT);

  private Dates() {}

  /**
   * Takes {@code 2031-02-03}, {@code 2031/02/03}, {@code 3 Feb 2031} and {@code February 3, 2031}.
   *
   * @throws BadInputException with the cause and the remedy, to which the caller adds the place
   */
  public static LocalDate parse(String text) {
    String[] parts = parts(text);
    try {
      return LocalDate.parse(String.join(" ", parts), FORMS);
    } catch (DateTimeParseException e) {
      String fault = "is not a date";
      if (isMeantBy(text)) {
        boolean dayOrMonthFirst = Stream.of(parts).limit(2).allMatch(part -> part.length() <= 2);
        fault =
            dayOrMonthFirst
                ? "is ambiguous: some put the day first, and some the month"
                : "is not a date that exists";
      }
      throw new BadInputException(
          "'" + text + "' " + fault + ". Write it like 2031-02-03 or 3 Feb 2031.", e);
    }
  }

  /** Whether a text has three parts or more and no unit, though {@link #parse} may refuse it. */
  public static boolean isMeantBy(String text) {
    String plain = text.strip();
    char last = plain.isEmpty() ? ' ' : plain.charAt(plain.length() - 1);
    return parts(text).length >= 3
        && (Character.isDigit(last) || Character.toUpperCase(last) == 'Z');
  }

  private static String[] parts(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC).strip().split("[\\p{Pd}/.,' ]+", 0);
  }
}
