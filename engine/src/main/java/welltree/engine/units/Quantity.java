package welltree.engine.units;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import welltree.engine.input.BadInputException;

/**
 * A number and a unit as a user wrote them. What cannot be read ends in a {@link BadInputException}
 * with the cause and the remedy, to which the caller adds the place.
 *
 * @param unit in lower case and without spaces; empty if there is none
 */
public record Quantity(BigDecimal number, String unit) {
  private static final Pattern FORM =
      Pattern.compile(
          "(?<currency>"
              + Currencies.NAMES
              + ")? *"
              + "(?<number>[+-]?(?:\\d{1,40}(?:\\.\\d{0,40})?|\\.\\d{1,40})(?:e[+-]?\\d{1,2})?)"
              + " *(?<unit>[^\\d. ].*)?");
  private static final Pattern SEPARATOR = Pattern.compile("\\d[,'’_ ]\\d");

  /** Reads a number that has no unit. */
  public static BigDecimal number(String text) {
    Quantity quantity = parse(text);
    if (!quantity.unit.isEmpty()) {
      throw new BadInputException("'" + text + "' is not a plain number. Write the number alone.");
    }
    return quantity.number;
  }

  /** Reads a share of a whole, written as {@code 10%} or as {@code 0.1}. */
  public static double fraction(String text) {
    Quantity quantity = parse(text);
    BigDecimal number = quantity.number;
    if (quantity.unit.equals("%") || quantity.unit.equals("percent")) {
      return number.movePointLeft(2).doubleValue();
    }
    if (!quantity.unit.isEmpty()) {
      throw new BadInputException("'" + text + "' is not a share. Write it like 10% or 0.1.");
    }
    // 1.0 is plainly the whole, but 1 may be one percent.
    if (number.doubleValue() > 1 || number.toPlainString().equals("1")) {
      throw new BadInputException(
          "'%s' is ambiguous: it may be a percentage or a fraction. Write %s%% or %s."
              .formatted(
                  text,
                  number.toPlainString(),
                  number.movePointLeft(2).stripTrailingZeros().toPlainString()));
    }
    return number.doubleValue();
  }

  /** Why a number with a comma or a space in it is refused. */
  public static String ambiguousSeparator(String text) {
    return "'"
        + text
        + "' is ambiguous: a comma or a space in a number may mark thousands or decimals."
        + " Write no thousands separator, and a point for decimals: 1500 or 1.5.";
  }

  static Quantity parse(String text) {
    // Compatibility normalization turns m³ into m3 and every kind of space into the plain one.
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replace('−', '-')
            .replace('\t', ' ')
            .strip();
    if (SEPARATOR.matcher(plain).find()) {
      throw new BadInputException(ambiguousSeparator(text));
    }
    Matcher parts = FORM.matcher(plain);
    if (!parts.matches()) {
      throw new BadInputException("'" + text + "' is not a number. Write it like 1500 or 1.5.");
    }
    String unit =
        Objects.toString(parts.group("currency"), "")
            + " "
            + Objects.toString(parts.group("unit"), "");
    return new Quantity(
        new BigDecimal(parts.group("number")), unit.replace(" per ", "/").replaceAll("[ ^]", ""));
  }
}
